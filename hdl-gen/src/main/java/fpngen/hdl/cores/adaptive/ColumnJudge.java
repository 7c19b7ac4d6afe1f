package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.pipeline.Pipeline;
import fpngen.hdl.stream.Context;
import java.util.List;

/**
 * Decides how much of the columns' offsets to subtract, for the whole sensor at once.
 *
 * <p>Under vertical motion, vertical stripes in the scene are the same video as column noise. So
 * the columns are believed only up to the pixels' own level, which bounds the harm by the gain,
 * until sideways motion has proved them stronger.
 *
 * <p>Its datapath's inputs hold still from a frame's top lines on, and the verdict takes its
 * outputs.
 */
final class ColumnJudge {
  /** With the tolerance of the gains, this lets columns a fifth stronger than the pixels pass. */
  private static final int BELOW_PIXELS = 2;

  private static final int MOST_TILT = Level.OCTAVE;
  private static final int SHARE_FRACTION = 5;

  /** The low band is 30/32 at most, so that it amplifies a ghost 16 times at most. */
  private static final int MOST_SHARE = 30;

  /** The level is of the fine band, which has 23/32 of all the energy. */
  private static final int FINE_BAND_LOSS = Level.OCTAVE / 2;

  private final Circuit circuit;
  private final Context context;
  private final Brief brief;
  private final Pipeline pipeline;
  private final Register fineGain;
  private final Register smoothGain;
  private final Register share;
  private final Register proved;
  private final Register absent;
  private final Gains gains;

  ColumnJudge(Circuit parent, Context context, Brief brief) {
    this.context = context;
    this.brief = brief;
    circuit = parent.child("column_judge");
    pipeline = context.correctorPipeline(circuit);
    pipeline.preferFlipFlops();

    absent = circuit.register("absent", Type.BOOL).resetTo(0);
    // Loaded estimates count in full until the columns have been measured.
    fineGain = circuit.register("fine_gain", Gains.TYPE).resetTo(1);
    smoothGain = circuit.register("smooth_gain", Gains.TYPE).resetTo(1);
    share = circuit.register("share", Type.range(0, MOST_SHARE)).resetTo(0);
    proved = circuit.register("proved", Type.BOOL).resetTo(0);
    Gains allowed = new Gains(fineGain, smoothGain).onlyIf(brief.correcting().or(proved));
    gains = allowed.map((name, gain) -> circuit.delay("usable_" + name, gain));
  }

  Gains gains() {
    return gains;
  }

  /** How much of the {@link LowBand} to add. */
  Value lowBandShare() {
    return share.shiftRight(SHARE_FRACTION);
  }

  /** Takes the levels of {@link ColumnEnergies}, and returns the clocks that it needs with them. */
  int judge(List<Value> levels, Presence presence, Jury.Verdict verdict) {
    Value deciding = circuit.wire("deciding", verdict.given().and(brief.first().not()));
    absent.when(deciding, presence.columnsAbsent());
    Value fine = levels.get(0);
    Register believed = circuit.register("believed", fine.type()).resetTo(0);

    Spectrum spectrum =
        new Spectrum(pipeline.input("fine", fine), pipeline.input("smooth", levels.get(1)));
    Value scale = lineOverTile(levels.get(3));
    Value bound = bound(believed, scale);
    Value beyond = spectrum.fine().minus(bound);
    Value covered = beyond.lessThan(0);
    Value level = covered.select(spectrum.fine(), bound).named("level");
    Gains next = new Spectrum(beyond, spectrum.smooth().minus(level)).gains().map(pipeline::output);
    fineGain.when(deciding, next.fine());
    smoothGain.when(deciding, next.smooth());

    Value noiseLike = pipeline.output("noise_like", spectrum.tiltIsUnder(MOST_TILT));
    Value proves = verdict.sideways().and(absent.not()).and(noiseLike);
    Value believing = deciding.and(proves.or(pipeline.output("covered", covered)));
    believed.when(believing, fine);
    Value usable = Level.isCorrectable(spectrum.fine().minus(scale));
    proved.when(believing, pipeline.output("usable", usable));

    adjustShare(deciding.and(brief.settling()), pipeline.input("low", levels.get(2)).minus(level));
    return context.build(pipeline).stages();
  }

  /** The level up to which the columns are believed: the pixels', or their own while they show. */
  private Value bound(Value believed, Value scale) {
    Value fromPixels = pipeline.input("pixel_level", brief.level()).plus(scale.minus(BELOW_PIXELS));
    Value own = pipeline.input("believed", believed);
    Value ownCounts = pipeline.input("absent", absent).not().and(own.greaterThan(fromPixels));
    return ownCounts.select(own, fromPixels);
  }

  /** The share grows while the low band is no stronger than the columns' noise would make it. */
  private void adjustShare(Value enable, Value lowAboveLevel) {
    int expected = FINE_BAND_LOSS - Level.OCTAVE * LowBand.octavesLost(context.design());
    Value quiet = pipeline.output("quiet", Level.isUnder(lowAboveLevel, expected));
    Value atLimit = quiet.select(share.equalTo(MOST_SHARE), share.equalTo(0));
    Value change = quiet.select(Value.of(1), Value.of(-1));
    share.when(enable.and(atLimit.not()), share.plus(change).assume(share.type()));
  }

  /** Sums are over a line and not a tile, which raises their levels by this. */
  private Value lineOverTile(Value columns) {
    Value inside = columns.isConstant() ? columns : pipeline.input("columns", columns);
    return inside.minus(2L * Tiling.SIDE_LOG2 * Level.OCTAVE);
  }
}
