package fpngen.model.adaptive;

/**
 * What one frame says about one tile. The energies are means over its pixels, with {@link
 * Level#ENERGY_FRACTION} fraction bits.
 *
 * @param brightness the mean pixel, weighted towards the middle columns, in 1/16 counts
 * @param residual the energy of what the estimates leave
 * @param detail the energy of that residual's differences along the line
 * @param fine the energy of the pixels' fine band
 * @param smooth the energy of their smooth band
 * @param excess the mean product of the fine band and the detail: how much stronger the band is in
 *     this frame than in the estimates. It is near 0 for a fixed pattern, and near {@code -fine} or
 *     below for a scene that has moved on.
 * @param fallsRight whether the residual slopes down towards the right
 * @param fallsDown whether it slopes down towards the bottom
 */
record Evidence(
    int brightness,
    long residual,
    long detail,
    long fine,
    long smooth,
    long excess,
    boolean fallsRight,
    boolean fallsDown) {
  static final int BRIGHTNESS_FRACTION = 4;
}
