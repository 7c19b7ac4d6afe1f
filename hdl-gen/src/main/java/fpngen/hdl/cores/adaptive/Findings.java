package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Value;
import java.util.List;

/** The tests that a tile's evidence is put to. They compare {@link Level}s. */
final class Findings {
  /** A smooth band three times too strong still passes for noise; row noise makes it so. */
  private static final int MOST_TILT = 13;

  /** Under 0.6 of the fine band counts as missing. */
  private static final int MISSING = 6;

  /** Chance makes the fine band explain 1/256 of the detail. This is eight times that. */
  private static final int EXPLAINED = 5 * Level.OCTAVE;

  /** A change in brightness counts from twice what temporal noise makes. */
  private static final int CHANGED = 5 * Level.OCTAVE;

  private static final int FAR = 2 * Level.OCTAVE;

  /**
   * The levels of a tile's {@link Evidence}.
   *
   * @param excess of its magnitude
   * @param change of the change in brightness, less the neighbour's; it is no energy
   */
  record Levels(Spectrum spectrum, Value residual, Value detail, Value excess, Value change) {
    static Levels of(List<Value> levels) {
      Spectrum spectrum = new Spectrum(levels.get(0), levels.get(1));
      return new Levels(spectrum, levels.get(2), levels.get(3), levels.get(4), levels.get(5));
    }
  }

  private final Levels tile;
  private final Spectrum aboveLevel;
  private final Value noiseLike;
  private final Value missing;
  private final Value explained;
  private final Value fallsShort;

  /** The tile has {@code faded} if its excess is negative. */
  Findings(Levels tile, Value faded, Value provedLevel) {
    this.tile = tile;
    Value fine = tile.spectrum().fine();
    aboveLevel = tile.spectrum().above(provedLevel);
    noiseLike = tile.spectrum().tiltIsUnder(MOST_TILT).named("noise_like");
    Value excessBelow = fine.minus(tile.excess());
    Value loss =
        faded.select(Level.lookUp(excessBelow, below -> Value.of(loss(below))), Value.of(0));
    missing = Level.isUnder(loss, MISSING + 1).not().named("missing");
    // Much of the detail is the fine band itself, grown or faded, rather than a different view.
    Value unexplained = excessBelow.plus(tile.detail().minus(tile.excess()));
    explained = Level.isUnder(unexplained, EXPLAINED).named("explained");
    fallsShort = aboveLevel.fine().lessThan(loss).named("falls_short");
  }

  Value isNewView() {
    int squareFraction = 2 * Views.FRACTION - Level.ENERGY_FRACTION;
    Value belowDetail = tile.detail().minus(tile.change().shiftLeft(1));
    Value beyondRounding = tile.change().equalTo(0).not();
    return beyondRounding.and(Level.isUnder(belowDetail, CHANGED - squareFraction * Level.OCTAVE));
  }

  Gains gains() {
    return aboveLevel.gains().onlyIf(missing.and(explained).not());
  }

  Value isAboveLevel() {
    return Level.isUnder(aboveLevel.fine(), 1).not();
  }

  Value supports() {
    return isAboveLevel().and(noiseLike).and(fallsShort.or(missing).or(explained).not());
  }

  Value objects() {
    Value followsLight = explained.and(Level.isUnder(aboveLevel.fine(), FAR + 1).not());
    return isWeak().or(noiseLike.and(fallsShort.or(followsLight)));
  }

  Value fallsShort() {
    return fallsShort;
  }

  /** What the fine band's level falls by, when it loses a part that is so far below it. */
  private static long loss(int below) {
    double left = 1 - Level.ratio(-Math.max(below, 1));
    return below < Level.TABULATED
        ? Math.round(-Level.OCTAVE * StrictMath.log(left) / StrictMath.log(2))
        : 0;
  }

  private Value isWeak() {
    return aboveLevel.fine().lessThan(0);
  }
}
