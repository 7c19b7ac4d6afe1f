package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Memory;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Delays;
import fpngen.hdl.pipeline.Pipeline;
import fpngen.hdl.stream.Context;
import fpngen.model.design.Design;
import java.util.ArrayList;
import java.util.List;

/**
 * The datapath that turns a tile's levels and history into its next {@link Plan} and its {@link
 * Ballot}. Weights are base-2 logarithms, so the step is a difference and not a quotient.
 */
final class TileJudge {
  private static final int WEIGHT_FRACTION = 10;

  private static final int STEP_WITH_NOTHING_LEARNED = -2;
  private static final int STEP_AFTER_FIRST_VIEW = 2;
  private static final int STEP_AFTER_LOADING = 6;
  private static final int READ_LATENCY = 2;

  /**
   * What a tile remembers.
   *
   * @param lightness minus the weight of all frames so far
   * @param step that of its next lesson
   */
  private record History(Value lightness, Value step) {
    /**
     * A frame's lightness is from 2 to under 4 more than a pixel's bits, and their sum's is at most
     * 2 more or 12 less.
     */
    static List<Type> fields(Design design) {
      long beyond = (design.bits() + 6L) << WEIGHT_FRACTION;
      Type lightness =
          Type.range(-(16L << WEIGHT_FRACTION), beyond - 1).withFraction(WEIGHT_FRACTION);
      return List.of(lightness, Plan.STEP);
    }

    static History unpack(Design design, Value word) {
      List<Value> values = Words.unpack(fields(design), word);
      return new History(values.get(0), values.get(1));
    }

    Value pack(Design design) {
      return Words.pack(fields(design), List.of(lightness, step));
    }
  }

  private final Circuit circuit;
  private final Pipeline pipeline;
  private final Brief brief;
  private final Value first;
  private final Value plan;
  private final Ballot ballot;
  private final int latency;

  TileJudge(
      Circuit parent,
      Context context,
      TileSums sums,
      TileEnergies energies,
      Logarithms.Result levels,
      Brief brief) {
    this.brief = brief;
    circuit = parent.child("tile_judge");
    pipeline = context.correctorPipeline(circuit);
    pipeline.preferFlipFlops();
    first = pipeline.setting("first", brief.first());
    int lag = TileEnergies.LATENCY + levels.latency();
    Value frameEnd = Delays.flagByClocks(circuit, "frame_end", sums.frameEnd(), lag);
    Value wholeFrame = Delays.flagByClocks(circuit, "whole_frame", sums.wholeFrame(), lag);

    Design design = context.design();
    int words = Tiling.words(design);
    Memory histories = circuit.blockRam("histories", Words.type(History.fields(design)), words);
    Value early =
        FlipFlops.byClocks(
            circuit, "tile", energies.views().tile(), levels.latency() - READ_LATENCY);
    Value stored = circuit.delay("history", histories.read(Value.of(true), early));
    Findings.Levels tile = enter(levels);
    Value taught = input("taught", energies.views().taught(), levels.latency());
    History past = History.unpack(design, pipeline.input("history", stored));
    History future = weigh(past, tile, taught);
    Value history = pipeline.output("next_history", future.pack(design));

    Value faded = input("faded", energies.faded(), levels.latency());
    Findings findings = new Findings(tile, faded, pipeline.setting("level", brief.level()));
    Value changed = first.not().and(findings.isNewView());
    Value due = changed.or(future.step().equalTo(0));
    Value step = due.select(future.step(), Plan.NO_STEP);
    plan = pipeline.output("plan", new Plan(step, findings.gains()).pack());
    ballot =
        new Ballot(
            flag("cast", levels.done()),
            passed("tile", early, READ_LATENCY),
            pipeline.output("tile_level", tile.spectrum().fine()),
            pipeline.output("above_level", findings.isAboveLevel()),
            pipeline.output("changed", changed),
            pipeline.output("due", due),
            pipeline.output("supports", changed.and(findings.supports())),
            pipeline.output("objects", changed.and(findings.objects())),
            pipeline.output("falls_short", findings.fallsShort()),
            passed("diagonal", energies.diagonal(), levels.latency()),
            passed("rightwards", energies.rightwards(), levels.latency()),
            flag("frame_end", frameEnd),
            flag("whole_frame", wholeFrame));
    latency = lag + context.build(pipeline).stages();
    histories.write(ballot.cast(), ballot.tile(), history);
  }

  Ballot ballot() {
    return ballot;
  }

  /** The tile's next plan, packed. It is valid while the ballot is cast. */
  Value plan() {
    return plan;
  }

  /** Clocks from a tile's sums to its ballot. */
  int latency() {
    return latency;
  }

  private Findings.Levels enter(Logarithms.Result result) {
    List<Value> levels = new ArrayList<>();
    for (Value level : result.levels()) {
      levels.add(pipeline.input("level" + levels.size(), level));
    }
    return Findings.Levels.of(levels);
  }

  /**
   * Adds the frame's weight, if it was learned from, and finds the share of another like it. A
   * frame weighs the inverse of its residual's root mean square.
   */
  private History weigh(History past, Findings.Levels tile, Value taught) {
    Value lightness = tile.residual().shiftRight(Integer.numberOfTrailingZeros(2 * Level.OCTAVE));
    Value forgotten = share(pipeline.setting("alpha_shift", brief.alphaShift()));
    Value gained = taught.select(share(past.step()).minus(forgotten), Value.of(0));
    // Steps below 2^-10 gain nothing, and a whole step starts afresh: the weight stays in range.
    Value together =
        past.lightness().minus(gained).assume(past.lightness().type()).named("together");

    Value afresh = first.or(taught.and(past.step().equalTo(0)));
    Value empty = tile.spectrum().fine().equalTo(0);
    Value atFirst = empty.select(Value.of(STEP_WITH_NOTHING_LEARNED), Value.of(STEP_AFTER_LOADING));
    Value freshStep = first.select(atFirst, Value.of(STEP_AFTER_FIRST_VIEW));
    Value next = afresh.select(lightness.minus(freshStep), together);
    Value step = lightness.minus(next).floor(0);
    return new History(next, step.saturate(Plan.STEP).named("step"));
  }

  private static Value share(Value shift) {
    return Value.of(1).shiftRight(shift).floor(WEIGHT_FRACTION);
  }

  private Value flag(String name, Value pulse) {
    return pipeline.output(name, pipeline.control(name, pulse));
  }

  private Value passed(String name, Value value, int clocks) {
    return pipeline.output(name, input(name, value, clocks));
  }

  /** Brings in a value that comes so many clocks before the levels. */
  private Value input(String name, Value value, int clocks) {
    return pipeline.input(name, FlipFlops.byClocks(circuit, name, value, clocks));
  }
}
