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
  private final RunningSum across;

  /** For even lines and for odd ones. */
  private final ColumnSums[] columns;

  /** Each line's sums, in a ring, so that the frame can be overwritten behind the window. */
  private final int[][] lines;

  private final int[] zeros;

  RectangleFilter(LowPass.Rectangle window, Size size, int stride) {
    this.stride = stride;
    int tapsAcross = window.width() / stride;
    across = new RunningSum(new WindowSide(size.width(), tapsAcross, stride));
    down = new WindowSide(size.height(), window.height() / stride, stride);
    columns = new ColumnSums[stride];
    Arrays.setAll(columns, phase -> ColumnSums.of(size.width(), tapsAcross * down.taps()));
    lines = new int[Math.min(window.height() + 1, size.height())][size.width()];
    zeros = new int[size.width()];
  }

  @Override
  public void filterLine(Frame frame, int y, int[] low) {
    readAhead(frame, y);
    ColumnSums sums = columns[y % stride];
    if (y < stride) {
      sums.clear();
      for (int tap = y + down.lastTap(); tap > y + down.beforeFirstTap(); tap -= stride) {
        sums.slide(line(tap), zeros, low);
      }
    } else {
      sums.slide(line(y + down.lastTap()), line(y + down.beforeFirstTap()), low);
    }
  }

  @Override
  public List<StateTable> state() {
    return List.of();
  }

  private void readAhead(Frame frame, int y) {
    int first = y == 0 ? 0 : y + down.lastTap();
    int last = Math.min(y + down.lastTap(), frame.height() - 1);
    for (int ahead = first; ahead <= last; ahead++) {
      across.sum(frame, ahead, line(ahead));
    }
  }

  private int[] line(int y) {
    return lines[down.nearest(y) % lines.length];
  }
}
