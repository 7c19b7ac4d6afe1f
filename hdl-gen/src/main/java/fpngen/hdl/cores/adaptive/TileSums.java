package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Memory;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Counter;
import fpngen.hdl.stream.Marks;
import fpngen.hdl.stream.Scan;
import fpngen.model.design.Design;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds up each whole tile's {@link Evidence}. A memory keeps the sums of one row of tiles from line
 * to line. It is read a tile ahead, which the four beats of the narrowest tile leave time for.
 */
final class TileSums {
  private final Circuit circuit;
  private final Design design;
  private final Products products;
  private final Evidence sums;
  private final Value done;
  private final Value frameEnd;
  private final Value wholeFrame;

  TileSums(Circuit parent, Design design, Correction correction) {
    this.design = design;
    circuit = parent.child("tile_sums");
    products = new Products(circuit, design);
    Marks marks = correction.video().marks();
    Scan scan = marks.scan();
    int beats = Tiling.beats(design);
    Counter beat = scan.beats(circuit, "beat", beats);
    Value line = scan.lines(circuit, "line", Tiling.SIDE).value();
    Value last = beat.isLastOf(Value.of(beats));
    Value bottom = circuit.delay("bottom", line.equalTo(Tiling.SIDE - 1));

    Evidence terms = terms(correction, beat.value(), line);
    long termsInTile = (long) beats * Tiling.SIDE;
    sums = terms.map((name, term) -> circuit.register(name, term.times(termsInTile).type()));
    Value top = circuit.delay("top", products.late("on_top_line", line.equalTo(0)));
    accumulate(terms, scan.map(products::late), products.late("last", last), top);

    done = finished("done", marks.sound().and(last).and(bottom));
    frameEnd = finished("frame_end", marks.frameEnd());
    wholeFrame = finished("whole_frame", marks.frameEnd().and(marks.sound()));
  }

  /** Clocks from a tile's last beat to its sums. */
  int latency() {
    return Products.latency(design) + 1;
  }

  /** Valid while {@link #done} is 1. */
  Evidence sums() {
    return sums;
  }

  Value done() {
    return done;
  }

  /** 1 at the end of any frame, with its last tile or later. */
  Value frameEnd() {
    return frameEnd;
  }

  /** The same, for a frame without a fault. */
  Value wholeFrame() {
    return wholeFrame;
  }

  private Evidence terms(Correction lanes, Value beat, Value line) {
    int count = design.pixelsPerClock();
    Value leftmost = beat.shiftLeft(Integer.numberOfTrailingZeros(count));
    List<Value> columns =
        IntStream.range(0, count).mapToObj(lane -> leftmost.or(Value.of(lane))).toList();
    List<Value> tents = columns.stream().map(TileSums::tent).toList();
    List<Value> residuals = lanes.each(Factors::residual);
    List<Value> details = lanes.each(Factors::detail);
    List<Value> fine = lanes.each(lane -> lane.own().fine());
    return new Evidence(
        products.of("brightness", lanes.each(Factors::pixel), tents),
        products.squares("residual", residuals),
        products.squares("detail", details),
        products.squares("fine", fine),
        products.squares("smooth", lanes.each(lane -> lane.own().smooth())),
        products.of("excess", fine, details),
        products.of("across", residuals, columns.stream().map(TileSums::lever).toList()),
        products.of("down", residuals, Collections.nCopies(count, lever(line))));
  }

  /** Twice the distance of a column or a line from the middle of its tile. */
  private static Value lever(Value position) {
    int top = Tiling.SIDE_LOG2 - 1;
    return Value.pack(List.of(Value.of(1), position.bits(0, top), position.bit(top).not()))
        .reinterpret(Type.signed(Tiling.SIDE_LOG2 + 1));
  }

  /** The odd numbers from 1/8 at a tile's sides to 15/8 in its middle. Their mean is 1. */
  private static Value tent(Value column) {
    int top = Tiling.SIDE_LOG2 - 1;
    Value inwards = column.bit(top).select(column.bits(0, top).not(), column.bits(0, top));
    return Value.pack(List.of(Value.of(1), inwards)).shiftRight(top);
  }

  private void accumulate(Evidence terms, Scan scan, Value last, Value top) {
    Register first = circuit.register("first", Type.BOOL).resetTo(1);
    first.when(scan.lineEnd(), 1).elseWhen(scan.beat(), last);
    List<Type> fields = sums.values().stream().map(Value::type).toList();
    int words = Tiling.columns(design) + 2;
    Memory row = circuit.blockRam("row", Words.type(fields), words);
    Value starting = scan.beat().and(first);
    Value ahead = new Counter(circuit, "ahead", words, starting, scan.lineEnd()).value();
    Register above = circuit.register("above", Words.type(fields));
    above.when(top, 0).otherwise(row.read(Value.of(true), ahead));
    row.write(
        circuit.delayFlag("store", scan.beat().and(last)),
        circuit.hold("column", starting, ahead),
        Words.pack(fields, sums.values()));

    List<Value> carried = Words.unpack(fields, above);
    for (int field = 0; field < fields.size(); field++) {
      Register sum = (Register) sums.values().get(field);
      Value soFar = first.select(carried.get(field), sum);
      sum.when(scan.beat(), soFar.plus(terms.values().get(field)).assume(sum.type()));
    }
  }

  private Value finished(String name, Value condition) {
    return circuit.delayFlag(name, products.late(name, condition));
  }
}
