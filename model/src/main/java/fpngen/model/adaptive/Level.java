package fpngen.model.adaptive;

/**
 * Energies as logarithms, in eighths of an octave above 1/32 of a count squared. Every question
 * about a ratio of energies is then a comparison.
 */
final class Level {
  static final int OCTAVE = 8;

  /** An energy has this many fraction bits before its logarithm is taken. */
  static final int ENERGY_FRACTION = 5;

  /** That of noise with a deviation of half a count, which whole counts cannot correct. */
  static final int LEAST = 20;

  /** A part that is four octaves weaker than the whole is taken for nothing. */
  static final int NEGLIGIBLE = 4 * OCTAVE;

  private Level() {}

  /**
   * The logarithm of a magnitude, with a straight line for each octave (Mitchell's approximation).
   */
  static int of(long value) {
    long magnitude = value < 0 ? ~value : value;
    if (magnitude == 0) {
      return 0;
    }
    int octaves = Long.SIZE - 1 - Long.numberOfLeadingZeros(magnitude);
    return OCTAVE * (octaves - 1) + (int) ((OCTAVE * magnitude) >> octaves);
  }

  /** The ratio of two energies whose levels differ by so much. */
  static double ratio(int difference) {
    return StrictMath.pow(2, (double) difference / OCTAVE);
  }

  /** A level that no pattern of so many bits exceeds. */
  static int highest(int bits) {
    return OCTAVE * (2 * bits + ENERGY_FRACTION - 1);
  }
}
