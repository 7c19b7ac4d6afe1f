package fpngen.model.adaptive;

/** How much of each band is subtracted, in sixteenths. */
record Gains(int fine, int smooth) {
  static final int FRACTION = 4;
  static final int ONE = 1 << FRACTION;
  static final Gains NONE = new Gains(0, 0);
  static final Gains WHOLE = new Gains(ONE, ONE);
}
