package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import java.util.function.BiFunction;

/** How much of each band is subtracted, from 0 to 1. */
record Gains(Value fine, Value smooth) {
  static final int FRACTION = 4;
  static final Type TYPE = Type.range(0, 1 << FRACTION).withFraction(FRACTION);

  /** Transforms both, given each one's name. */
  Gains map(BiFunction<String, Value, Value> transform) {
    return new Gains(transform.apply("fine_gain", fine), transform.apply("smooth_gain", smooth));
  }

  /** These where {@code condition} is 1, and otherwise none. */
  Gains onlyIf(Value condition) {
    return map((name, gain) -> condition.select(gain, Value.of(0)));
  }
}
