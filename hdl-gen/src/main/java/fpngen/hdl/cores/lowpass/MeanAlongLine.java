package fpngen.hdl.cores.lowpass;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.pipeline.Pipeline;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Datapath;
import fpngen.hdl.stream.Lane;
import fpngen.hdl.stream.Scan;
import fpngen.hdl.stream.Video;
import fpngen.model.design.LowPass;
import java.util.ArrayList;
import java.util.List;

/**
 * The horizontal half of a {@link RectangleFilter}, for signed values other than pixels.
 *
 * @param scan the beats of the means
 * @param latency clocks from a value to the mean that is centred on it
 */
public record MeanAlongLine(Scan scan, List<Value> means, int latency) {
  /** Filters {@code values}, which come with the beats of {@code in}, to so many fraction bits. */
  public static MeanAlongLine apply(
      Circuit circuit,
      Context context,
      LowPass.Rectangle window,
      Video in,
      List<Value> values,
      int fraction) {
    Axis across = Axis.of(window.width(), context.design().bayer().stride());
    Type type = values.get(0).type();
    List<Lane> lanes = values.stream().map(value -> Lane.of(withSignFlipped(value))).toList();
    SingleRow row = new SingleRow(circuit, new Video(in.marks(), lanes, 0));
    LineWindow line = new LineWindow(circuit, context, across, row);

    Datapath path = context.lowPassDatapath(circuit, line.video());
    Pipeline pipeline = path.pipeline();
    List<Value> means = new ArrayList<>();
    for (Value total : line.sum(pipeline, row.sum(pipeline), path.video()).totals()) {
      Type exact = Type.signed(total.width()).withFraction(type.fraction() + across.shift());
      Value mean = withSignFlipped(total).reinterpret(exact).floor(fraction);
      means.add(pipeline.output("mean" + in.laneSuffix(means.size()), mean));
    }
    Video out = path.finish(path.video());
    return new MeanAlongLine(out.marks().scan(), means, out.latency() + line.reachBeats());
  }

  /** Turns two's complement into an unsigned number that is larger by half its range, and back. */
  private static Value withSignFlipped(Value value) {
    int sign = value.width() - 1;
    return Value.pack(List.of(value.bits(0, sign), value.bit(sign).not()));
  }
}
