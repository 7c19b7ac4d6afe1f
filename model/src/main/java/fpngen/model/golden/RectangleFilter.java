package fpngen.model.golden;

import fpngen.model.design.LowPass;
import fpngen.model.design.Size;
import fpngen.model.video.Frame;
import java.util.Arrays;
import java.util.List;

/**
 * The mean of a window around each pixel (Toczek et al. 2013, section 4.3). The paper's recurrences
 * divide at every step, which drifts in fixed point, so these sums are exact and rounded once.
 */
final class RectangleFilter implements LowPassFilter {
  private final int stride;
  private final WindowSide down;
  private final RunningMean across;

  /** For even lines and for odd ones, the sum of the window's taps in each column. */
  private final int[][] columnSums;

  /** The lines under the window, in a ring, so that the frame can be overwritten behind it. */
  private final int[][] lines;

  private int linesRead;

  RectangleFilter(LowPass.Rectangle window, Size size, int stride) {
    this.stride = stride;
    down = new WindowSide(size.height(), window.height() / stride, stride);
    across =
        new RunningMean(new WindowSide(size.width(), window.width() / stride, stride), down.taps());
    columnSums = new int[stride][size.width()];
    lines = new int[Math.min(window.height() + 1, size.height())][size.width()];
  }

  @Override
  public void filterLine(Frame frame, int y, int[] low) {
    readAhead(frame, y);
    int[] sums = columnSums[y % stride];
    if (y < stride) {
      startColumns(y, sums);
    } else {
      slideColumns(line(y + down.lastTap()), line(y + down.beforeFirstTap()), sums);
    }
    across.slide(sums, low);
  }

  @Override
  public List<StateTable> state() {
    return List.of();
  }

  private void readAhead(Frame frame, int y) {
    if (y == 0) {
      linesRead = 0;
    }
    for (; linesRead <= Math.min(y + down.lastTap(), frame.height() - 1); linesRead++) {
      Lines.read(frame, linesRead, line(linesRead));
    }
  }

  private int[] line(int y) {
    return lines[down.nearest(y) % lines.length];
  }

  private void startColumns(int y, int[] sums) {
    Arrays.fill(sums, 0);
    for (int tap = y + down.lastTap(); tap > y + down.beforeFirstTap(); tap -= stride) {
      Lines.add(sums, line(tap));
    }
  }

  private static void slideColumns(int[] entering, int[] leaving, int[] sums) {
    for (int x = 0; x < sums.length; x++) {
      sums[x] += entering[x] - leaving[x];
    }
  }
}
