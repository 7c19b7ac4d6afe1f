package fpngen.model.golden;

/** Slides a window along a line of column sums, and rounds each of its sums to a mean. */
final class RunningMean {
  /** The sum of 2<sup>16</sup> pixels of 16 bits just fits an unsigned int. */
  private static final int MOST_SHIFT_IN_INT = 16;

  private final WindowSide across;
  private final int stride;
  private final int span;
  private final int shift;

  /** The column sums, with the taps that fall outside the frame at both ends. */
  private final int[] padded;

  RunningMean(WindowSide across, int pixelsInColumn) {
    this.across = across;
    stride = across.stride();
    span = across.taps() * stride;
    shift = Integer.numberOfTrailingZeros(across.taps() * pixelsInColumn);
    padded = new int[across.length() + span];
  }

  /** Only the running sum cannot be vectorised, so its loops do as little as they can. */
  void slide(int[] columnSums, int[] means) {
    pad(columnSums);
    System.arraycopy(padded, span, means, 0, means.length);
    Lines.difference(means, padded, means);
    if (shift > MOST_SHIFT_IN_INT) {
      accumulateAndDivideLongs(means);
    } else if (stride == 1) {
      accumulate(means);
      divide(means);
    } else {
      accumulateEvenAndOdd(means);
      divide(means);
    }
  }

  private void pad(int[] sums) {
    int margin = -across.beforeFirstTap();
    System.arraycopy(sums, 0, padded, margin, sums.length);
    for (int x = -margin; x < 0; x++) {
      padded[margin + x] = sums[across.nearest(x)];
    }
    for (int x = sums.length; margin + x < padded.length; x++) {
      padded[margin + x] = sums[across.nearest(x)];
    }
  }

  private void accumulate(int[] steps) {
    int sum = (int) sumBeforeLine(0);
    for (int x = 0; x < steps.length; x++) {
      sum += steps[x];
      steps[x] = sum;
    }
  }

  private void accumulateEvenAndOdd(int[] steps) {
    int even = (int) sumBeforeLine(0);
    int odd = (int) sumBeforeLine(1);
    for (int x = 0; x < steps.length; x += 2) {
      even += steps[x];
      odd += steps[x + 1];
      steps[x] = even;
      steps[x + 1] = odd;
    }
  }

  private void divide(int[] sums) {
    for (int x = 0; x < sums.length; x++) {
      sums[x] >>>= shift;
    }
  }

  private void accumulateAndDivideLongs(int[] steps) {
    for (int phase = 0; phase < stride; phase++) {
      long sum = sumBeforeLine(phase);
      for (int x = phase; x < steps.length; x += stride) {
        sum += steps[x];
        steps[x] = (int) (sum >> shift);
      }
    }
  }

  /** The window's sum one step left of the frame, plus the half that makes the shift round. */
  private long sumBeforeLine(int phase) {
    long sum = 1L << shift >> 1;
    for (int x = phase; x < span; x += stride) {
      sum += padded[x];
    }
    return sum;
  }
}
