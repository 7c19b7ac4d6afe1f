package fpngen.model.adaptive;

import fpngen.model.design.Design;
import fpngen.model.design.Size;
import fpngen.model.golden.StateTable;

/** Each pixel's estimate: a weighted mean of its high frequencies. */
final class Estimates {
  /** Fraction bits of the share of its error by which an estimate moves. */
  static final int RATE_FRACTION = 12;

  private static final int BELOW_POINT = (1 << RATE_FRACTION) - 1;

  private final StateTable table;

  Estimates(Design design, Size size) {
    table = new StateTable(StateTable.PIXELS, size, design.estimatorBits());
  }

  StateTable table() {
    return table;
  }

  int[] row(int y) {
    return table.row(y);
  }

  /** Plain rounding would ignore small errors once the rate is small; dither lets them add up. */
  void learn(int y, int[] errors, int[] rates, int dither) {
    int[] row = row(y);

    for (int x = 0; x < row.length; x++) {
      // In two halves, because the whole product may not fit an int.
      int lower = ((errors[x] & BELOW_POINT) * rates[x] + dither) >> RATE_FRACTION;
      row[x] += (errors[x] >> RATE_FRACTION) * rates[x] + lower;
    }
  }
}
