package fpngen.model.golden;

/** The filter's window along one side of the frame. An even count of taps leans forwards by one. */
record WindowSide(int length, int taps, int stride) {
  int lastTap() {
    return taps / 2 * stride;
  }

  int beforeFirstTap() {
    return lastTap() - taps * stride;
  }

  /** The position within the frame that is nearest, and in the same colour plane. */
  int nearest(int position) {
    int phase = position & (stride - 1);
    return Math.min(Math.max(position, phase), length - stride + phase);
  }
}
