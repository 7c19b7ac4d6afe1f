package fpngen.model.adaptive;

import java.util.stream.IntStream;

/**
 * The {@link Level}s of some offsets' fine and smooth bands, scaled so that they are equal for
 * white noise. A ghost of the scene is nearly always stronger in the smooth band.
 */
record Spectrum(int fine, int smooth) {
  /** White noise has 23/32 of its energy in the fine band and 7/32 in the smooth one. */
  private static final int SMOOTH_BOOST = 14;

  /** Sampling error takes a band of pure noise this far above the level. */
  private static final int TOLERANCE = Level.OCTAVE / 2;

  private static final int[] GAINS =
      IntStream.range(0, Level.NEGLIGIBLE).map(Spectrum::wiener).toArray();

  static Spectrum of(int fine, int smooth) {
    return new Spectrum(fine, smooth + SMOOTH_BOOST);
  }

  /** How far the smooth band stands above the fine one. */
  int tilt() {
    return smooth - fine;
  }

  /** The share of each band that noise of this level accounts for. */
  Gains gainsFor(int level) {
    return new Gains(gain(fine - level), gain(smooth - level));
  }

  private static int gain(int aboveLevel) {
    return aboveLevel < Level.NEGLIGIBLE ? GAINS[Math.max(aboveLevel, 0)] : 0;
  }

  /**
   * The Wiener gain, which is the noise's energy over the band's. It is 1 within the tolerance, and
   * then falls twice as fast until it meets that ratio.
   */
  private static int wiener(int aboveLevel) {
    int loss = Math.max(0, Math.min(aboveLevel, 2 * (aboveLevel - TOLERANCE)));
    return (int) Math.round(Gains.ONE * Level.ratio(-loss));
  }
}
