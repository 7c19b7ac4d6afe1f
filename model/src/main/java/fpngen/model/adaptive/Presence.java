package fpngen.model.adaptive;

import fpngen.model.design.Design;

/** Two sums over the whole frame, whose signs tell whether the offsets show in it. */
final class Presence {
  private final int fraction;
  private final int[] factors;
  private final Products inColumns;
  private final Products whereChanged;
  private long columnSum;
  private long changedSum;

  Presence(Design design, int width) {
    fraction = Bands.fraction(design);
    factors = new int[width];
    inColumns = Products.of(design, width);
    whereChanged = Products.of(design, width);
  }

  void startFrame() {
    columnSum = 0;
    changedSum = 0;
  }

  /**
   * Where a band has left the picture, the detail is about 1.4 times its negative. So detail plus
   * half the band has the band's sign while two thirds of it remain.
   */
  void add(Line line, Bands bands) {
    int places = fraction;
    int[] detail = line.detail;
    int[] columnFine = bands.columnFine;
    for (int x = 0; x < factors.length; x++) {
      factors[x] = ((detail[x] << places) + (columnFine[x] >> 1)) >> 1;
    }
    inColumns.add(columnFine, factors);

    int[] pixelFine = bands.pixelFine;
    int[] residual = line.residual;
    for (int x = 0; x < factors.length; x++) {
      int fine = columnFine[x] + pixelFine[x];
      int shows = ~(((detail[x] << places) + (fine >> 1)) ^ fine) >> 31;
      factors[x] = residual[x] ^ shows;
    }
    whereChanged.add(residual, factors);
  }

  /** Call it at least once in every row of tiles, and after the last line. */
  void collect() {
    columnSum += inColumns.total();
    changedSum += whereChanged.total();
    inColumns.clear();
    whereChanged.clear();
  }

  boolean columnsAreAbsent() {
    return columnSum < 0;
  }

  /**
   * Each pixel's vote, -1 if its fine band shows and else 1, times its residual's square. A
   * sensor's pattern stays where the picture has changed most. Grain in the scene is hidden there,
   * by whatever passes in front of it.
   */
  long hiddenWhereChanged() {
    return changedSum;
  }
}
