package fpngen.bench;

import fpngen.model.Correctors;
import fpngen.model.design.Design;
import fpngen.model.design.Method;
import fpngen.model.design.Size;
import fpngen.model.golden.Corrector;
import fpngen.model.quality.Score;
import fpngen.model.sensor.Flaws;
import fpngen.model.sensor.Footage;
import fpngen.model.sensor.Picture;
import fpngen.model.sensor.Scene;
import fpngen.model.sensor.Sensor;
import fpngen.model.video.Frame;
import fpngen.model.video.Photographs;
import fpngen.report.Table;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far the adaptive pipeline leads pipeline A, on a pan over each of the user's photographs. */
record AdaptivePans(List<Path> photographs) implements Benchmark {
  private static final Size SIZE = new Size(320, 240);
  private static final int BITS = 8;
  private static final int FRAMES = 1110;

  @Override
  public String name() {
    return "pans";
  }

  @Override
  public String summary() {
    return "the adaptive pipeline against A, on the photographs that follow the name";
  }

  @Override
  public Optional<Benchmark> given(List<String> arguments) {
    List<Path> files = arguments.stream().map(Path::of).toList();
    return files.isEmpty() ? Optional.empty() : Optional.of(new AdaptivePans(files));
  }

  @Override
  public void run(PrintStream out) throws IOException {
    Table table =
        new Table("Lead in dB", "Heavy, frame 100", "Heavy, end", "Light, frame 100", "Light, end");
    List<double[]> leads = new ArrayList<>();
    for (Path file : photographs) {
      Picture picture = Picture.of(Photographs.luma(file));
      Scene scene = Scene.pan(picture, SIZE).withHeadroom(Footage.HEADROOM);
      // Each photograph meets another sensor.
      Stream<double[]> both =
          Stream.of(
              leads(scene, AdaptiveHardCases.HEAVY, leads.size()),
              leads(scene, AdaptiveHardCases.LIGHT, leads.size()));
      leads.add(both.flatMapToDouble(Arrays::stream).toArray());
      table.row(row(file.toString(), leads.get(leads.size() - 1)));
    }
    table.row(row("Least", summary(leads, sorted -> sorted[0])));
    table.row(row("Median", summary(leads, sorted -> sorted[sorted.length / 2])));
    out.println(table.text());
  }

  /** Over frames 90 to 109, and over the last 100. */
  private static double[] leads(Scene scene, double spread, long seed) throws IOException {
    Flaws flaws = Flaws.NONE.withOffset(new Flaws.Spread(spread, spread));
    Footage footage = Footage.of(scene, FRAMES, new Sensor(SIZE, BITS, flaws, seed));
    Corrector paper = corrector(Method.A);
    Corrector adaptive = corrector(Method.ADAPTIVE);
    double[] theirs = new double[FRAMES];
    double[] ours = new double[FRAMES];
    Frame noisy = footage.newFrame();
    Frame corrected = footage.newFrame();
    for (int time = 0; footage.read(noisy); time++) {
      paper.correct(noisy, corrected);
      theirs[time] = Score.mse(footage.clean(), corrected);
      adaptive.correct(noisy, corrected);
      ours[time] = Score.mse(footage.clean(), corrected);
    }
    return new double[] {lead(theirs, ours, 90, 110), lead(theirs, ours, FRAMES - 100, FRAMES)};
  }

  private static Corrector corrector(Method method) {
    return Correctors.of(Design.builder().method(method).size(SIZE).bits(BITS).build());
  }

  private static double lead(double[] theirs, double[] ours, int from, int to) {
    return 10
        * Math.log10(Arrays.stream(theirs, from, to).sum() / Arrays.stream(ours, from, to).sum());
  }

  private static double[] summary(List<double[]> rows, ToDoubleFunction<double[]> ofSorted) {
    return IntStream.range(0, rows.get(0).length)
        .mapToObj(column -> rows.stream().mapToDouble(row -> row[column]).sorted().toArray())
        .mapToDouble(ofSorted)
        .toArray();
  }

  private static List<String> row(String title, double[] leads) {
    Stream<String> cells =
        Arrays.stream(leads).mapToObj(lead -> String.format(Locale.ROOT, "%.1f", lead));
    return Stream.concat(Stream.of(title), cells).toList();
  }
}
