package fpngen.model.golden;

import java.util.Arrays;

/** For each column, the sum of all pixels under the window, as it slides down the frame. */
sealed interface ColumnSums {
  /** The sum of 2<sup>16</sup> pixels of 16 bits just fits an unsigned int. */
  int MOST_PIXELS_IN_INT = 1 << 16;

  /** For a window of so many pixels, which is a power of two. */
  static ColumnSums of(int width, int pixels) {
    int shift = Integer.numberOfTrailingZeros(pixels);
    return pixels <= MOST_PIXELS_IN_INT ? new Narrow(width, shift) : new Wide(width, shift);
  }

  /** Leaves just the half that makes a mean round. */
  void clear();

  /** Trades one line's sums for another's, and gives the window's means. */
  void slide(int[] entering, int[] leaving, int[] means);

  /** The JIT compiler vectorises this one, and not the other. */
  final class Narrow implements ColumnSums {
    private final int[] sums;
    private final int shift;

    private Narrow(int width, int shift) {
      sums = new int[width];
      this.shift = shift;
    }

    @Override
    public void clear() {
      Arrays.fill(sums, 1 << shift >> 1);
    }

    @Override
    public void slide(int[] entering, int[] leaving, int[] means) {
      for (int x = 0; x < sums.length; x++) {
        int sum = sums[x] + entering[x] - leaving[x];
        sums[x] = sum;
        means[x] = sum >>> shift;
      }
    }
  }

  final class Wide implements ColumnSums {
    private final long[] sums;
    private final int shift;

    private Wide(int width, int shift) {
      sums = new long[width];
      this.shift = shift;
    }

    @Override
    public void clear() {
      Arrays.fill(sums, 1 << shift >> 1);
    }

    @Override
    public void slide(int[] entering, int[] leaving, int[] means) {
      for (int x = 0; x < sums.length; x++) {
        sums[x] += entering[x] - leaving[x];
        means[x] = (int) (sums[x] >> shift);
      }
    }
  }
}
