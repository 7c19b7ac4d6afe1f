package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Memory;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Scan;
import fpngen.model.design.Design;

/**
 * The tiles' plans, and the one that governs each beat. Pixels beyond the last whole tile keep its
 * plan, and lines below the last whole row read that row again.
 */
final class Plans {
  /** Clocks from a beat to its plan. */
  static final int LATENCY = 1;

  /** A plan must be written this many clocks before its tile's first beat. */
  static final int LEAD = 4;

  private final Circuit circuit;
  private final Design design;
  private final Memory memory;
  private final Register current;

  /** While {@code first} is 1 the memory holds nothing yet, and every plan is all zeros. */
  Plans(Circuit parent, Context context, Scan scan, Value beat, Value first) {
    circuit = parent.child("plans");
    design = context.design();
    Type word = Words.type(Plan.FIELDS);
    memory = circuit.blockRam("plans", word, Tiling.words(design));

    Value entering = circuit.wire("entering", scan.beat().and(atWholeTile(scan, beat, context)));
    Value next = memory.read(Value.of(true), nextAddress(scan, context, entering));
    current = circuit.register("current", word);
    current.when(first, 0).elseWhen(entering, next);
    context.lineGap().require(LEAD + 2);
  }

  /** The plan, packed, {@link #LATENCY} clocks after each beat. */
  Value current() {
    return current;
  }

  void write(Value enable, Value address, Value packedPlan) {
    memory.write(enable, address, packedPlan);
  }

  /** 1 while the next beat is the first of a whole tile. */
  private Value atWholeTile(Scan scan, Value beat, Context context) {
    int places = Integer.numberOfTrailingZeros(Tiling.beats(design));
    Value leaving = beat.bits(0, places).equalTo(Tiling.beats(design) - 1);
    Value column = beat.shiftRight(places).floor(0);
    Value anotherFits = isNotLast("another_column", column, context.knobs().width());
    Register atTile = circuit.register("at_whole_tile", Type.BOOL).resetTo(1);
    atTile.when(scan.lineEnd(), 1).elseWhen(scan.beat(), leaving.and(anotherFits));
    return atTile;
  }

  private Value nextAddress(Scan scan, Context context, Value entering) {
    Value line = scan.lines(circuit, "line", Math.max(design.size().height(), Tiling.SIDE)).value();
    Value anotherFits = isNotLast("another_row", Tiling.along(line), context.knobs().height());
    Value rowEnds = line.bits(0, Tiling.SIDE_LOG2).equalTo(Tiling.SIDE - 1);
    Value movingDown = circuit.delay("moving_down", rowEnds.and(anotherFits));
    Value nextRow = circuit.delayFlag("next_row", scan.lineEnd().and(movingDown));
    Value sameRow = circuit.delayFlag("same_row", scan.lineEnd().and(movingDown.not()));
    Value nextFrame = circuit.delayFlag("next_frame", scan.frameEnd());

    Register address = circuit.register("address", memory.addressType()).resetTo(0);
    Register rowStart = circuit.register("row_start", memory.addressType()).resetTo(0);
    rowStart.when(nextFrame, 0).elseWhen(nextRow, address);
    address
        .when(nextFrame, 0)
        .elseWhen(sameRow, rowStart)
        .elseWhen(entering, address.plus(1).wrap(address.type()));
    return address;
  }

  /** Whether another whole tile follows this whole one along a side, one clock late. */
  private Value isNotLast(String name, Value tile, Value sideLength) {
    Value last = circuit.delay(name + "_last", Tiling.along(sideLength).minus(1));
    return circuit.delay(name, tile.equalTo(last).not());
  }
}
