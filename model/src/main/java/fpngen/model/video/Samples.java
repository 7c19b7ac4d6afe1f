package fpngen.model.video;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;

/** Checks and rearrangements of a frame that several decoders need. */
final class Samples {
  private Samples() {}

  /**
   * Stores row {@code y} from interleaved channels: grey or RGB, either with alpha, which is
   * dropped. RGB must be grey in disguise.
   */
  static void storeGrey(int[] row, int channels, Frame frame, int y) throws FormatException {
    if (channels == 1) {
      System.arraycopy(row, 0, frame.samples(), y * frame.width(), frame.width());
      return;
    }
    for (int x = 0; x < frame.width(); x++) {
      int first = x * channels;
      if (channels >= 3 && (row[first] != row[first + 1] || row[first] != row[first + 2])) {
        throw FormatException.colour();
      }
      frame.set(x, y, row[first]);
    }
  }

  /** Stores a picture that ImageIO decoded, from its raster, where no gamma has touched it. */
  static void storeGrey(BufferedImage image, boolean usePalette, Frame frame)
      throws FormatException {
    Raster raster = image.getRaster();
    double[] values = new double[frame.width() * raster.getNumBands()];
    int[] row = new int[values.length];
    for (int y = 0; y < frame.height(); y++) {
      raster.getPixels(0, y, frame.width(), 1, values);
      for (int i = 0; i < row.length; i++) {
        row[i] = whole(values[i], i / raster.getNumBands(), y);
        if (usePalette && image.getColorModel() instanceof IndexColorModel palette) {
          row[i] = grey(palette, row[i]);
        }
      }
      storeGrey(row, raster.getNumBands(), frame, y);
    }
  }

  /** A sample that its format could have given a fraction. */
  static int whole(double value, int x, int y) throws FormatException {
    if (value != (int) value) {
      throw new FormatException(
          "the value %s at x %d, y %d is not a whole number of 16 bits, the only kind supported"
              .formatted(value, x, y));
    }
    return (int) value;
  }

  /** Every bit that is set in any sample. No sample is larger. */
  static int union(Frame frame) {
    // Row by row, because the JIT compiler does not vectorise a loop that only gathers a total.
    int[] row = new int[frame.width()];
    int[] columns = new int[row.length];
    for (int y = 0; y < frame.height(); y++) {
      System.arraycopy(frame.samples(), y * row.length, row, 0, row.length);
      include(columns, row);
    }
    return Arrays.stream(columns).reduce(0, (left, right) -> left | right);
  }

  private static void include(int[] columns, int[] row) {
    for (int x = 0; x < row.length; x++) {
      columns[x] |= row[x];
    }
  }

  /**
   * Names the first sample that is negative or above {@code most}, which {@code limit} explains.
   */
  static void checkAtMost(Frame frame, int most, String limit) throws FormatException {
    if (Integer.compareUnsigned(union(frame), most) <= 0) {
      return;
    }
    int[] samples = frame.samples();
    for (int i = 0; i < samples.length; i++) {
      if (samples[i] < 0) {
        throw new FormatException(
            describe(frame, i) + " is negative, and only unsigned samples are supported");
      }
      if (samples[i] > most) {
        throw new FormatException(describe(frame, i) + " is above " + limit);
      }
    }
  }

  static void flipVertically(Frame frame) {
    int width = frame.width();
    int[] samples = frame.samples();
    int[] spare = new int[width];
    for (int top = 0, bottom = samples.length - width;
        top < bottom;
        top += width, bottom -= width) {
      System.arraycopy(samples, top, spare, 0, width);
      System.arraycopy(samples, bottom, samples, top, width);
      System.arraycopy(spare, 0, samples, bottom, width);
    }
  }

  private static int grey(IndexColorModel palette, int index) throws FormatException {
    int grey = palette.getGreen(index);
    if (palette.getRed(index) != grey || palette.getBlue(index) != grey) {
      throw FormatException.colour();
    }
    return grey;
  }

  private static String describe(Frame frame, int index) {
    int x = index % frame.width();
    int y = index / frame.width();
    return "the value " + frame.samples()[index] + " at x " + x + ", y " + y;
  }
}
