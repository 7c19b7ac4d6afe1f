package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Delays;
import fpngen.hdl.pipeline.Pipeline;
import fpngen.hdl.stream.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes the {@link Level}s of many values with few logarithm units, one value a clock in each. A
 * tile lasts 4 to 16 clocks, so one unit serves all its sums, or two at four pixels a clock.
 */
final class Logarithms {
  /**
   * Integers whose magnitudes are wanted. Constants cost nothing. Batches must not overlap in time.
   *
   * @param start a pulse, from which the values hold still for as long as a tile lasts
   */
  record Batch(String name, Value start, List<Value> values) {}

  /**
   * The levels of a batch's values, in their order.
   *
   * @param done a pulse, {@code latency} clocks after the start, with which all are valid
   */
  record Result(Value done, List<Value> levels, int latency) {}

  private final Circuit circuit;
  private final int units;
  private final List<Value> outputs = new ArrayList<>();
  private final int depth;

  Logarithms(Circuit parent, Context context, List<Batch> batches) {
    circuit = parent.child("logarithms");
    int most = batches.stream().mapToInt(batch -> batch.values().size()).max().orElseThrow();
    units = 1 + (most - 1) / Tiling.beats(context.design());
    Pipeline pipeline = context.correctorPipeline(circuit);

    List<List<Value>> queues = new ArrayList<>();
    IntStream.range(0, units).forEach(unit -> queues.add(new ArrayList<>()));
    for (Batch batch : batches) {
      List<Value> turns = takingTurns(batch);
      for (int index = 0; index < turns.size(); index++) {
        queues.get(index % units).add(turns.get(index));
      }
    }
    for (List<Value> queue : queues) {
      String name = "magnitude" + outputs.size();
      Value magnitude = pipeline.input(name, circuit.delay(name, magnitudeOfAny(queue)));
      outputs.add(pipeline.output("level" + outputs.size(), Level.of(magnitude)));
    }
    // A register for the turns, and one for the magnitude.
    depth = 2 + context.build(pipeline).stages();
  }

  Result of(Batch batch) {
    Value turn = Delays.flagByClocks(circuit, batch.name(), batch.start(), depth);
    int latency = depth;
    List<Value> levels = new ArrayList<>();
    for (Value value : batch.values()) {
      int unit = levels.size() % units;
      Type possible = Type.range(0, (long) Level.OCTAVE * value.width() - 1);
      Value found = circuit.hold(batch.name() + "_level", turn, outputs.get(unit).assume(possible));
      levels.add(value.isConstant() ? Level.of(value) : found);
      if (unit == units - 1 || levels.size() == batch.values().size()) {
        turn = circuit.delayFlag(batch.name() + "_turn", turn);
        latency++;
      }
    }
    return new Result(turn, levels, latency);
  }

  /** Each value in its own clock and 0 in all others, so that an OR does a multiplexer's work. */
  private List<Value> takingTurns(Batch batch) {
    List<Value> turns = new ArrayList<>();
    Value waiting = batch.start().not();
    for (Value value : batch.values()) {
      if (!turns.isEmpty() && turns.size() % units == 0) {
        Register later = circuit.register(batch.name() + "_waiting", Type.BOOL).resetTo(1);
        later.set(waiting);
        waiting = later;
      }
      Register turn = circuit.register(batch.name() + "_in_turn", value.type().filled());
      turn.when(waiting, 0).otherwise(value);
      turns.add(value.isConstant() ? Value.of(0) : turn);
    }
    return turns;
  }

  /** The ones' complement is near enough for a negative value. */
  private static Value magnitudeOfAny(List<Value> values) {
    Value any = Value.of(0);
    for (Value value : values) {
      int width = value.width() - (value.type().isSigned() ? 1 : 0);
      Value bits = value.bits(0, width);
      any = any.or(value.lessThan(0).select(bits.not(), bits));
    }
    return any;
  }
}
