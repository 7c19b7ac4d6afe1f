package fpngen.model.adaptive;

import fpngen.model.design.Settings;
import fpngen.model.golden.StateTable;

/**
 * Decides after each frame whether the camera is moving, and how strong a pattern has been proved.
 *
 * <p>That level rises only while the camera moves and new views keep showing what was learned from
 * old ones, and then only as far as the next weakest tile. It can fall at any time.
 */
final class Jury {
  /** The credit at which a verdict is believed. Each frame that agrees earns 1. */
  private static final int FULL_CREDIT = 7;

  private static final int FALL = 2;
  private static final int COLLAPSE = 2 * Level.OCTAVE;
  private static final int DITHER_BITS = 3;

  /** One frame's {@link Presence} is noisy, so the frames' sums add up, and halve this often. */
  private static final int HALF_LIFE = 16;

  private enum Field {
    STARTED,
    HAS_MOVED,
    LESSON_DUE,
    LESSONS,
    FRAMES,
    LEVEL,
    FADED,
    CREDIT,
    SIDEWAYS_CREDIT,
    /** Which way sideways motion is looked for. It turns round whenever none is found. */
    LEFTWARDS,
    PRESENCE,
    PRESENCE_UPPER
  }

  private final Fields<Field> fields = new Fields<>("jury", Field.class, 1);
  private final int highestLevel;

  Jury(int bits) {
    highestLevel = Level.highest(bits);
  }

  StateTable table() {
    return fields.table();
  }

  Brief brief(Settings settings) {
    // Reversing a count's bits spreads consecutive thresholds evenly.
    int phase = Integer.reverse(get(Field.LESSONS)) >>> (Integer.SIZE - DITHER_BITS);
    boolean first = !is(Field.STARTED);
    boolean learning = is(Field.LESSON_DUE) && !settings.freeze();
    return new Brief(
        first,
        learning,
        learning || !is(Field.HAS_MOVED),
        first ? highestLevel : get(Field.LEVEL),
        (2 * phase + 1) << (Estimates.RATE_FRACTION - DITHER_BITS - 1),
        settings.alphaShift());
  }

  /** Whether this frame's votes count, and the camera has long been moving sideways. */
  boolean isSureOfSidewaysMotion(Tally tally, Settings settings) {
    return isVoting(tally, settings) && get(Field.SIDEWAYS_CREDIT) == FULL_CREDIT;
  }

  void decide(Tally tally, Presence presence, Brief brief, Settings settings) {
    boolean voting = isVoting(tally, settings);
    boolean shows = pooled(presence) < 0;
    boolean provesMore = shows && tally.provesMore();
    boolean rises = voting && provesMore && get(Field.CREDIT) == FULL_CREDIT;
    fields.set(0, Field.LEVEL, level(tally, brief, rises));
    fields.set(0, Field.FADED, tally.patternFaded());
    if (voting) {
      earn(Field.CREDIT, provesMore ? 1 : -2);
      boolean sideways = tally.movedSideways(is(Field.LEFTWARDS));
      earn(Field.SIDEWAYS_CREDIT, sideways && shows ? 1 : -1);
      fields.set(0, Field.LEFTWARDS, is(Field.LEFTWARDS) == sideways);
      fields.set(0, Field.HAS_MOVED, true);
    }
    if (brief.learning()) {
      fields.set(0, Field.LESSONS, (get(Field.LESSONS) + 1) % (1 << DITHER_BITS));
    }
    fields.set(0, Field.STARTED, true);
    // The first lesson needs no motion. Until it is learned, the pattern would hide slight motion.
    boolean postponed = is(Field.LESSON_DUE) && !brief.learning();
    fields.set(0, Field.LESSON_DUE, tally.cameraMoved() || brief.first() || postponed);
  }

  private int level(Tally tally, Brief brief, boolean rises) {
    if (brief.first()) {
      // Estimates that precede all learning were loaded, and whoever loaded them vouches for them.
      return tally.anyEstimates() ? highestLevel : Level.LEAST;
    }
    if (rises) {
      return Math.min(tally.weakestAboveLevel(), highestLevel);
    }
    if (!tally.patternFaded() || !brief.correcting()) {
      return brief.level();
    }
    // One small step undoes a chance excess, and the long fall after a load must not overshoot.
    return brief.level() - (is(Field.FADED) && is(Field.HAS_MOVED) ? COLLAPSE : FALL);
  }

  private static boolean isVoting(Tally tally, Settings settings) {
    return tally.cameraMoved() && !settings.freeze();
  }

  private long pooled(Presence presence) {
    long sum =
        fields.getLong(0, Field.PRESENCE, Field.PRESENCE_UPPER) + presence.hiddenWhereChanged();
    int frames = (get(Field.FRAMES) + 1) % HALF_LIFE;
    fields.set(0, Field.FRAMES, frames);
    fields.setLong(0, Field.PRESENCE, Field.PRESENCE_UPPER, frames == 0 ? sum >> 1 : sum);
    return sum;
  }

  private void earn(Field credit, int amount) {
    fields.set(0, credit, Math.min(Math.max(get(credit) + amount, 0), FULL_CREDIT));
  }

  private int get(Field field) {
    return fields.get(0, field);
  }

  private boolean is(Field field) {
    return fields.is(0, field);
  }
}
