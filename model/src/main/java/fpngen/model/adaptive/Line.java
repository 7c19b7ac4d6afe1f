package fpngen.model.adaptive;

import fpngen.model.design.Design;
import fpngen.model.golden.Lines;
import fpngen.model.video.Frame;
import java.util.Arrays;

/**
 * The line in hand, and what its estimates leave of it. As in {@link Lines}, each loop is short and
 * indexes its arrays alike, so that the JIT compiler vectorises it.
 */
final class Line {
  /** Heavy noise clips single pixels. So many of one plane in a row mean that the scene does. */
  private static final int CLIPPED_RUN = 4;

  final int[] pixel;

  /** The high frequencies less the estimate, in the estimates' own units; 0 where clipped. */
  final int[] error;

  /** The same in whole counts, wrapping round beyond white: the scene, as far as it is known. */
  final int[] residual;

  /** The residual less that of the plane's previous pixel. Shading hardly shows in it. */
  final int[] detail;

  private final int stride;
  private final int white;
  private final int estimateFraction;
  private final int spareBits;

  /** 0, or all ones in an area that is black or white, where no pattern shows. */
  private final int[] clipped;

  private final int[] zeros;
  private final int[] scratch;

  Line(Design design, int width) {
    stride = design.bayer().stride();
    white = (1 << design.bits()) - 1;
    estimateFraction = design.estimatorFraction();
    spareBits = Integer.SIZE - design.estimatorBits();
    pixel = new int[width];
    error = new int[width];
    residual = new int[width];
    detail = new int[width];
    clipped = new int[width];
    zeros = new int[width];
    scratch = new int[width];
  }

  void read(Frame frame, int y, int[] low, int[] estimates) {
    Lines.read(frame, y, pixel);
    findRails();
    for (int run = 1; run < CLIPPED_RUN && !Arrays.equals(clipped, zeros); run *= 2) {
      keepRunsLongerThan(run);
    }
    subtract(low, estimates);
    delay(residual, 1, 0, scratch);
    Lines.difference(residual, scratch, detail);
  }

  /** Subtracts a correction from the pixels. */
  void correct(int[] correction) {
    int most = white;
    for (int x = 0; x < pixel.length; x++) {
      pixel[x] = Lines.clamp(pixel[x] - (correction[x] & ~clipped[x]), 0, most);
    }
  }

  private void findRails() {
    int highestBetween = white - 1;
    for (int x = 0; x < pixel.length; x++) {
      clipped[x] = ((pixel[x] - 1) | (highestBetween - pixel[x])) >> 31;
    }
  }

  private void keepRunsLongerThan(int run) {
    delay(clipped, run, -1, scratch);
    for (int x = 0; x < clipped.length; x++) {
      clipped[x] &= scratch[x];
    }
  }

  private void subtract(int[] low, int[] estimates) {
    int one = 1 << estimateFraction;
    int spare = spareBits;
    int places = spare + estimateFraction;
    for (int x = 0; x < pixel.length; x++) {
      // A product, because Java 17 does not vectorise the shift of a difference.
      int left = ((pixel[x] - low[x]) * one - estimates[x]) & ~clipped[x];
      error[x] = left;
      residual[x] = (left << spare) >> places;
    }
  }

  /** Gives each pixel the value of one so many before it in its plane, or else {@code outside}. */
  private void delay(int[] line, int pixels, int outside, int[] result) {
    int places = pixels * stride;
    System.arraycopy(line, 0, result, places, line.length - places);
    Arrays.fill(result, 0, places, outside);
  }
}
