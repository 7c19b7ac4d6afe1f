package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Memory;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.pipeline.Pipeline;
import fpngen.hdl.stream.Scan;
import fpngen.model.design.Design;
import java.util.ArrayList;
import java.util.List;

/** Each column's running mean of its offsets' {@link Bands}, over about 256 lines. */
final class ColumnMeans {
  /** Clocks from a beat to its columns. */
  static final int LATENCY = 2;

  private static final int SHIFT = 8;

  private final int fraction;
  private final Type type;
  private final Memory memory;
  private final Value address;
  private final Register word;

  /** While {@code first} is 1, the top lines find nothing in the memory yet. */
  ColumnMeans(Circuit parent, Design design, Estimated stream, Value first) {
    Circuit circuit = parent.child("column_means");
    fraction = Bands.fraction(design);
    type = Type.signed(design.bits() + 1 + fraction + SHIFT).withFraction(fraction + SHIFT);
    Type wordType = Type.unsigned(2 * design.pixelsPerClock() * type.width());
    memory = circuit.blockRam("means", wordType, Words.depth(Scan.columnWords(design)));

    Scan scan = stream.video().marks().scan();
    address = FlipFlops.byClocks(circuit, "address", stream.column(), LATENCY);
    Value empty = circuit.delay("empty", first.and(Tiling.isAtTop(circuit, scan, design)));
    word = circuit.register("current", wordType);
    word.when(empty, 0).otherwise(memory.read(Value.of(true), stream.column()));
  }

  /** Each lane's column, {@link #LATENCY} clocks after its beat. */
  List<Bands> lanes() {
    return unpack(word).stream().map(this::coarse).toList();
  }

  /** A lane's offset, as its column's part and the pixel's own. */
  record Split(Bands column, Bands pixel) {}

  /**
   * Splits each lane's bands in the body of {@code pipeline}, which they enter with {@link #lanes}.
   * Where {@code sound} is 1, the columns follow them.
   */
  List<Split> split(Pipeline pipeline, List<Bands> offsets, Value sound) {
    List<Bands> means = unpack(pipeline.input("column_means", word));
    List<Split> splits = new ArrayList<>();
    List<Value> updated = new ArrayList<>();
    for (Bands mean : means) {
      Bands column = coarse(mean);
      Bands pixel = offsets.get(splits.size()).minus(column);
      splits.add(new Split(column, pixel));
      // A new mean lies between the old one and the offset, so it cannot overflow.
      Bands next = mean.plus(pixel.map((name, band) -> band.shiftRight(SHIFT)));
      updated.addAll(List.of(next.fine().assume(type), next.smooth().assume(type)));
    }
    Pipeline.Exit exit = pipeline.earlyExit();
    memory.write(
        exit.output("write_columns", sound),
        exit.output("write_column", pipeline.input("address", address)),
        exit.output("new_column_means", Value.pack(updated)));
    return splits;
  }

  private Bands coarse(Bands mean) {
    return mean.map((name, band) -> band.floor(fraction));
  }

  private List<Bands> unpack(Value packed) {
    List<Value> values = packed.unpack(type);
    List<Bands> lanes = new ArrayList<>();
    for (int index = 0; index < values.size(); index += 2) {
      lanes.add(new Bands(values.get(index), values.get(index + 1)));
    }
    return lanes;
  }
}
