package fpngen.model.adaptive;

import fpngen.model.design.Design;
import fpngen.model.golden.StateTable;

/**
 * Decides how much of the columns' offsets to subtract, for the whole sensor at once.
 *
 * <p>Under vertical motion, vertical stripes in the scene are the same video as column noise. So
 * the columns are believed only up to the pixels' own level, which bounds the harm by the gain,
 * until sideways motion has proved them stronger.
 */
final class ColumnJudge {
  /** With the tolerance of the gains, this lets columns a fifth stronger than the pixels pass. */
  private static final int BELOW_PIXELS = 2;

  private static final int MOST_TILT = Level.OCTAVE;

  /** The low band is 30/32 at most, so that it amplifies a ghost 16 times at most. */
  private static final int MOST_SHARE = 30;

  /** The level is of the fine band, which has 23/32 of all the energy. */
  private static final int FINE_BAND_LOSS = Level.OCTAVE / 2;

  private enum Field {
    /** The {@link Level} up to which the columns have been believed. */
    LEVEL,
    /** Whether that is enough to correct in whole counts. */
    PROVED,
    /** Whether they did not show in the last frame. */
    ABSENT,
    FINE_GAIN,
    SMOOTH_GAIN,
    LOW_BAND_SHARE
  }

  private final Fields<Field> fields = new Fields<>("column-judge", Field.class, 1);
  private final int bandFraction;

  /** Sums are over a line and not a tile, which raises their levels by this. */
  private final int scale;

  private long fine;
  private long smooth;
  private long low;

  ColumnJudge(Design design, int width) {
    bandFraction = Bands.fraction(design);
    scale = Level.of((long) width * design.bayer().stride()) - Level.of(Tiles.SIDE * Tiles.SIDE);
  }

  StateTable table() {
    return fields.table();
  }

  Gains gains(Brief brief) {
    boolean proved = brief.correcting() || fields.is(0, Field.PROVED);
    return proved ? new Gains(get(Field.FINE_GAIN), get(Field.SMOOTH_GAIN)) : Gains.NONE;
  }

  int lowBandShare() {
    return get(Field.LOW_BAND_SHARE);
  }

  void startFrame() {
    fine = 0;
    smooth = 0;
    low = 0;
  }

  /** Measures one of the frame's top lines; a mosaic has two. */
  void measure(Bands bands, int[] lowBand) {
    fine += sumOfSquares(bands.columnFine);
    smooth += sumOfSquares(bands.columnSmooth);
    low += sumOfSquares(lowBand);
  }

  void decide(Brief brief, boolean sideways, boolean absentNow, LowBand lowBand) {
    if (brief.first()) {
      // Nothing is known of the columns yet, and loaded estimates are to count in full.
      setGains(Gains.WHOLE);
      return;
    }
    Spectrum spectrum = Spectrum.of(level(fine, bandFraction), level(smooth, bandFraction));
    boolean absent = fields.is(0, Field.ABSENT);
    int fromPixels = brief.level() + scale - BELOW_PIXELS;
    int believed = absent ? fromPixels : Math.max(get(Field.LEVEL), fromPixels);
    int level = Math.min(spectrum.fine(), believed);
    setGains(spectrum.gainsFor(level));

    boolean proved = sideways && !absent && spectrum.tilt() < MOST_TILT;
    if (proved || spectrum.fine() < believed) {
      fields.set(0, Field.LEVEL, spectrum.fine());
      fields.set(0, Field.PROVED, spectrum.fine() > Level.LEAST + scale);
    }
    fields.set(0, Field.ABSENT, absentNow);
    if (brief.settling()) {
      int expected = level + FINE_BAND_LOSS - Level.OCTAVE * lowBand.octavesLost();
      int share = lowBandShare() + (level(low, lowBand.fraction()) < expected ? 1 : -1);
      fields.set(0, Field.LOW_BAND_SHARE, Math.min(Math.max(share, 0), MOST_SHARE));
    }
  }

  private static int level(long squares, int fraction) {
    return Level.of(TileSums.energy(squares, 2 * fraction));
  }

  private static long sumOfSquares(int[] line) {
    long sum = 0;
    for (long value : line) {
      sum += value * value;
    }
    return sum;
  }

  private void setGains(Gains gains) {
    fields.set(0, Field.FINE_GAIN, gains.fine());
    fields.set(0, Field.SMOOTH_GAIN, gains.smooth());
  }

  private int get(Field field) {
    return fields.get(0, field);
  }
}
