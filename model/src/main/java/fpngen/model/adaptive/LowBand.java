package fpngen.model.adaptive;

import fpngen.model.design.Design;
import fpngen.model.design.LowPass;
import fpngen.model.design.Size;
import fpngen.model.golden.StateTable;

/**
 * The part of the column pattern that the low-pass filter took for scene, so that no estimate holds
 * it. Filtering the columns' offsets in the same way and adding the result back, frame after frame,
 * inverts the filter (Van Cittert's iteration). Adding only a share of it keeps that stable.
 */
final class LowBand {
  /** Fraction bits of that share. */
  static final int SHARE_FRACTION = 5;

  /** The most that {@link #fraction} is. */
  static final int MOST_FRACTION = Bands.MOST_FRACTION + 1;

  private final StateTable table;
  private final int stride;
  private final int taps;
  private final int fraction;

  LowBand(Design design, Size size) {
    stride = design.bayer().stride();
    taps = design.lowPass() instanceof LowPass.Rectangle window ? window.width() / stride : 1;
    fraction = Bands.fraction(design) + 1;
    table = new StateTable("low-band", new Size(size.width(), stride), Integer.SIZE);
  }

  StateTable table() {
    return table;
  }

  int[] row(int y) {
    return table.row(y % stride);
  }

  int fraction() {
    return fraction;
  }

  /** White noise is this many octaves weaker after the filter. */
  int octavesLost() {
    return Integer.numberOfTrailingZeros(taps);
  }

  /** Filters the columns of line {@code y}. Without a window along the line, the band stays 0. */
  void update(int y, Bands bands) {
    int[] row = row(y);
    for (int x = 0; taps > 1 && x < row.length; x++) {
      int first = x % stride;
      int last = row.length - stride + first;
      long sum = 0;
      for (int tap = 1 - taps / 2; tap <= taps / 2; tap++) {
        int column = Math.min(Math.max(x + tap * stride, first), last);
        sum += bands.columnFine[column] + bands.columnSmooth[column];
      }
      row[x] = (int) ((2 * sum) >> octavesLost());
    }
  }
}
