package fpngen.model.adaptive;

import fpngen.model.design.Design;
import java.util.Arrays;
import java.util.List;

/** Adds up the {@link Evidence} of one row of tiles, column by column. */
final class TileSums {
  private static final int PIXELS_LOG2 = 8;

  /** Weights of 1, 3 and so on up to 15 have a mean of 8. */
  private static final int TENT_FRACTION = 3;

  private final int bandFraction;
  private final int[] pixels;
  private final int[] residuals;
  private final int[] moments;
  private final Products residual;
  private final Products detail;
  private final Products fine;
  private final Products smooth;
  private final Products excess;

  TileSums(Design design, int width) {
    bandFraction = Bands.fraction(design);
    pixels = new int[width];
    residuals = new int[width];
    moments = new int[width];
    residual = Products.of(design, width);
    detail = Products.of(design, width);
    fine = Products.of(design, width);
    smooth = Products.of(design, width);
    excess = Products.of(design, width);
  }

  /** The mean energy of a tile's pixels, from a sum with so many fraction bits. */
  static long energy(long sum, int fraction) {
    return sum >> (PIXELS_LOG2 + fraction - Level.ENERGY_FRACTION);
  }

  void clear() {
    List.of(pixels, residuals, moments).forEach(sums -> Arrays.fill(sums, 0));
    List.of(residual, detail, fine, smooth, excess).forEach(Products::clear);
  }

  void add(int y, Line line, Bands bands) {
    int lever = lever(y);
    int[] pixel = line.pixel;
    int[] scene = line.residual;
    for (int x = 0; x < pixels.length; x++) {
      pixels[x] += pixel[x];
      residuals[x] += scene[x];
      moments[x] += lever * scene[x];
    }
    residual.add(scene, scene);
    detail.add(line.detail, line.detail);
    fine.add(bands.pixelFine, bands.pixelFine);
    smooth.add(bands.pixelSmooth, bands.pixelSmooth);
    excess.add(bands.pixelFine, line.detail);
  }

  Evidence evidence(int tile) {
    int start = tile * Tiles.SIDE;
    int brightness = 0;
    int across = 0;
    int down = 0;
    for (int x = 0; x < Tiles.SIDE; x++) {
      brightness += (Tiles.SIDE - Math.abs(lever(x))) * pixels[start + x];
      across += lever(x) * residuals[start + x];
      down += moments[start + x];
    }

    return new Evidence(
        brightness >> (PIXELS_LOG2 + TENT_FRACTION - Evidence.BRIGHTNESS_FRACTION),
        energy(residual.ofTile(start), 0),
        energy(detail.ofTile(start), 0),
        energy(fine.ofTile(start), 2 * bandFraction),
        energy(smooth.ofTile(start), 2 * bandFraction),
        energy(excess.ofTile(start), bandFraction),
        across < 0,
        down < 0);
  }

  /** Twice the distance of a column or a line from the middle of its tile. */
  private static int lever(int position) {
    return 2 * (position % Tiles.SIDE) - (Tiles.SIDE - 1);
  }
}
