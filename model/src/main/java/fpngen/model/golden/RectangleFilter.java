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
  private final Axis across;
  private final Axis down;
  private final int shift;

  /** For even lines and for odd ones, the sum of the window's taps in each column. */
  private final int[][] columnSums;

  /** A line of column sums, with the taps that fall outside the frame at both ends. */
  private final int[] padded;

  private final int[] line;

  RectangleFilter(LowPass.Rectangle window, Size size, int stride) {
    this.stride = stride;
    across = new Axis(size.width(), window.width() / stride, stride);
    down = new Axis(size.height(), window.height() / stride, stride);
    shift = Integer.numberOfTrailingZeros(across.taps() * down.taps());
    columnSums = new int[stride][size.width()];
    padded = new int[size.width() + window.width()];
    line = new int[size.width()];
  }

  @Override
  public void filterLine(Frame frame, int y, int[] low) {
    int[] sums = columnSums[y % stride];
    if (y < stride) {
      startColumns(frame, y, sums);
    } else {
      slideColumns(frame, y, sums);
    }
    pad(sums);
    slideAlongLine(low);
  }

  @Override
  public List<StateTable> state() {
    return List.of();
  }

  private void startColumns(Frame frame, int y, int[] sums) {
    Arrays.fill(sums, 0);
    for (int tap = y + down.lastTap(); tap > y + down.beforeFirstTap(); tap -= stride) {
      Lines.read(frame, down.nearest(tap), line);
      Lines.add(sums, line);
    }
  }

  private void slideColumns(Frame frame, int y, int[] sums) {
    Lines.read(frame, down.nearest(y + down.lastTap()), line);
    Lines.add(sums, line);
    Lines.read(frame, down.nearest(y + down.beforeFirstTap()), line);
    Lines.difference(sums, line, sums);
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

  /** Only the running sum cannot be vectorised, so its loops do as little as they can. */
  private void slideAlongLine(int[] low) {
    int span = across.taps() * stride;
    System.arraycopy(padded, span, low, 0, low.length);
    Lines.difference(low, padded, low);
    int places = shift;
    long even = sumBeforeLine(0, span);
    if (stride == 1) {
      for (int x = 0; x < low.length; x++) {
        even += low[x];
        low[x] = (int) (even >> places);
      }
      return;
    }
    long odd = sumBeforeLine(1, span);
    for (int x = 0; x < low.length; x += 2) {
      even += low[x];
      odd += low[x + 1];
      low[x] = (int) (even >> places);
      low[x + 1] = (int) (odd >> places);
    }
  }

  /** The window's sum one step left of the frame, plus the half that makes the shift round. */
  private long sumBeforeLine(int phase, int span) {
    long sum = 1L << shift >> 1;
    for (int x = phase; x < span; x += stride) {
      sum += padded[x];
    }
    return sum;
  }

  /** The window along one side of the frame. An even count of taps leans forwards by one. */
  private record Axis(int length, int taps, int stride) {
    int lastTap() {
      return taps / 2 * stride;
    }

    int beforeFirstTap() {
      return lastTap() - taps * stride;
    }

    /** The position within the frame that is nearest, and in the same colour plane. */
    int nearest(int position) {
      int phase = position & (stride - 1);
      return Math.min(Math.max(position, phase), length - stride + phase);
    }
  }
}
