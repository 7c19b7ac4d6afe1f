package fpngen.model.adaptive;

import fpngen.model.design.Design;
import fpngen.model.design.Size;
import fpngen.model.golden.Lines;
import fpngen.model.golden.StateTable;
import java.util.Arrays;

/**
 * Turns estimates into offsets, in whole counts. It adds the {@link LowBand}, and takes away the
 * mean, which the scene biases and the low band would amplify.
 */
final class Offsets {
  /** Fraction bits of an offset before it is rounded. */
  private static final int FRACTION = 2;

  /** Fraction bits of the mean, and of the low band once it is scaled. */
  private static final int BIAS_FRACTION = LowBand.MOST_FRACTION + LowBand.SHARE_FRACTION;

  /** The sums are in eighths, and the loop's gain is in quarters. */
  private static final int INTEGRAL_FRACTION = 5;

  private final int bits;
  private final int estimateFraction;
  private final int pixelsLog2;
  private final Fields<Field> fields = new Fields<>("mean-offset", Field.class, 1);
  private final int[][] biases;
  private final int pixels;
  private final int[] columnSums;

  private enum Field {
    /** Minus three quarters of the sum of all frames' offsets so far. */
    INTEGRAL,
    INTEGRAL_UPPER
  }

  Offsets(Design design, Size size) {
    bits = design.bits();
    estimateFraction = design.estimatorFraction();
    pixelsLog2 = Integer.SIZE - Integer.numberOfLeadingZeros(design.size().pixels() - 1);
    biases = new int[design.bayer().stride()][size.width()];
    pixels = size.pixels();
    columnSums = new int[size.width()];
  }

  StateTable table() {
    return fields.table();
  }

  /** Takes up the low band as it now stands, for line {@code y} and those of its colours below. */
  void follow(int y, LowBand lowBand, int share) {
    long lift = (integral() << (BIAS_FRACTION - INTEGRAL_FRACTION)) >> pixelsLog2;
    int[] bias = biases[y % biases.length];
    int[] band = lowBand.row(y);
    int scale = share << (LowBand.MOST_FRACTION - lowBand.fraction());
    for (int x = 0; x < bias.length; x++) {
      bias[x] = (int) (((long) band[x] * scale + lift) >> (BIAS_FRACTION - FRACTION));
    }
  }

  /** Fills {@code offsets} for line {@code y}. They saturate at half of white. */
  void derive(int y, int[] estimates, int[] offsets) {
    int[] bias = biases[y % biases.length];
    int fraction = estimateFraction;
    int half = 1 << (bits - 1 + FRACTION);
    for (int x = 0; x < offsets.length; x++) {
      int offset = Lines.clamp(((estimates[x] << FRACTION) >> fraction) + bias[x], -half, half - 1);
      columnSums[x] += offset;
      offsets[x] = offset >> FRACTION;
    }
  }

  void endFrame(Brief brief) {
    if (brief.settling()) {
      // The floor takes 3/8 on average. Summing its results would pull them off whole counts.
      long sum = 2 * Arrays.stream(columnSums).asLongStream().sum() - 3L * pixels;
      fields.setLong(0, Field.INTEGRAL, Field.INTEGRAL_UPPER, integral() - 3 * sum);
    }
    Arrays.fill(columnSums, 0);
  }

  private long integral() {
    return fields.getLong(0, Field.INTEGRAL, Field.INTEGRAL_UPPER);
  }
}
