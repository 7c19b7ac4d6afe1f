package fpngen.model.golden;

import fpngen.model.video.Frame;

/**
 * Sums the window's taps along a line, for each of its pixels.
 *
 * <p>A running sum cannot be vectorised. So it reads the frame itself, and its time covers the wait
 * for memory.
 */
final class RunningSum {
  private final WindowSide across;
  private final int stride;

  /** From one to the other, a step of the window stays within the frame. */
  private final int innerStart;

  private final int innerEnd;

  RunningSum(WindowSide across) {
    this.across = across;
    stride = across.stride();
    innerStart = Math.min(-across.beforeFirstTap(), across.length());
    innerEnd = Math.max(across.length() - across.lastTap(), innerStart);
  }

  void sum(Frame frame, int y, int[] sums) {
    int[] samples = frame.samples();
    int line = y * frame.width();
    for (int phase = 0; phase < stride; phase++) {
      sums[phase] = sumOfTaps(samples, line, phase);
    }
    slideAtEdge(samples, line, sums, stride, innerStart);
    if (stride == 1) {
      slide(samples, line, sums);
    } else {
      slideEvenAndOdd(samples, line, sums);
    }
    slideAtEdge(samples, line, sums, innerEnd, sums.length);
  }

  private int sumOfTaps(int[] samples, int line, int x) {
    int sum = 0;
    for (int tap = x + across.lastTap(); tap > x + across.beforeFirstTap(); tap -= stride) {
      sum += samples[line + across.nearest(tap)];
    }
    return sum;
  }

  private void slideAtEdge(int[] samples, int line, int[] sums, int start, int end) {
    for (int x = start; x < end; x++) {
      int entering = samples[line + across.nearest(x + across.lastTap())];
      int leaving = samples[line + across.nearest(x + across.beforeFirstTap())];
      sums[x] = sums[x - stride] + entering - leaving;
    }
  }

  private void slide(int[] samples, int line, int[] sums) {
    int entering = line + across.lastTap();
    int leaving = line + across.beforeFirstTap();
    int sum = sums[innerStart - 1];
    for (int x = innerStart; x < innerEnd; x++) {
      sum += samples[entering + x] - samples[leaving + x];
      sums[x] = sum;
    }
  }

  private void slideEvenAndOdd(int[] samples, int line, int[] sums) {
    int entering = line + across.lastTap();
    int leaving = line + across.beforeFirstTap();
    int even = sums[innerStart - 2];
    int odd = sums[innerStart - 1];
    for (int x = innerStart; x < innerEnd; x += 2) {
      even += samples[entering + x] - samples[leaving + x];
      odd += samples[entering + x + 1] - samples[leaving + x + 1];
      sums[x] = even;
      sums[x + 1] = odd;
    }
  }
}
