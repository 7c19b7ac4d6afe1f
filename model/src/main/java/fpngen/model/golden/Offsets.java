package fpngen.model.golden;

import fpngen.model.design.Design;
import fpngen.model.design.Size;

/**
 * Fixed-point offsets, each the mean of its samples under an exponential window (Toczek et al.
 * 2013, equation 6). Line {@code y} uses row {@code y} modulo the table's height, so the same code
 * serves pixels and columns.
 */
final class Offsets {
  private final StateTable table;
  private final int white;
  private final int fraction;
  private final int one;

  private Offsets(StateTable table, int bits, int fraction) {
    this.table = table;
    this.fraction = fraction;
    white = (1 << bits) - 1;
    one = 1 << fraction;
  }

  static Offsets ofPixels(Design design) {
    return new Offsets(
        new StateTable(StateTable.PIXELS, design.size(), design.estimatorBits()),
        design.bits(),
        design.estimatorFraction());
  }

  /** Under a mosaic, a column has one offset for its even lines and one for its odd lines. */
  static Offsets ofColumns(Design design) {
    Size size = new Size(design.size().width(), design.bayer().stride());
    return new Offsets(
        new StateTable("columns", size, design.columnEstimatorBits()),
        design.bits(),
        design.columnEstimatorFraction());
  }

  StateTable table() {
    return table;
  }

  /**
   * Moves each offset by 2<sup>-alphaShift</sup> of the way towards its sample, which is the line
   * less {@code low}, saturated to a signed pixel.
   */
  void learn(int y, int[] line, int[] low, int alphaShift) {
    int[] offsets = row(y);
    int half = 1 << alphaShift >> 1;
    for (int x = 0; x < offsets.length; x++) {
      int sample = Lines.clamp(line[x] - low[x], -white - 1, white);
      // A product, because Java 17 does not vectorise the shift of a sum.
      offsets[x] += (sample * one - offsets[x] + half) >> alphaShift;
    }
  }

  /** Subtracts the offsets, rounded to whole counts. */
  void subtractFrom(int y, int[] line) {
    int[] offsets = row(y);
    int half = one >> 1;
    for (int x = 0; x < offsets.length; x++) {
      line[x] -= (offsets[x] + half) >> fraction;
    }
  }

  private int[] row(int y) {
    return table.row(y % table.size().height());
  }
}
