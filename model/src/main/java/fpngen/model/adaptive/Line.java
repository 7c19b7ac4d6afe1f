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

  /** All ones, or 0 in an area that is black or white, where no pattern shows. */
  private final int[] unclipped;

  private final int[] scratch;
  private boolean anyRailed;

  Line(Design design, int width) {
    stride = design.bayer().stride();
    white = (1 << design.bits()) - 1;
    estimateFraction = design.estimatorFraction();
    spareBits = Integer.SIZE - design.estimatorBits();
    pixel = new int[width];
    error = new int[width];
    residual = new int[width];
    detail = new int[width];
    unclipped = new int[width];
    scratch = new int[width];
  }

  void read(Frame frame, int y, int[] low, int[] estimates) {
    Lines.read(frame, y, pixel);
    anyRailed = findClipping();
    int one = 1 << estimateFraction;
    int spare = spareBits;
    int places = spare + estimateFraction;
    // A product, because Java 17 does not vectorise the shift of a difference.
    for (int x = 0; x < pixel.length; x++) {
      error[x] = (pixel[x] - low[x]) * one - estimates[x];
    }
    if (anyRailed) {
      mask(error);
    }
    for (int x = 0; x < pixel.length; x++) {
      residual[x] = (error[x] << spare) >> places;
    }
    delay(residual, 1, scratch);
    Lines.difference(residual, scratch, detail);
  }

  /** Subtracts a correction from the pixels. */
  void correct(int[] correction) {
    if (anyRailed) {
      mask(correction);
    }
    Lines.difference(pixel, correction, pixel);
    Lines.clamp(pixel, 0, white);
  }

  private void mask(int[] values) {
    for (int x = 0; x < values.length; x++) {
      values[x] &= unclipped[x];
    }
  }

  /** Fills {@link #unclipped}, and tells whether any pixel at all is black or white. */
  private boolean findClipping() {
    int railed = pixel.length;
    for (int x = 0; x < pixel.length; x++) {
      int between = (-pixel[x] & (pixel[x] - white)) >> 31;
      unclipped[x] = between;
      railed += between;
    }
    for (int run = 1; railed > 0 && run < CLIPPED_RUN; run *= 2) {
      delay(unclipped, run, scratch);
      for (int x = 0; x < unclipped.length; x++) {
        unclipped[x] |= scratch[x];
      }
    }
    return railed > 0;
  }

  /** Gives each pixel the value of one so many before it in its plane, or else 0. */
  private void delay(int[] line, int pixels, int[] result) {
    int places = pixels * stride;
    System.arraycopy(line, 0, result, places, line.length - places);
    Arrays.fill(result, 0, places, 0);
  }
}
