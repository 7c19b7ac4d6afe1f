package fpngen.model.design;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects the options of a {@link Design}; those left out take their defaults. */
public final class DesignBuilder {
  private Method method = Method.B;
  private @Nullable LowPass lowPass;
  private Size size = new Size(1280, 720);
  private int bits = 10;
  private @Nullable Integer alphaShift;
  private int columnAlphaShift = 12;
  private @Nullable Integer estimatorBits;
  private @Nullable Integer columnEstimatorBits;
  private @Nullable Depth depth;
  private VideoPort video = VideoPort.SYNC;
  private MemoryPort memory = MemoryPort.NPI;
  private ControlPort control = ControlPort.NONE;
  private Bayer bayer = Bayer.NONE;
  private int pixelsPerClock = 1;
  private int cacheBursts = 8;
  private long baseAddress;
  private Blanking blanking = Blanking.COMMON;
  private boolean calibrated;
  private @Nullable Captures captures;

  DesignBuilder() {}

  DesignBuilder(Design design) {
    method = design.method();
    lowPass = design.lowPass();
    size = design.size();
    bits = design.bits();
    alphaShift = design.alphaShift();
    columnAlphaShift = design.columnAlphaShift();
    estimatorBits = design.estimatorBits();
    columnEstimatorBits = design.columnEstimatorBits();
    depth = design.depth();
    video = design.video();
    memory = design.memory();
    control = design.control();
    bayer = design.bayer();
    pixelsPerClock = design.pixelsPerClock();
    cacheBursts = design.cacheBursts();
    baseAddress = design.baseAddress();
    blanking = design.blanking();
    calibrated = design.calibrated();
    captures = design.captures().orElse(null);
  }

  public DesignBuilder method(Method value) {
    method = value;
    return this;
  }

  public DesignBuilder lowPass(LowPass value) {
    lowPass = value;
    return this;
  }

  public DesignBuilder size(Size value) {
    size = value;
    return this;
  }

  public DesignBuilder bits(int value) {
    bits = value;
    return this;
  }

  public DesignBuilder alphaShift(int value) {
    alphaShift = value;
    return this;
  }

  public DesignBuilder columnAlphaShift(int value) {
    columnAlphaShift = value;
    return this;
  }

  public DesignBuilder estimatorBits(int value) {
    estimatorBits = value;
    return this;
  }

  public DesignBuilder columnEstimatorBits(int value) {
    columnEstimatorBits = value;
    return this;
  }

  public DesignBuilder depth(Depth value) {
    depth = value;
    return this;
  }

  public DesignBuilder video(VideoPort value) {
    video = value;
    return this;
  }

  public DesignBuilder memory(MemoryPort value) {
    memory = value;
    return this;
  }

  public DesignBuilder control(ControlPort value) {
    control = value;
    return this;
  }

  public DesignBuilder bayer(Bayer value) {
    bayer = value;
    return this;
  }

  public DesignBuilder pixelsPerClock(int value) {
    pixelsPerClock = value;
    return this;
  }

  public DesignBuilder cacheBursts(int value) {
    cacheBursts = value;
    return this;
  }

  public DesignBuilder baseAddress(long value) {
    baseAddress = value;
    return this;
  }

  public DesignBuilder blanking(Blanking value) {
    blanking = value;
    return this;
  }

  public DesignBuilder calibrated(boolean value) {
    calibrated = value;
    return this;
  }

  public DesignBuilder captures(Captures value) {
    captures = value;
    return this;
  }

  /** Validates the options and returns the design. */
  public Design build() {
    // The paper's 16 and 20 bits suit pixels of up to 10; deeper pixels keep the same fraction.
    int extraBits = Math.max(0, bits - 10);
    return new Design(
        method,
        lowPass != null ? lowPass : defaultLowPass(),
        size,
        bits,
        alphaShift != null ? alphaShift : defaultAlphaShift(),
        columnAlphaShift,
        estimatorBits != null ? estimatorBits : 16 + extraBits,
        columnEstimatorBits != null ? columnEstimatorBits : 20 + extraBits,
        depth != null ? depth : defaultDepth(),
        video,
        memory,
        control,
        bayer,
        pixelsPerClock,
        cacheBursts,
        baseAddress,
        blanking,
        calibrated,
        Optional.ofNullable(captures));
  }

  private LowPass defaultLowPass() {
    return method == Method.ADAPTIVE
        ? new LowPass.Rectangle(32, 16)
        : new LowPass.Rectangle(64, 32);
  }

  /** The adaptive pipeline's seven datapaths differ too much in length to share a depth. */
  private Depth defaultDepth() {
    return method == Method.ADAPTIVE ? new Depth.Fmax(200) : new Depth.Stages(6, 4);
  }

  /** The adaptive pipeline starts fast whatever its alpha, so it can afford a longer memory. */
  private int defaultAlphaShift() {
    return method == Method.ADAPTIVE ? 10 : 8;
  }
}
