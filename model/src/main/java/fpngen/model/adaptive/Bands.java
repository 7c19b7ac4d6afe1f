package fpngen.model.adaptive;

import fpngen.model.design.Design;
import fpngen.model.design.Size;
import fpngen.model.golden.StateTable;
import java.util.Arrays;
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

  /** The filter (1 2 2 2 1) / 8 takes two neighbours on each side. */
  private static final int REACH = 2;

  private static final int FILTER_SHIFT = 3;

  /** The column's and the pixel's fine bands together. */
  final int[] fine;

  final int[] columnFine;
  final int[] columnSmooth;
  final int[] pixelFine;
  final int[] pixelSmooth;

  private final int stride;
  private final int fraction;
  private final StateTable fineColumns;
  private final StateTable smoothColumns;
  private final int[] sums;
  private final int[] shifted;

  Bands(Design design, int width) {
    stride = design.bayer().stride();
    fraction = fraction(design);
    fineColumns = new StateTable("fine-columns", new Size(width, stride), Integer.SIZE);
    smoothColumns = new StateTable("smooth-columns", new Size(width, stride), Integer.SIZE);
    fine = new int[width];
    columnFine = new int[width];
    columnSmooth = new int[width];
    pixelFine = new int[width];
    pixelSmooth = new int[width];
    sums = new int[width + 2 * REACH * stride];
    shifted = new int[sums.length];
  }

  /** Fraction bits of every band. */
  static int fraction(Design design) {
    return Math.min(Math.max(WIDEST_WITH_FRACTION - design.bits(), 0), MOST_FRACTION);
  }

  List<StateTable> tables() {
    return List.of(fineColumns, smoothColumns);
  }

  void split(int y, int[] offsets) {
    smooth(offsets);
    int up = fraction;
    int down = FILTER_SHIFT - fraction;
    for (int x = 0; x < offsets.length; x++) {
      fine[x] = (offsets[x] << up) - (sums[x] >> down);
    }
    takeColumns(fine, 0, fineColumns.row(y % stride), columnFine, pixelFine);
    takeColumns(sums, down, smoothColumns.row(y % stride), columnSmooth, pixelSmooth);
  }

  /** Adds the bands up again, each times its gain, and rounds to whole counts. */
  void weigh(Gains columns, Plans plans, int[] result) {
    int ofFine = columns.fine();
    int ofSmooth = columns.smooth();
    int places = fraction + Gains.FRACTION;
    int half = 1 << places >> 1;
    for (int x = 0; x < result.length; x++) {
      result[x] = ofFine * columnFine[x] + ofSmooth * columnSmooth[x] + half;
    }
    int[] fineGain = plans.fineGain;
    int[] smoothGain = plans.smoothGain;
    for (int x = 0; x < result.length; x++) {
      int pixel = fineGain[x] * pixelFine[x] + smoothGain[x] * pixelSmooth[x];
      result[x] = (result[x] + pixel) >> places;
    }
  }

  /** (1 2 2 2 1) is (1 1) * (1 1) * (1 0 1). Beyond the ends of the line lie zeros. */
  private void smooth(int[] offsets) {
    int margin = REACH * stride;
    Arrays.fill(sums, 0, margin, 0);
    System.arraycopy(offsets, 0, sums, margin, offsets.length);
    Arrays.fill(sums, margin + offsets.length, sums.length, 0);
    addNeighbour(stride);
    addNeighbour(stride);
    addNeighbour(2 * stride);
  }

  private void addNeighbour(int distance) {
    int length = sums.length - distance;
    System.arraycopy(sums, distance, shifted, 0, length);
    for (int x = 0; x < length; x++) {
      sums[x] += shifted[x];
    }
  }

  /** Splits a band, less its spare bits, into each column's running mean and the pixel's rest. */
  private static void takeColumns(int[] band, int spare, int[] means, int[] columns, int[] own) {
    for (int x = 0; x < own.length; x++) {
      int column = means[x] >> COLUMN_SHIFT;
      int rest = (band[x] >> spare) - column;
      columns[x] = column;
      own[x] = rest;
      means[x] += rest;
    }
  }
}
