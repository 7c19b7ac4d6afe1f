package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Value;

/** The {@link Level}s of some offsets' fine and smooth bands. */
record Spectrum(Value fine, Value smooth) {
  /** White noise has 23/32 of its energy in the fine band and 7/32 in the smooth one. */
  private static final int SMOOTH_BOOST = 14;

  /** Sampling error takes a band of pure noise this far above the level. */
  private static final int TOLERANCE = Level.OCTAVE / 2;

  /** Whether the smooth band is less than {@code tilt} stronger than in white noise. */
  Value tiltIsUnder(int tilt) {
    return Level.isUnder(smooth.minus(fine), tilt - SMOOTH_BOOST);
  }

  /** The same, as differences from {@code level}. */
  Spectrum above(Value level) {
    return new Spectrum(fine.minus(level), smooth.minus(level));
  }

  /** The share of each band that noise of level 0 accounts for. */
  Gains gains() {
    return new Gains(gain(fine, 0), gain(smooth, SMOOTH_BOOST));
  }

  private static Value gain(Value aboveLevel, int boost) {
    return Level.lookUp(aboveLevel, above -> Value.nearest(wiener(above + boost), Gains.FRACTION))
        .as(Gains.TYPE);
  }

  /**
   * The noise's energy over the band's. It is 1 within the tolerance, and then falls twice as fast
   * until it meets that ratio.
   */
  private static double wiener(int aboveLevel) {
    int loss = Math.max(0, Math.min(aboveLevel, 2 * (aboveLevel - TOLERANCE)));
    return aboveLevel < Level.TABULATED ? Level.ratio(-loss) : 0;
  }
}
