package fpngen.model.golden;

import fpngen.model.video.Frame;

/**
 * Arithmetic on whole lines of pixels, in place.
 *
 * <p>The JIT compiler vectorises a loop only if it is short and indexes all its arrays alike. That
 * is why lines are copied out of their frame, and why each method does just one thing.
 */
public final class Lines {
  private Lines() {}

  public static void read(Frame frame, int y, int[] line) {
    System.arraycopy(frame.samples(), y * frame.width(), line, 0, frame.width());
  }

  public static void write(int[] line, Frame frame, int y) {
    System.arraycopy(line, 0, frame.samples(), y * frame.width(), frame.width());
  }

  public static void copy(Frame from, Frame to) {
    System.arraycopy(from.samples(), 0, to.samples(), 0, to.samples().length);
  }

  public static void add(int[] line, int[] addend) {
    for (int x = 0; x < line.length; x++) {
      line[x] += addend[x];
    }
  }

  public static void difference(int[] minuend, int[] subtrahend, int[] result) {
    for (int x = 0; x < result.length; x++) {
      result[x] = minuend[x] - subtrahend[x];
    }
  }

  /** Clamps with sign masks, because Java 17 does not vectorise {@code min} and {@code max}. */
  public static int clamp(int value, int least, int most) {
    int aboveLeast = value - least;
    int aboveMost = aboveLeast - (aboveLeast & (aboveLeast >> 31)) - (most - least);
    return most + (aboveMost & (aboveMost >> 31));
  }

  public static void clamp(int[] line, int least, int most) {
    for (int x = 0; x < line.length; x++) {
      line[x] = clamp(line[x], least, most);
    }
  }

  /**
   * Sums the whole line if {@code sums} has one entry, or its even and odd pixels if it has two.
   */
  static void sumPlanes(int[] line, int[] sums) {
    int all = 0;
    for (int pixel : line) {
      all += pixel;
    }
    int odd = 0;
    if (sums.length == 2) {
      for (int x = 1; x < line.length; x += 2) {
        odd += line[x];
      }
      sums[1] = odd;
    }
    sums[0] = all - odd;
  }

  /** Gives each pixel the value of its colour plane, by repeating {@code planes} along the line. */
  static void fillPlanes(int[] line, int[] planes) {
    System.arraycopy(planes, 0, line, 0, planes.length);
    for (int filled = planes.length; filled < line.length; filled *= 2) {
      System.arraycopy(line, 0, line, filled, Math.min(filled, line.length - filled));
    }
  }

  /** The nearest integer to {@code sum / count}; halves go up. */
  static int mean(long sum, int count) {
    return (int) ((sum + count / 2) / count);
  }
}
