package fpngen.bench;

import fpngen.model.Correctors;
import fpngen.model.design.Bayer;
import fpngen.model.design.Design;
import fpngen.model.design.DesignBuilder;
import fpngen.model.design.LowPass;
import fpngen.model.design.Method;
import fpngen.model.design.Size;
import fpngen.model.golden.Corrector;
import fpngen.model.sensor.Flaws;
import fpngen.model.sensor.Footage;
import fpngen.model.sensor.Scene;
import fpngen.model.sensor.Sensor;
import fpngen.model.video.Frame;
import fpngen.model.video.FrameSource;
import fpngen.model.video.VideoOutput;
import fpngen.model.video.Videos;
import fpngen.report.Table;
import fpngen.support.Resources;
import fpngen.support.tools.Tool;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The golden model at 1080p on one core, against the same algorithm in OpenCV, and against 60 Hz.
 */
final class ModelSpeed implements Benchmark {
  private static final Size SIZE = new Size(1920, 1080);
  private static final int FRAMES = 24;
  private static final int RUNS = 4;

  /** They alternate, so the picture never stands still. */
  private static final int DISTINCT_FRAMES = 2;

  @Override
  public String name() {
    return "model-speed";
  }

  @Override
  public String summary() {
    return "the golden model at 1080p on one core, against OpenCV and against 60 Hz";
  }

  @Override
  public void run(PrintStream out) throws IOException {
    for (int bits : List.of(8, 10)) {
      List<Frame> frames = film(bits);
      String[] answer = openCv(bits).strip().split(" ", -1);
      double yardstick = Double.parseDouble(answer[1]);
      Table table = new Table(bits + " bits", "Mpixel/s", "Against OpenCV", "Against 1080p60");
      table.row(row("OpenCV " + answer[0] + ", A 64x32", yardstick, yardstick));
      for (Design design : designs(bits)) {
        String mosaic = design.bayer() == Bayer.NONE ? "" : " Bayer";
        String name = design.method().label() + " " + design.lowPass() + mosaic;
        table.row(row(name, inMemory(design, frames), yardstick));
      }
      for (Method method : List.of(Method.B, Method.ADAPTIVE)) {
        double seconds = fileToFile(design(bits).method(method).build(), frames);
        table.row(row(method.label() + ", Y4M file to file", seconds, yardstick));
      }
      out.println(table.text());
    }
  }

  private static List<Design> designs(int bits) {
    return Stream.of(
            design(bits).method(Method.A),
            design(bits).method(Method.B),
            design(bits).method(Method.C),
            design(bits).lowPass(new LowPass.Line()),
            design(bits).bayer(Bayer.BGGR),
            design(bits).method(Method.ADAPTIVE))
        .map(DesignBuilder::build)
        .toList();
  }

  private static DesignBuilder design(int bits) {
    return Design.builder().size(SIZE).bits(bits);
  }

  private static String openCv(int bits) {
    String script = Resources.text(ModelSpeed.class, "opencv_pipeline.py");
    Stream<String> numbers =
        Stream.of(SIZE.width(), SIZE.height(), bits, FRAMES, RUNS).map(String::valueOf);
    return Tool.OPENCV.find().with(Stream.concat(Stream.of("-c", script), numbers).toList()).run();
  }

  private static double inMemory(Design design, List<Frame> frames) throws IOException {
    Corrector corrector = Correctors.of(design);
    Frame corrected = new Frame(SIZE, design.bits());
    return CpuTime.bestOf(
        RUNS,
        () -> {
          for (int n = 0; n < FRAMES; n++) {
            corrector.correct(frames.get(n % frames.size()), corrected);
          }
        });
  }

  /** What {@code correct} does once Java has started, with the kernel's share of the work. */
  private static double fileToFile(Design design, List<Frame> frames) throws IOException {
    Path input = Files.createTempFile("fpngen-speed", ".y4m");
    Path output = Files.createTempFile("fpngen-speed", ".y4m");
    try {
      try (VideoOutput video = Videos.create(input)) {
        for (int n = 0; n < FRAMES; n++) {
          video.write(frames.get(n % frames.size()));
        }
        video.commit();
      }
      return CpuTime.bestOf(RUNS, () -> correct(design, input, output));
    } finally {
      Files.delete(input);
      Files.delete(output);
    }
  }

  private static void correct(Design design, Path input, Path output) throws IOException {
    try (FrameSource source = Videos.open(input);
        VideoOutput sink = Videos.create(output, source)) {
      Corrector corrector = Correctors.of(design);
      for (Frame frame = source.newFrame(); source.read(frame); ) {
        corrector.correct(frame, frame);
        sink.write(frame);
      }
      sink.commit();
    }
  }

  private static List<Frame> film(int bits) throws IOException {
    Scene scene = Scene.builtIn(SIZE, Bayer.NONE).retimed(time -> 30 * time);
    Footage footage = Footage.of(scene, DISTINCT_FRAMES, new Sensor(SIZE, bits, Flaws.TOCZEK, 1));
    List<Frame> frames = new ArrayList<>();
    for (Frame frame = footage.newFrame(); footage.read(frame); ) {
      frames.add(frame.copy());
    }
    return frames;
  }

  private static List<String> row(String name, double seconds, double yardstick) {
    return List.of(
        name,
        String.format(Locale.ROOT, "%.0f", 1e-6 * FRAMES * SIZE.pixels() / seconds),
        String.format(Locale.ROOT, "%.2f", yardstick / seconds),
        String.format(Locale.ROOT, "%.2f", FRAMES / seconds / 60));
  }
}
