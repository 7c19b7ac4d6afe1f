package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Delays;
import fpngen.hdl.stream.Video;

/** Delays that stay in flip-flops, where synthesis would spend a shift-register LUT on each bit. */
final class FlipFlops {
  private FlipFlops() {}

  /** {@code value} as it was {@code clocks} clocks ago. */
  static Value byClocks(Circuit circuit, String name, Value value, int clocks) {
    return bySteps(circuit, name, Value.of(true), value, clocks);
  }

  /** The same for a whole stream. */
  static Video byClocks(Circuit circuit, Video video, int clocks) {
    return video
        .map(
            (name, mark) -> Delays.flagByClocks(circuit, name, mark, clocks),
            (name, data) -> byClocks(circuit, name, data, clocks))
        .later(clocks);
  }

  /** {@code value} as it was {@code steps} steps ago. */
  static Value bySteps(Circuit circuit, String name, Value step, Value value, int steps) {
    Value late = value;
    for (int tap = 1; tap <= steps; tap++) {
      late = kept(circuit.hold(name + "_d" + tap, step, kept(late)));
    }
    return late;
  }

  private static Value kept(Value value) {
    return value instanceof Register register ? register.keep() : value;
  }
}
