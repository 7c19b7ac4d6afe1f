package fpngen.model.design;

import java.util.List;
import java.util.Optional;

/**
 * Every option of a design, under the one name that flags, design files and manifests share. {@link
 * DesignChoices} holds their values.
 */
public enum DesignOption implements Choice {
  PIPELINE(Method.class, "The correction; none only calibrates or converts. Default: b."),
  LOWPASS("WxH|line", "The low-pass window, in powers of two. Default: 64x32 (adaptive: 32x16)."),
  SIZE("WxH", "Frame size, up to 4096x4096. Default: the input's, or 1280x720."),
  BITS("N", "Bits in a sample, 8 to 16. Default: the input's, or 10."),
  ALPHA_SHIFT("N", "A pixel's estimate learns at the rate 2^-N. Default: 8 (adaptive: 10)."),
  COLUMN_ALPHA_SHIFT("N", "A column's estimate learns at the rate 2^-N. Default: 12."),
  ESTIMATOR_BITS("N", "Width of a pixel's estimate. Default: 16, and more above 10 bits."),
  COLUMN_ESTIMATOR_BITS("N", "Width of a column's estimate. Default: 20, and more above 10 bits."),
  STAGES("LOWPASS,CORRECTOR", "Pipeline depths. Default: 6,4 (adaptive: --fmax 200)."),
  FMAX("MHZ", "Instead of --stages: the fewest that reach this estimated clock rate."),
  VIDEO(VideoPort.class, "The video ports. Default: sync."),
  MEMORY(MemoryPort.class, "Where per-pixel state lives. Default: npi."),
  CONTROL(ControlPort.class, "The register bus. Default: none."),
  BAYER(Bayer.class, "The colour mosaic. Default: none."),
  PIXELS_PER_CLOCK("1|2|4", "Pixels in each clock. Default: 1."),
  CACHE_BURSTS("N", "SDRAM bursts cached in each direction. Default: 8."),
  BASE_ADDRESS("0xHEX", "Where the core's SDRAM starts, after reset. Default: 0."),
  BLANKING("CLOCKS,LINES", "The source's least idle time a line and a frame. Default: 280,28."),
  CALIBRATED("true|false", "Apply dark and gain maps before the pipeline."),
  CAPTURES("N", "Pipeline hdr: non-destructive reads in each exposure."),
  ELECTRONS_PER_COUNT("E", "Pipeline hdr: the conversion gain. Default: 1."),
  READ_NOISE("E", "Pipeline hdr: noise of each read, in electrons. Default: 60."),
  RESET_NOISE("E", "Pipeline hdr: noise of the reset level, in electrons. Default: 62."),
  SATURATION("COUNTS", "Pipeline hdr: the count of a full pixel. Default: white."),
  BLACK_LEVEL("COUNTS", "Pipeline hdr: the count of an empty pixel. Default: 0."),
  TARGET(Target.class, "Where timing is found. Default: xc6slx150t-3, estimated.");

  private final String syntax;
  private final String help;
  private final boolean enumerated;

  DesignOption(String syntax, String help) {
    this.syntax = syntax;
    this.help = help;
    this.enumerated = false;
  }

  DesignOption(Class<? extends Choice> choices, String help) {
    this.syntax = String.join("|", OptionText.labels(choices));
    this.help = help;
    this.enumerated = true;
  }

  /** The name on the command line, such as {@code --alpha-shift}. */
  public String flag() {
    return "--" + label();
  }

  /** The form of a value, such as {@code WxH}. */
  public String syntax() {
    return syntax;
  }

  /** One line for a user. */
  public String help() {
    return help;
  }

  /** Every value, where the option takes one of a list of names. */
  public List<String> choices() {
    return enumerated ? List.of(syntax.split("\\|")) : List.of();
  }

  /** This option in {@code design}: a number, a boolean or a string, or empty if it has no part. */
  Optional<?> valueIn(Design design) {
    return switch (this) {
      case PIPELINE -> Optional.of(design.method().label());
      case LOWPASS -> Optional.of(design.lowPass().toString());
      case SIZE -> Optional.of(design.size().toString());
      case BITS -> Optional.of(design.bits());
      case ALPHA_SHIFT -> Optional.of(design.alphaShift());
      case COLUMN_ALPHA_SHIFT -> Optional.of(design.columnAlphaShift());
      case ESTIMATOR_BITS -> Optional.of(design.estimatorBits());
      case COLUMN_ESTIMATOR_BITS -> Optional.of(design.columnEstimatorBits());
      case STAGES -> depth(design, Depth.Stages.class).map(Depth.Stages::toString);
      case FMAX -> depth(design, Depth.Fmax.class).map(Depth.Fmax::megahertz);
      case VIDEO -> Optional.of(design.video().label());
      case MEMORY -> Optional.of(design.memory().label());
      case CONTROL -> Optional.of(design.control().label());
      case BAYER -> Optional.of(design.bayer().label());
      case PIXELS_PER_CLOCK -> Optional.of(design.pixelsPerClock());
      case CACHE_BURSTS -> Optional.of(design.cacheBursts());
      case BASE_ADDRESS -> Optional.of("0x" + Long.toHexString(design.baseAddress()));
      case BLANKING -> Optional.of(design.blanking().toString());
      case CALIBRATED -> Optional.of(design.calibrated());
      case CAPTURES -> design.captures().map(Captures::count);
      case ELECTRONS_PER_COUNT -> design.captures().map(Captures::electronsPerCount);
      case READ_NOISE -> design.captures().map(Captures::readNoise);
      case RESET_NOISE -> design.captures().map(Captures::resetNoise);
      case SATURATION -> design.captures().map(Captures::saturation);
      case BLACK_LEVEL -> design.captures().map(Captures::blackLevel);
      case TARGET -> Optional.empty();
    };
  }

  /** Reads {@code text} as this option's type, so that a bad value is refused where it is given. */
  Object parse(String text) {
    OptionText value = new OptionText(flag(), text);
    return switch (this) {
      case PIPELINE -> value.choice(Method.class);
      case LOWPASS -> value.lowPass();
      case SIZE -> value.size();
      case STAGES -> value.stages();
      case FMAX -> new Depth.Fmax(value.number());
      case VIDEO -> value.choice(VideoPort.class);
      case MEMORY -> value.choice(MemoryPort.class);
      case CONTROL -> value.choice(ControlPort.class);
      case BAYER -> value.choice(Bayer.class);
      case BASE_ADDRESS -> value.address();
      case BLANKING -> value.blanking();
      case CALIBRATED -> value.truth();
      case TARGET -> value.choice(Target.class);
      case ELECTRONS_PER_COUNT, READ_NOISE, RESET_NOISE -> value.number();
      default -> value.integer();
    };
  }

  private static <T extends Depth> Optional<T> depth(Design design, Class<T> kind) {
    return Optional.of(design.depth()).filter(kind::isInstance).map(kind::cast);
  }
}
