package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Delays;
import fpngen.hdl.stream.Marks;
import fpngen.model.design.Design;
import java.util.List;

/**
 * Brings the offsets' mean to zero, by feedback from one frame to the next.
 *
 * <p>One DSP block does it all. It counts the offsets down, scaled so that a whole frame of them
 * moves it by 3/8 to 3/4 of their mean.
 */
final class MeanOffset {
  private static final int FRACTION = 8;
  private static final Value LOOP_GAIN = Value.nearest(-0.75, 2);

  /** What the floor of an offset takes from it on average. */
  private static final Value FLOOR_LOSS = Value.nearest(0.375, 3);

  private final Circuit circuit;
  private final int pixelsLog2;
  private final Register lift;

  MeanOffset(Circuit parent, Design design) {
    circuit = parent.child("mean_offset");
    pixelsLog2 = Integer.SIZE - Integer.numberOfLeadingZeros(design.size().pixels() - 1);
    lift = circuit.register("lift", typeWith(design.bits() + 3, FRACTION)).resetTo(0);
  }

  /** What to add to each estimate: minus the mean, plus what the floor will take. */
  Value lift() {
    return lift;
  }

  /** Takes each lane's offset before its floor. */
  void observe(Marks marks, List<Value> offsets, Brief brief) {
    Value sum = circuit.delay("beat_sum", Value.sum(offsets));
    Value counts = circuit.delayFlag("counts", marks.sound().and(brief.settling()));
    Value excess = circuit.delay("excess", sum.minus(FLOOR_LOSS.times(offsets.size())));
    Value gain = circuit.delay("gain", counts.select(LOOP_GAIN, Value.of(0)));
    boolean fits = excess.width() <= Products.FACTOR_BITS;
    Value change = circuit.delay("change", fits ? excess.times(gain) : excess.timesInFabric(gain));

    Type type = typeWith(lift.width() - FRACTION + pixelsLog2, change.type().fraction());
    Register total = circuit.register("total", type).resetTo(0);
    total.set(total.plus(change).assume(type));
    Value settled = Delays.flagByClocks(circuit, "frame_end", marks.frameEnd(), 4);
    lift.when(settled, total.shiftRight(pixelsLog2).floor(FRACTION));
  }

  private static Type typeWith(int wholeBits, int fraction) {
    return Type.signed(wholeBits + fraction).withFraction(fraction);
  }
}
