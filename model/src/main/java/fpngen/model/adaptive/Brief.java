package fpngen.model.adaptive;

/**
 * What holds for every tile throughout one frame.
 *
 * @param first whether it is the first frame after a restart, which is only observed
 * @param learning whether the estimates learn from it
 * @param settling whether the feedback loops move; they rest while a camera that has moved is still
 * @param level the {@link Level} of the pixels' pattern, as far as it has been proved
 * @param dither the threshold at which updates round up, with {@link Estimates#RATE_FRACTION}
 *     fraction bits
 * @param alphaShift each frame that is learned from forgets 2<sup>-alphaShift</sup> of the past
 */
record Brief(
    boolean first, boolean learning, boolean settling, int level, int dither, int alphaShift) {

  /** Whether any of the pixels' pattern has been proved. */
  boolean correcting() {
    return !first && level > Level.LEAST;
  }
}
