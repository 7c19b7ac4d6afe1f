package fpngen.model.adaptive;

import fpngen.model.design.Design;
import fpngen.model.design.Size;
import fpngen.model.golden.StateTable;
import java.util.List;

/**
 * Splits a line's offsets into four bands that add up to them: fine or smooth along the line, and
 * of the column or of the pixel. A ghost of the scene is strong in some bands and weak in others.
 */
final class Bands {
  static final int MOST_FRACTION = 2;

  /** The widest pixel whose bands, with no fraction, fit a multiplier of 18 bits. */
  private static final int WIDEST_WITH_FRACTION = 14;

  /** A column's offset is its mean over about 2<sup>8</sup> lines. */
  private static final int COLUMN_SHIFT = 8;

  /** The smooth band is the filter (1 2 2 2 1) / 8. */
  private static final int FILTER_SHIFT = 3;

  final int[] columnFine;
  final int[] columnSmooth;
  final int[] pixelFine;
  final int[] pixelSmooth;

  private final int stride;
  private final int fraction;
  private final StateTable fineColumns;
  private final StateTable smoothColumns;
  private final int[] sums;

  /** Each pixel's neighbours in its plane, copied out so that the filter is vectorised. */
  private final int[] farLeft;

  private final int[] left;
  private final int[] right;
  private final int[] farRight;

  Bands(Design design, int width) {
    stride = design.bayer().stride();
    fraction = fraction(design);
    fineColumns = new StateTable("fine-columns", new Size(width, stride), Integer.SIZE);
    smoothColumns = new StateTable("smooth-columns", new Size(width, stride), Integer.SIZE);
    columnFine = new int[width];
    columnSmooth = new int[width];
    pixelFine = new int[width];
    pixelSmooth = new int[width];
    sums = new int[width];
    farLeft = new int[width];
    left = new int[width];
    right = new int[width];
    farRight = new int[width];
  }

  /** Fraction bits of every band. */
  static int fraction(Design design) {
    return Math.min(Math.max(WIDEST_WITH_FRACTION - design.bits(), 0), MOST_FRACTION);
  }

  List<StateTable> tables() {
    return List.of(fineColumns, smoothColumns);
  }

  void split(int y, int[] offsets) {
    filter(offsets);
    int up = fraction;
    int down = FILTER_SHIFT - fraction;
    for (int x = 0; x < offsets.length; x++) {
      pixelFine[x] = (offsets[x] << up) - (sums[x] >> down);
    }
    takeColumns(pixelFine, 0, fineColumns.row(y % stride), columnFine, pixelFine);
    takeColumns(sums, down, smoothColumns.row(y % stride), columnSmooth, pixelSmooth);
  }

  /** Adds the bands up again, each times its gain, and rounds to whole counts. */
  void weigh(Gains columns, Plans plans, int[] result) {
    int ofFine = columns.fine();
    int ofSmooth = columns.smooth();
    int places = fraction + Gains.FRACTION;
    int half = 1 << places >> 1;
    int[] fineGain = plans.fineGain;
    int[] smoothGain = plans.smoothGain;
    for (int x = 0; x < result.length; x++) {
      int column = ofFine * columnFine[x] + ofSmooth * columnSmooth[x];
      int pixel = fineGain[x] * pixelFine[x] + smoothGain[x] * pixelSmooth[x];
      result[x] = (column + pixel + half) >> places;
    }
  }

  /** Beyond the ends of the line lie zeros. */
  private void filter(int[] offsets) {
    int width = offsets.length;
    System.arraycopy(offsets, 0, farLeft, 2 * stride, width - 2 * stride);
    System.arraycopy(offsets, 0, left, stride, width - stride);
    System.arraycopy(offsets, stride, right, 0, width - stride);
    System.arraycopy(offsets, 2 * stride, farRight, 0, width - 2 * stride);
    for (int x = 0; x < width; x++) {
      sums[x] = farLeft[x] + 2 * (left[x] + offsets[x] + right[x]) + farRight[x];
    }
  }

  /** Splits a band, less its spare bits, into each column's running mean and the pixel's rest. */
  private static void takeColumns(int[] band, int spare, int[] means, int[] columns, int[] own) {
    for (int x = 0; x < own.length; x++) {
      int mean = means[x];
      int column = mean >> COLUMN_SHIFT;
      int rest = (band[x] >> spare) - column;
      columns[x] = column;
      own[x] = rest;
      means[x] = mean + rest;
    }
  }
}
