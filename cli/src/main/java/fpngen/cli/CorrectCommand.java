package fpngen.cli;

import fpngen.model.Correctors;
import fpngen.model.calibration.CalibratedCorrector;
import fpngen.model.design.Design;
import fpngen.model.design.DesignChoices;
import fpngen.model.design.DesignOption;
import fpngen.model.design.Method;
import fpngen.model.design.Settings;
import fpngen.model.golden.Corrector;
import fpngen.model.video.FrameSource;
import fpngen.model.video.VideoOutput;
import fpngen.support.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "correct",
    description = "Correct a video with the bit-exact model of the hardware.",
    footer = {
      "",
      "Examples:",
      "  fpngen correct noisy.y4m -o corrected.y4m --pipeline adaptive",
      "  fpngen correct raw.y4m -o flat.y4m --pipeline none --calibration sensor.maps",
      "  fpngen correct frames/ -o frames.y4m --pipeline none"
    })
final class CorrectCommand extends BaseCommand {
  record Result(long frames, String size, int bits, Method pipeline) {}

  @Parameters(paramLabel = "INPUT", description = "A video, a folder, a pattern, or - for a pipe.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUTPUT",
      description = "The corrected video, or - for a pipe of Y4M.")
  private Path output;

  @Option(names = "--freeze", description = "Subtract the loaded estimates, and learn nothing.")
  private boolean freeze;

  @Mixin private CalibrationOptions calibration;
  @Mixin private WarmStartOptions warmStart;
  @Mixin private DesignOptions options;
  @Mixin private VideoOptions video;

  @Override
  void run() throws IOException {
    DesignChoices choices = calibration.complete(options.choices());
    Method method = choices.get(DesignOption.PIPELINE, Method.class).orElse(Method.B);
    checkOptions(method);
    try (FrameSource source = video.open(input);
        VideoOutput sink = createVideo(output, source.rate(), inputs(source))) {
      // A conversion needs no design, so it also takes files that no core could.
      boolean converts =
          method == Method.NONE
              && !choices.get(DesignOption.CALIBRATED, Boolean.class).orElse(false);
      long frames = converts ? convert(source, sink) : correct(new PeekedSource(source), sink);
      print(
          new Result(frames, source.size().toString(), source.bits(), method),
          "Wrote " + Streams.describe(frames, source) + " to " + output);
    }
  }

  private void checkOptions(Method method) throws IOException {
    if (method == Method.HDR || options.choices().has(DesignOption.CAPTURES)) {
      throw new BadInputException("captures merge into floating-point images; use fpngen hdr");
    }
    if (freeze && !warmStart.loads()) {
      throw new BadInputException("--freeze needs estimates to hold; give --load-estimates FILE");
    }
    if (!method.learnsPixels() && (warmStart.loads() || !warmStart.outputs().isEmpty())) {
      throw new BadInputException("--pipeline none learns no estimates to load or save");
    }
    Outputs.checkDistinct(Stream.concat(Stream.of(output), warmStart.outputs().stream()).toList());
  }

  private List<Path> inputs(FrameSource source) {
    return Stream.of(source.files(), options.files(), calibration.inputs(), warmStart.inputs())
        .flatMap(List::stream)
        .toList();
  }

  private long convert(FrameSource source, VideoOutput sink) throws IOException {
    long frames = Streams.pump("Converting", source, progress(), sink);
    sink.commit();
    return frames;
  }

  private long correct(PeekedSource source, VideoOutput sink) throws IOException {
    Design design = calibration.complete(options.choices(source)).design();
    Corrector corrector = corrector(design, source);
    try (WarmStartOptions.Saving saving = warmStart.startSaving(inputs(source))) {
      long frames =
          Streams.pump(
              "Correcting",
              source,
              progress(),
              frame -> {
                corrector.correct(frame, frame);
                sink.write(frame);
              });
      saving.write(design, corrector);
      sink.commit();
      saving.commit();
      return frames;
    }
  }

  private Corrector corrector(Design design, PeekedSource source) throws IOException {
    Corrector pipeline = Correctors.of(design);
    Corrector corrector =
        calibration
            .setup(design, source.first(), progress())
            .<Corrector>map(setup -> new CalibratedCorrector(design, setup, pipeline))
            .orElse(pipeline);
    corrector.configure(
        new Settings(false, freeze, design.alphaShift(), design.columnAlphaShift(), design.size()));
    warmStart.load(design, corrector);
    return corrector;
  }
}
