package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Marks;
import fpngen.hdl.stream.Video;
import java.util.List;

/**
 * Delays a stream until the offsets of the next two pixels in each plane have arrived.
 *
 * <p>It stands still in a gap within a line, and runs freely otherwise. So it empties itself in the
 * line blanking, whose offsets are the zeros beyond each end of a line.
 */
final class LookAhead {
  /** Neighbours on each side, in a pixel's own plane. */
  static final int REACH = 2;

  private final Circuit circuit;
  private final int beats;
  private final Value advance;
  private final Estimated centre;
  private final List<Value> offsetsAhead;

  LookAhead(Circuit parent, Context context, Estimated in) {
    circuit = parent.child("look_ahead");
    int lanes = in.offsets().size();
    int stride = context.design().bayer().stride();
    int reach = REACH * stride;
    beats = (reach + lanes - 1) / lanes;
    context.lineGap().require(beats);
    advance = advance(in.video().marks());

    offsetsAhead = in.offsets();
    Video video = in.video().map((name, mark) -> mark, this::delayed);
    Estimated delayed = in.map(this::delayed);
    centre = delayed.with(video.withMarks(delayed(in.video().marks())).later(beats));
  }

  /** The delayed stream. */
  Estimated centre() {
    return centre;
  }

  /** The offsets as they come in, {@link #pixels} ahead of the centre. */
  List<Value> offsetsAhead() {
    return offsetsAhead;
  }

  int pixels() {
    return beats * offsetsAhead.size();
  }

  /** 1 whenever the stream moves on. */
  Value advance() {
    return advance;
  }

  private Value advance(Marks marks) {
    Register midLine = circuit.register("mid_line", Type.BOOL).resetTo(0);
    midLine.when(marks.lineEnd(), 0).elseWhen(marks.framed(), 1);
    Value anyMark = marks.active().or(marks.hsync()).or(marks.vsync()).or(marks.lineEnd());
    return circuit.wire("advance", anyMark.or(midLine.not()));
  }

  private Value delayed(String name, Value value) {
    return FlipFlops.bySteps(circuit, name, advance, value, beats);
  }

  private Marks delayed(Marks in) {
    Marks held = in;
    Value blind = Value.of(false);
    for (int beat = 1; beat <= beats; beat++) {
      // A pixel cannot be corrected if a fault has taken one of its neighbours.
      blind = blind.or(held.framed().and(held.spoiled())).or(held.scan().abandoned());
      held = held.map(this::stepLater);
    }
    // A sync pulse that has to wait grows longer, rather than being cut in two.
    return new Marks(
        held.vsync(),
        held.hsync(),
        held.active().and(advance),
        held.tlast(),
        held.framed().and(advance),
        held.spoiled().or(blind),
        held.lineEnd().and(advance),
        held.frameEnd().and(advance));
  }

  private Value stepLater(String name, Value mark) {
    if (mark.isConstant()) {
      return mark;
    }
    Register later = circuit.register(name, Type.BOOL).resetTo(0);
    later.when(advance, mark);
    return later;
  }
}
