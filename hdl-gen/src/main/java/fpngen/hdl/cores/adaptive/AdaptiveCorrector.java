package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Knobs;
import fpngen.hdl.stream.Scan;
import fpngen.hdl.stream.Video;
import fpngen.model.design.Design;
import java.util.List;

/**
 * Learns each pixel's offset while the camera moves, and subtracts as much of it as has been proved
 * to be fixed pattern.
 *
 * <p>Pixels pass through {@link Learning}, {@link LookAhead} and {@link Correction}. What they show
 * flows on through sums and {@link Logarithms} to {@link TileJudge}, {@link ColumnJudge} and {@link
 * Jury}, and comes back in the next frame as a {@link Plan} for each tile and one {@link Brief} for
 * all.
 */
public final class AdaptiveCorrector {
  private final Circuit circuit;
  private final Context context;
  private final Design design;
  private final Video in;

  /** Its registers are reset by a restart or a load as well. */
  private final Circuit forgetful;

  private final Jury jury;
  private final Brief brief;
  private final ColumnJudge columnJudge;
  private final Plans plans;
  private final LowBand lowBand;
  private final Correction correction;

  /** Corrects {@code in}, whose lanes carry their high frequencies. */
  public static Video apply(Circuit parent, Context context, Video in) {
    AdaptiveCorrector corrector = new AdaptiveCorrector(parent.child("adaptive"), context, in);
    corrector.judge();
    return corrector.correction.video();
  }

  private AdaptiveCorrector(Circuit circuit, Context context, Video in) {
    this.circuit = circuit;
    this.context = context;
    this.in = in;
    design = context.design();
    Knobs knobs = context.knobs();
    // Loaded estimates need a fresh look as much as none do.
    Value forget = knobs.restart().or(knobs.load());
    // The last frame may still be being judged, so the forgetting lasts until the next one comes.
    Register forgetting = circuit.register("forgetting", Type.BOOL).resetTo(1);
    forgetting.when(forget, 1).elseWhen(in.marks().framed(), 0);
    forgetful = circuit.resetBy(forgetting);

    jury = new Jury(forgetful, context, in.marks());
    brief = jury.brief();
    columnJudge = new ColumnJudge(forgetful, context, brief);
    Scan scan = in.marks().scan();
    Value beat = scan.beats(circuit, "beat", design.beatsPerLine()).value();
    plans = new Plans(circuit, context, scan, beat, brief.first());
    Value column = scan.columnAddress(circuit, "column", design, beat);
    lowBand = new LowBand(circuit, context, column, brief);
    MeanOffset mean = new MeanOffset(forgetful, design);

    Learning learning = new Learning(circuit, context, in, brief, plans);
    Estimated learned = learning.apply(column, lowBand, columnJudge.lowBandShare(), mean);
    LookAhead window = new LookAhead(circuit, context, learned);
    ColumnMeans columns = new ColumnMeans(circuit, design, window.centre(), brief.first());
    correction = new Correction(circuit, context, window, columns, columnJudge.gains());

    int renewal = lowBand.renew(correction.entering(), columns.lanes());
    // The second line reads the low band that the first has just renewed.
    context.requireLinePeriod(correction.entering().latency() - in.latency() + renewal + 1);
  }

  private void judge() {

    TileSums sums = new TileSums(circuit, design, correction);
    Views views = new Views(circuit, design, sums, brief);
    TileEnergies tile = TileEnergies.of(circuit, sums, views);
    Logarithms.Batch columns =
        ColumnEnergies.of(circuit, context, correction, in.marks().scan(), lowBand);
    Logarithms logarithms = new Logarithms(circuit, context, List.of(tile.batch(), columns));

    TileJudge judge =
        new TileJudge(circuit, context, sums, tile, logarithms.of(tile.batch()), brief);
    plans.write(judge.ballot().cast(), judge.ballot().tile(), judge.plan());
    views.hear(judge.ballot());
    Presence presence = Presence.of(forgetful, design, correction);
    Jury.Verdict verdict = jury.hear(judge.ballot(), presence);
    int columnClocks = columnJudge.judge(logarithms.of(columns).levels(), presence, verdict);

    int tail = sums.latency() + judge.latency();
    context.frameGap().require(tail + Jury.LATENCY);
    // Lines below the last whole tile read the plans that the line above them has just caused.
    int planned =
        correction.video().latency() - in.latency() + tail + Tiling.beats(design) + Plans.LEAD;
    context.requireLinePeriod(Math.max(planned, columnClocks));
  }
}
