package fpngen.model.adaptive;

import java.util.stream.IntStream;

/** The tests that a tile's evidence is put to. They compare {@link Level}s. */
final class Findings {
  /** A smooth band three times too strong still passes for noise; row noise makes it so. */
  private static final int MOST_TILT = 13;

  /** Under 0.6 of the fine band counts as missing. */
  private static final int MISSING = 6;

  /** Chance makes the fine band explain 1/256 of the detail. This is eight times that. */
  private static final int EXPLAINED = 5 * Level.OCTAVE;

  /**
   * Temporal noise changes the step in brightness between two tiles by 1/11 of the detail's root
   * mean square. A change counts from twice that.
   */
  private static final int CHANGED = 5 * Level.OCTAVE;

  private static final int FAR = 2 * Level.OCTAVE;

  /** Below half a count squared, a residual is only rounding. */
  private static final int LEAST_RESIDUAL = 1 << Level.ENERGY_FRACTION >> 1;

  private static final int[] LOSSES =
      IntStream.range(0, Level.NEGLIGIBLE).map(Findings::loss).toArray();

  private final Evidence tile;
  private final Brief brief;
  private final Spectrum spectrum;
  private final int detail;

  /** How much weaker the fine band is in this frame than in the estimates, as a level. */
  private final int loss;

  Findings(Evidence tile, Brief brief) {
    this.tile = tile;
    this.brief = brief;
    spectrum = Spectrum.of(Level.of(tile.fine()), Level.of(tile.smooth()));
    detail = Level.of(tile.detail());
    int below = spectrum.fine() - Level.of(tile.excess());
    loss = tile.excess() < 0 && below < Level.NEGLIGIBLE ? LOSSES[Math.max(below, 0)] : 0;
  }

  int level() {
    return spectrum.fine();
  }

  /** How much scene the tile holds. */
  int roughness() {
    return Level.of(tile.residual() | LEAST_RESIDUAL);
  }

  /** Whether a change in brightness, in 1/16 counts, is more than noise and rounding make. */
  boolean isNewView(int change) {
    int squareFraction = 2 * Evidence.BRIGHTNESS_FRACTION - Level.ENERGY_FRACTION;
    int square = 2 * Level.of(change) - squareFraction * Level.OCTAVE;
    return Level.of(change) > 0 && square + CHANGED > detail;
  }

  Gains gains() {
    return isMissing() && isExplained() ? Gains.NONE : spectrum.gainsFor(brief.level());
  }

  /** For a tile whose view is new: it shows what was learned, and more than has been proved. */
  boolean supports() {
    boolean stronger = level() > brief.level() && !fallsShort();
    return stronger && isNoiseLike() && !isMissing() && !isExplained();
  }

  /** For a tile whose view is new: its pattern is weak, left with the scene, or follows light. */
  boolean objects() {
    // A pattern that has been proved may grow, as the sensor warms, without losing its credit.
    boolean followsLight = isExplained() && level() > brief.level() + FAR;
    return level() < brief.level() || (isNoiseLike() && (fallsShort() || followsLight));
  }

  /** For any tile, moving or not. */
  boolean fallsShort() {
    return level() - loss < brief.level();
  }

  boolean hasEstimates() {
    return level() > 0;
  }

  /** What a level falls by, when it loses a part that is so far below it. */
  private static int loss(int below) {
    double left = 1 - Level.ratio(-Math.max(below, 1));
    return (int) Math.round(-Level.OCTAVE * StrictMath.log(left) / StrictMath.log(2));
  }

  private boolean isNoiseLike() {
    return spectrum.tilt() < MOST_TILT;
  }

  private boolean isMissing() {
    return loss > MISSING;
  }

  /** Much of the detail is the fine band itself, grown or faded, rather than a different view. */
  private boolean isExplained() {
    return 2 * Level.of(tile.excess()) + EXPLAINED > level() + detail;
  }
}
