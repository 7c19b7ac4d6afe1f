package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.pipeline.Pipeline;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Datapath;
import fpngen.hdl.stream.Lane;
import fpngen.hdl.stream.Video;
import fpngen.model.design.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The datapath that splits each offset into four bands, fine or smooth and of the column or of the
 * pixel, and subtracts each as far as its gain allows. It also works out the evidence's {@link
 * Factors}.
 */
final class Correction {
  private final Circuit circuit;
  private final Design design;
  private final Pipeline pipeline;
  private final Video entering;
  private final List<Factors> factors = new ArrayList<>();
  private final Video video;

  Correction(
      Circuit parent, Context context, LookAhead window, ColumnMeans columns, Gains columnGains) {
    circuit = parent.child("correction");
    design = context.design();
    entering = FlipFlops.byClocks(circuit, window.centre().video(), ColumnMeans.LATENCY);
    Datapath path = context.correctorDatapath(circuit, entering);
    pipeline = path.pipeline();
    pipeline.preferFlipFlops();
    Estimated in = window.centre().map(this::input);
    Neighbours neighbours = new Neighbours(pipeline.body(), input("advance", window.advance()));
    List<Value> before = neighbours.earlier("residual", in.residuals(), design.bayer().stride());
    List<Bands> bands = bands(window, neighbours, in.offsets());
    List<ColumnMeans.Split> splits = columns.split(pipeline, bands, path.video().marks().sound());
    Gains ofColumns = columnGains.map((name, gain) -> pipeline.setting("column_" + name, gain));

    List<Lane> lanes = new ArrayList<>();
    for (Lane lane : path.video().lanes()) {
      int index = lanes.size();
      ColumnMeans.Split split = splits.get(index);
      Value pixel = lane.pixel().minus(weighed(split, ofColumns, in.gains()));
      Value corrected = pixel.saturate(Type.unsigned(design.bits())).named("corrected");
      lanes.add(lane.corrected(in.clipped().get(index).select(lane.pixel(), corrected)));

      Value residual = in.residuals().get(index);
      Value detail = residual.minus(before.get(index)).named("detail");
      String suffix = entering.laneSuffix(index);
      factors.add(
          Factors.of(lane.pixel(), residual, detail, bands.get(index).fine(), split)
              .map((name, factor) -> pipeline.output(name + "_factor" + suffix, factor)));
    }

    video = path.finish(path.video().withLanes(lanes));
  }

  /** The stream as it meets its columns. */
  Video entering() {
    return entering;
  }

  Video video() {
    return video;
  }

  /** One of the factors, in each lane of the beat that is on {@link #video}. */
  List<Value> each(Function<Factors, Value> factor) {
    return factors.stream().map(factor).toList();
  }

  private Value input(String name, Value value) {
    return pipeline.input(name, FlipFlops.byClocks(circuit, name, value, ColumnMeans.LATENCY));
  }

  private List<Value> inputs(String name, List<Value> taps) {
    return IntStream.range(0, taps.size())
        .mapToObj(tap -> input(name + tap, taps.get(tap)))
        .toList();
  }

  /** Splits each offset with the filter (1 2 2 2 1) / 8, which is (1 1) * (1 1) * (1 0 1) / 8. */
  private List<Bands> bands(LookAhead window, Neighbours neighbours, List<Value> offsets) {
    int stride = design.bayer().stride();
    List<Value> pairs = neighbours.sums("offset", inputs("ahead", window.offsetsAhead()), stride);
    List<Value> triples = neighbours.sums("pair", pairs, stride);
    List<Value> sums = neighbours.sums("triple", triples, 2 * stride);
    List<Bands> lanes = new ArrayList<>();
    for (Value sum : neighbours.earlier("sum", sums, window.pixels() - LookAhead.REACH * stride)) {
      Value smooth = sum.shiftRight(3).floor(Bands.fraction(design)).named("smooth");
      lanes.add(new Bands(offsets.get(lanes.size()).minus(smooth).named("fine"), smooth));
    }
    return lanes;
  }

  /** In two pairs, because a DSP block can add one product to its own. */
  private static Value weighed(ColumnMeans.Split split, Gains ofColumns, Gains ofPixels) {
    return split.column().weighed(ofColumns).plus(split.pixel().weighed(ofPixels)).round(0);
  }
}
