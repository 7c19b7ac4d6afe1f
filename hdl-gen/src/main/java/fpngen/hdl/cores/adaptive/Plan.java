package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import java.util.List;

/**
 * How a tile's pixels learn and are corrected in the next frame.
 *
 * @param step an estimate moves by 2<sup>-step</sup> of its error
 * @param gains those of the pixels' own bands
 */
record Plan(Value step, Gains gains) {
  static final Type STEP = Type.unsigned(4);

  /** So small a step that no estimate moves. */
  static final Value NO_STEP = Value.of(15);

  static final List<Type> FIELDS = List.of(STEP, Gains.TYPE, Gains.TYPE);

  static Plan unpack(Value word) {
    List<Value> values = Words.unpack(FIELDS, word);
    return new Plan(values.get(0), new Gains(values.get(1), values.get(2)));
  }

  Value pack() {
    return Words.pack(FIELDS, List.of(step, gains.fine(), gains.smooth()));
  }
}
