package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.pipeline.Pipeline;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Marks;
import fpngen.hdl.stream.StoredDatapath;
import fpngen.hdl.stream.Video;
import fpngen.model.design.Design;
import fpngen.model.memory.Region;
import java.util.ArrayList;
import java.util.List;

/** The datapath that updates each pixel's estimate, and turns the old one into an offset. */
final class Learning {
  /** Fraction bits of the terms that make up an offset. */
  private static final int OFFSET_FRACTION = 2;

  private static final int RATE_FRACTION = 12;
  private static final int DITHER_FRACTION = 4;
  private static final int CLIPPED_RUN = 4;

  /** The video waits this long, so that the low band is in flip-flops when the store answers. */
  private static final int LEAD = 2;

  private final Circuit circuit;
  private final Context context;
  private final Design design;
  private final Brief brief;
  private final StoredDatapath path;
  private final Pipeline pipeline;
  private final Video video;
  private final Plan plan;
  private final List<Value> estimates = new ArrayList<>();
  private final List<Value> clipped;

  Learning(Circuit parent, Context context, Video early, Brief brief, Plans plans) {
    this.context = context;
    this.brief = brief;
    circuit = parent.child("learning");
    design = context.design();

    path =
        new StoredDatapath(
            circuit, context, Region.ESTIMATES, FlipFlops.byClocks(circuit, early, LEAD));
    pipeline = path.pipeline();
    pipeline.preferFlipFlops();
    video = path.video();
    plan = Plan.unpack(aligned("plan", plans.current(), Plans.LATENCY));
    clipped = clippedRuns();
    Type type = Type.signed(design.estimatorBits()).withFraction(design.estimatorFraction());
    for (int lane = 0; lane < video.lanes().size(); lane++) {
      estimates.add(path.word(lane).reinterpret(type));
    }
  }

  /**
   * Finishes the datapath. Each offset gets a {@code share} of the low band, and loses the mean.
   */
  Estimated apply(Value column, LowBand lowBand, Value share, MeanOffset mean) {
    List<Value> offsets = new ArrayList<>();
    for (Value offset : offsets(lowBand, share, mean)) {
      offsets.add(pipeline.output("offset" + video.laneSuffix(offsets.size()), offset));
    }
    Gains gains = plan.gains().onlyIf(pipeline.setting("correcting", brief.correcting()));
    Estimated rest =
        new Estimated(video, aligned("column", column, 0), List.of(), learn(), clipped, gains)
            .map(pipeline::output);
    Video out = path.finish(video.lanes());
    mean.observe(out.marks(), offsets, brief);
    List<Value> whole = offsets.stream().map(offset -> offset.floor(0)).toList();
    return new Estimated(out, rest.column(), whole, rest.residuals(), rest.clipped(), rest.gains());
  }

  /** Writes the new estimates back, and returns the residuals. */
  private List<Value> learn() {
    Value learning = pipeline.setting("learning", brief.learning());
    Value dither = pipeline.setting("dither", brief.dither());
    List<Value> updated = new ArrayList<>();
    List<Value> residuals = new ArrayList<>();
    for (Value estimate : estimates) {
      int lane = updated.size();
      Value error = video.lanes().get(lane).high().minus(estimate).named("error");
      Value unclipped = clipped.get(lane).not();
      updated.add(moved(estimate, lesson(error, learning.and(unclipped)), dither));
      // It exceeds white only for a pixel and an estimate at opposite extremes, and then may wrap.
      Value residual = error.floor(0).wrap(Type.signed(design.bits() + 1));
      residuals.add(video.marks().sound().and(unclipped).select(residual, Value.of(0)));
    }
    path.writeBack(context.knobs().freeze().not(), updated);
    return residuals;
  }

  /** The error, shifted by the plan's step: in a DSP block if it fits one. */
  private Value lesson(Value error, Value teaches) {
    if (error.width() <= Products.FACTOR_BITS) {
      return error.times(teaches.shiftRight(plan.step()).floor(RATE_FRACTION).named("rate"));
    }
    Value moves = teaches.and(plan.step().atMost(RATE_FRACTION));
    return moves.select(error.shiftRight(plan.step()), Value.of(0));
  }

  /** Adds {@code change} to an estimate, with the dither below its lowest bit to round the sum. */
  private static Value moved(Value estimate, Value change, Value dither) {
    int fraction = estimate.type().fraction();
    Type extended =
        Type.signed(estimate.width() + DITHER_FRACTION).withFraction(fraction + DITHER_FRACTION);
    Value sum = change.plus(Value.pack(List.of(dither, estimate)).reinterpret(extended));
    // The new estimate lies between the old one and the sample, so it cannot overflow.
    return sum.floor(fraction).assume(estimate.type()).named("next_estimate");
  }

  private List<Value> offsets(LowBand lowBand, Value share, MeanOffset mean) {
    Type type = Type.signed(design.bits() + OFFSET_FRACTION).withFraction(OFFSET_FRACTION);
    List<Value> offsets = new ArrayList<>();
    for (Value exact : lowBand.biases(share, mean.lift())) {
      int lane = offsets.size();
      String name = "bias" + video.laneSuffix(lane);
      Value bias = aligned(name, exact.floor(OFFSET_FRACTION), LowBand.BIAS_LATENCY);
      Value offset = estimates.get(lane).floor(OFFSET_FRACTION).plus(bias);
      offsets.add(video.marks().sound().select(offset.saturate(type), Value.of(0)));
    }
    return offsets;
  }

  /** Brings in a value that is {@code latency} clocks behind its beat, as the store's word is. */
  private Value aligned(String name, Value outside, int latency) {
    return pipeline.input(
        name, FlipFlops.byClocks(circuit, name, outside, LEAD + path.readLatency() - latency));
  }

  /** For each lane, whether it and up to three before it in its plane are all black or white. */
  private List<Value> clippedRuns() {
    Marks marks = video.marks();
    int stride = design.bayer().stride();
    int lanes = video.lanes().size();
    List<Value> railed = new ArrayList<>();
    for (Value pixel : video.pixels()) {
      railed.add(pixel.equalTo(0).or(pixel.equalTo((1 << design.bits()) - 1)));
    }
    while (railed.size() < lanes + (CLIPPED_RUN - 1) * stride) {
      Register earlier = pipeline.body().register("railed_earlier", Type.BOOL).resetTo(1);
      earlier.when(marks.lineEnd(), 1).elseWhen(marks.framed(), railed.get(lanes - 1));
      railed.add(0, earlier);
    }
    List<Value> runs = new ArrayList<>();
    for (int lane = 0; lane < lanes; lane++) {
      Value run = Value.of(true);
      for (int tap = 0; tap < CLIPPED_RUN; tap++) {
        run = run.and(railed.get(lane + tap * stride));
      }
      runs.add(run);
    }
    return runs;
  }
}
