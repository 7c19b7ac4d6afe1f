package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Value;
import fpngen.model.design.Design;
import java.util.function.BiFunction;

/** An offset's two parts: its high frequencies along the line, and the rest. */
record Bands(Value fine, Value smooth) {
  /** The widest pixel whose bands, with no fraction, fit a multiplier of 18 bits. */
  private static final int WIDEST_WITH_FRACTION = 14;

  /** Fraction bits of every band. */
  static int fraction(Design design) {
    return Math.min(Math.max(WIDEST_WITH_FRACTION - design.bits(), 0), 2);
  }

  /** Transforms both, given each one's name. */
  Bands map(BiFunction<String, Value, Value> transform) {
    return new Bands(transform.apply("fine", fine), transform.apply("smooth", smooth));
  }

  Value weighed(Gains gains) {
    return fine.times(gains.fine()).plus(smooth.times(gains.smooth()));
  }

  Bands plus(Bands other) {
    return new Bands(fine.plus(other.fine), smooth.plus(other.smooth));
  }

  Bands minus(Bands other) {
    return new Bands(fine.minus(other.fine), smooth.minus(other.smooth));
  }
}
