package fpngen.model.adaptive;

import fpngen.model.design.Design;
import java.util.Arrays;

/** For each column, a sum of products over the lines of one row of tiles. */
sealed interface Products {
  /** Up to this many bits a pixel, no sum overflows an int. */
  int MOST_NARROW_BITS = 10;

  static Products of(Design design, int width) {
    return design.bits() <= MOST_NARROW_BITS ? new Narrow(width) : new Wide(width);
  }

  void add(int[] factors, int[] others);

  /** The sum over the tile that begins at column {@code start}. */
  long ofTile(int start);

  long total();

  void clear();

  /** The JIT compiler vectorises this one, and not the other. */
  final class Narrow implements Products {
    private final int[] sums;

    private Narrow(int width) {
      sums = new int[width];
    }

    @Override
    public void add(int[] factors, int[] others) {
      for (int x = 0; x < sums.length; x++) {
        sums[x] += factors[x] * others[x];
      }
    }

    @Override
    public long ofTile(int start) {
      long sum = 0;
      for (int x = 0; x < Tiles.SIDE; x++) {
        sum += sums[start + x];
      }
      return sum;
    }

    @Override
    public long total() {
      return Arrays.stream(sums).asLongStream().sum();
    }

    @Override
    public void clear() {
      Arrays.fill(sums, 0);
    }
  }

  /** For pixels of any depth. */
  final class Wide implements Products {
    private final long[] sums;

    private Wide(int width) {
      sums = new long[width];
    }

    @Override
    public void add(int[] factors, int[] others) {
      for (int x = 0; x < sums.length; x++) {
        sums[x] += (long) factors[x] * others[x];
      }
    }

    @Override
    public long ofTile(int start) {
      long sum = 0;
      for (int x = 0; x < Tiles.SIDE; x++) {
        sum += sums[start + x];
      }
      return sum;
    }

    @Override
    public long total() {
      return Arrays.stream(sums).sum();
    }

    @Override
    public void clear() {
      Arrays.fill(sums, 0);
    }
  }
}
