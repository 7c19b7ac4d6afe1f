package fpngen.hdl.cores.adaptive;

import fpngen.hdl.cores.lowpass.MeanAlongLine;
import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Memory;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Scan;
import fpngen.hdl.stream.Video;
import fpngen.model.design.Design;
import fpngen.model.design.LowPass;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The part of the column pattern that the low-pass filter took for scene, so that no estimate holds
 * it. Filtering the columns' offsets in the same way and adding a share of the result back, frame
 * after frame, inverts the filter (Van Cittert's iteration). The top lines of a frame renew it.
 */
final class LowBand {
  /** Clocks from a beat to its part of the band. */
  static final int LATENCY = 2;

  /** The same, to that part scaled and lifted. */
  static final int BIAS_LATENCY = LATENCY + 2;

  private final Circuit circuit;
  private final Context context;
  private final Design design;
  private final Brief brief;
  private final Type type;
  private final Optional<Memory> memory;
  private final List<Value> lanes;

  LowBand(Circuit parent, Context context, Value column, Brief brief) {
    this.context = context;
    this.brief = brief;
    circuit = parent.child("low_band");
    design = context.design();
    int fraction = Bands.fraction(design) + 1;
    type = Type.signed(design.bits() + 1 + fraction).withFraction(fraction);
    Type word = Type.unsigned(design.pixelsPerClock() * type.width());
    memory =
        window(design)
            .map(any -> circuit.blockRam("band", word, Words.depth(Scan.columnWords(design))));
    lanes =
        memory
            .map(band -> read(band, column))
            .orElse(Collections.nCopies(design.pixelsPerClock(), Value.of(0)));
  }

  /** White noise is this many octaves weaker after the filter. */
  static int octavesLost(Design design) {
    int taps = window(design).map(window -> window.width() / design.bayer().stride()).orElse(1);
    return Integer.numberOfTrailingZeros(taps);
  }

  /** Each lane's value, {@link #LATENCY} clocks after its beat. */
  List<Value> lanes() {
    return lanes;
  }

  /** Each lane's share of the band, plus {@code lift}. The registers are those of a DSP block. */
  List<Value> biases(Value share, Value lift) {
    Value scale = circuit.delay("share", share);
    Value addend = circuit.delay("lift", lift);
    return lanes.stream()
        .map(band -> circuit.delay("scaled", band.times(scale)))
        .map(scaled -> circuit.delay("bias", scaled.plus(addend)))
        .toList();
  }

  /** Filters the columns that come with the beats of {@code video}; returns the clocks it takes. */
  int renew(Video video, List<Bands> columns) {
    return window(design).map(window -> renew(window, video, columns)).orElse(0);
  }

  private List<Value> read(Memory band, Value column) {
    Value stored = band.read(Value.of(true), column);
    Register current = circuit.register("current", stored.type());
    current.when(brief.first(), 0).otherwise(stored);
    return current.unpack(type);
  }

  private int renew(LowPass.Rectangle window, Video video, List<Bands> columns) {
    Type whole = Type.signed(type.width() - 1).withFraction(type.fraction() - 1);
    // The two bands add up to a mean of offsets, which stay within half of white.
    List<Value> offsets =
        columns.stream().map(column -> column.fine().plus(column.smooth()).assume(whole)).toList();
    MeanAlongLine filtered =
        MeanAlongLine.apply(circuit, context, window, video, offsets, type.fraction());
    Scan scan = filtered.scan();
    Value atTop = Tiling.isAtTop(circuit, scan, design);
    memory
        .orElseThrow()
        .write(
            scan.beat().and(atTop).and(brief.settling()),
            scan.columnAddress(circuit, "write", design),
            Value.pack(filtered.means()));
    return filtered.latency();
  }

  /** Only a window with several taps along the line takes any column's offset for scene. */
  private static Optional<LowPass.Rectangle> window(Design design) {
    return design.lowPass() instanceof LowPass.Rectangle window
            && window.width() > design.bayer().stride()
        ? Optional.of(window)
        : Optional.empty();
  }
}
