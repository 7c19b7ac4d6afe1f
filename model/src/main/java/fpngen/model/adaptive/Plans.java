package fpngen.model.adaptive;

/** How each pixel of a line learns and is corrected: its tile's plan, spread out. */
final class Plans {
  /** The share of its error by which an estimate moves. */
  final int[] rate;

  /** The {@link Gains} of the pixel's own bands. */
  final int[] fineGain;

  final int[] smoothGain;

  Plans(int width) {
    rate = new int[width];
    fineGain = new int[width];
    smoothGain = new int[width];
  }
}
