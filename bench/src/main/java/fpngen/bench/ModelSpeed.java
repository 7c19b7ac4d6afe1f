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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The golden model at 1080p on one core, against the same algorithm in OpenCV, and against 60 Hz.
 */
final class ModelSpeed implements Benchmark {
  private static final Size SIZE = new Size(1920, 1080);
  private static final int FRAMES = 24;
  private static final int RUNS = 2;
  private static final int ROUNDS = 13;

  /** They alternate, so the picture never stands still. */
  private static final int DISTINCT_FRAMES = 2;

  private record Entrant(String name, CpuTime.Work work) {}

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
    Path input = Files.createTempFile("fpngen-speed", ".y4m");
    Path output = Files.createTempFile("fpngen-speed", ".y4m");
    try {
      String version = Tool.OPENCV.find().with("-c", "import cv2; print(cv2.__version__)").run();
      out.println("Medians of " + ROUNDS + " rounds, against OpenCV " + version.strip() + ".");
      for (int bits : List.of(8, 10)) {
        out.println(race(bits, entrants(bits, input, output)).text());
      }
    } finally {
      Files.delete(input);
      Files.delete(output);
    }
  }

  private static List<Entrant> entrants(int bits, Path input, Path output) throws IOException {
    List<Frame> frames = film(bits);
    save(frames, input);
    List<Entrant> entrants = new ArrayList<>();
    for (Design design : designs(bits)) {
      String mosaic = design.bayer() == Bayer.NONE ? "" : " Bayer";
      String name = design.method().label() + " " + design.lowPass() + mosaic;
      entrants.add(new Entrant(name, inMemory(design, frames)));
    }
    for (Method method : List.of(Method.B, Method.ADAPTIVE)) {
      Design design = design(bits).method(method).build();
      String name = method.label() + ", Y4M file to file";
      entrants.add(new Entrant(name, () -> fileToFile(design, input, output)));
    }
    return entrants;
  }

  /** All take turns with OpenCV, because a machine's speed drifts within a run. */
  private static Table race(int bits, List<Entrant> entrants) throws IOException {
    double[] yardstick = new double[ROUNDS];
    double[][] seconds = new double[entrants.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      yardstick[round] = openCv(bits);
      for (int i = 0; i < seconds.length; i++) {
        seconds[i][round] = CpuTime.bestOf(RUNS, entrants.get(i).work());
      }
    }
    Table table =
        new Table(bits + " bits", "Mpixel/s", "Against OpenCV", "Quartiles", "Against 1080p60");
    table.row(row("OpenCV, a 64x32", yardstick, yardstick));
    for (int i = 0; i < seconds.length; i++) {
      table.row(row(entrants.get(i).name(), seconds[i], yardstick));
    }
    return table;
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

  private static double openCv(int bits) {
    String script = Resources.text(ModelSpeed.class, "opencv_pipeline.py");
    Stream<String> numbers =
        Stream.of(SIZE.width(), SIZE.height(), bits, FRAMES, RUNS).map(String::valueOf);
    List<String> arguments = Stream.concat(Stream.of("-c", script), numbers).toList();
    return Double.parseDouble(Tool.OPENCV.find().with(arguments).run().strip());
  }

  private static CpuTime.Work inMemory(Design design, List<Frame> frames) {
    Corrector corrector = Correctors.of(design);
    Frame corrected = new Frame(SIZE, design.bits());
    return () -> {
      for (int n = 0; n < FRAMES; n++) {
        corrector.correct(frames.get(n % frames.size()), corrected);
      }
    };
  }

  private static void save(List<Frame> frames, Path file) throws IOException {
    try (VideoOutput video = Videos.create(file)) {
      for (int n = 0; n < FRAMES; n++) {
        video.write(frames.get(n % frames.size()));
      }
      video.commit();
    }
  }

  /** What {@code correct} does once Java has started, with the kernel's share of the work. */
  private static void fileToFile(Design design, Path input, Path output) throws IOException {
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

  private static List<String> row(String name, double[] seconds, double[] yardstick) {
    double[] ratios = new double[ROUNDS];
    Arrays.setAll(ratios, round -> yardstick[round] / seconds[round]);
    Arrays.sort(ratios);
    double median = Arrays.stream(seconds).sorted().toArray()[ROUNDS / 2];
    return List.of(
        name,
        String.format(Locale.ROOT, "%.0f", 1e-6 * FRAMES * SIZE.pixels() / median),
        String.format(Locale.ROOT, "%.2f", ratios[ROUNDS / 2]),
        String.format(Locale.ROOT, "%.2f, %.2f", ratios[ROUNDS / 4], ratios[3 * ROUNDS / 4]),
        String.format(Locale.ROOT, "%.2f", FRAMES / median / 60));
  }
}
