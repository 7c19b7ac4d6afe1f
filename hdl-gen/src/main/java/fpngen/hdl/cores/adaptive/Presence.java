package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Counter;
import fpngen.hdl.stream.Marks;
import fpngen.model.design.Design;
import java.util.List;

/**
 * The signs of two sums over the whole frame, which tell whether the offsets show in it. They hold
 * from shortly after one frame's end until the next one's.
 *
 * @param columnsAbsent most of the columns' fine band is not in the picture
 * @param showsWhereChanged the offsets' fine band stays where the picture has changed most, as a
 *     sensor's pattern does. Grain in the scene is hidden there, by whatever passes in front of it.
 */
record Presence(Value columnsAbsent, Value showsWhereChanged) {
  /** One frame's vote on the pixels is noisy, so they add up, and halve this often. */
  private static final int HALF_LIFE = 16;

  /** The sums start afresh when {@code parent} is reset. */
  static Presence of(Circuit parent, Design design, Correction correction) {
    Circuit circuit = parent.child("presence");
    Products products = new Products(circuit, design);
    Marks marks = correction.video().marks();
    long beats = (long) design.beatsPerLine() * design.size().height();
    Value closed = circuit.delayFlag("closed", products.late("frame_end", marks.frameEnd()));

    Value sound = products.late("sound", marks.sound());

    List<Value> columns = correction.each(lane -> lane.column().fine());
    Value columnTerms = products.of("column", columns, correction.each(Factors::columnShown));
    Value inColumns = products.total("in_columns", columnTerms, beats, sound, closed);

    Value votes =
        products.of("vote", correction.each(Factors::residual), correction.each(Factors::vote));
    Value hidden = pooled(circuit, votes, beats, sound, closed);
    return new Presence(
        circuit.hold("columns_absent", closed, inColumns.lessThan(0)),
        circuit.hold("shows_where_changed", closed, hidden.lessThan(0)));
  }

  private static Value pooled(Circuit circuit, Value votes, long beats, Value add, Value closed) {
    Value frame = new Counter(circuit, "frame", HALF_LIFE, closed, Value.of(false)).value();
    Register halving = circuit.register("halving", Type.BOOL).resetTo(0);
    halving.when(add, 0).elseWhen(closed, frame.equalTo(HALF_LIFE - 1));

    Register sum = circuit.register("hidden", votes.times(2 * HALF_LIFE * beats).type()).resetTo(0);
    Value half = circuit.delay("halved", sum.shiftRight(1).floor(0));
    sum.when(add, halving.select(half, sum).plus(votes).assume(sum.type()));
    return sum;
  }
}
