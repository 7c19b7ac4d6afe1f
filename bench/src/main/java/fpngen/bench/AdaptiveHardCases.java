package fpngen.bench;

import fpngen.model.design.Design;
import fpngen.model.design.Method;
import fpngen.model.design.Size;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How far the adaptive pipeline ever falls below its input, on scenes made to fool it. */
final class AdaptiveHardCases implements Benchmark {
  /** The most that it may lose, in decibels. */
  static final double ALLOWED_LOSS = 1;

  static final double LIGHT = 1.0 / 64;
  static final double HEAVY = 1.0 / 8;

  private static final int FRAMES = 300;
  private static final Size SMALL = new Size(320, 240);
  private static final Size LARGE = new Size(1280, 720);

  private record Trial(String title, Method method, Size size, int bits, double spread) {}

  private static final List<Trial> TRIALS =
      List.of(
          new Trial("Pipeline A, light", Method.A, SMALL, 8, LIGHT),
          new Trial("Light", Method.ADAPTIVE, SMALL, 8, LIGHT),
          new Trial("Heavy", Method.ADAPTIVE, SMALL, 8, HEAVY),
          new Trial("None", Method.ADAPTIVE, SMALL, 8, 0),
          new Trial("None, 12 bits", Method.ADAPTIVE, SMALL, 12, 0),
          new Trial("Light, 16 bits", Method.ADAPTIVE, SMALL, 16, LIGHT),
          new Trial("Light, 1280x720, 10 bits", Method.ADAPTIVE, LARGE, 10, LIGHT));

  @Override
  public String name() {
    return "hard-cases";
  }

  @Override
  public String summary() {
    return "the adaptive pipeline's worst and final gain on scenes made to fool it";
  }

  @Override
  public void run(PrintStream out) throws IOException {
    List<HardCase> small = cases(SMALL);
    List<HardCase> large = cases(LARGE);
    out.println("Gain over the input in dB: the worst ten frames / the last ten of " + FRAMES);
    out.println(row("Scene", TRIALS.stream().map(Trial::title).toList()));
    out.println(row("---", Collections.nCopies(TRIALS.size(), "---")));

    for (int index = 0; index < small.size(); index++) {
      List<String> cells = new ArrayList<>();
      for (Trial trial : TRIALS) {
        cells.add(cell((trial.size().equals(SMALL) ? small : large).get(index), trial));
      }
      out.println(row(small.get(index).name(), cells));
    }
  }

  private static List<HardCase> cases(Size size) {
    HardScenes scenes = new HardScenes(size);
    return Stream.concat(scenes.all(FRAMES).stream(), scenes.undecidable().stream()).toList();
  }

  private static String cell(HardCase hardCase, Trial trial) throws IOException {
    Design design =
        Design.builder().method(trial.method()).size(trial.size()).bits(trial.bits()).build();
    HardCase.Gain gain = hardCase.trial(design, trial.spread(), FRAMES);
    String text =
        Double.isInfinite(gain.worst())
            ? String.format(Locale.ROOT, "PSNR %.0f", gain.lowestPsnr())
            : String.format(Locale.ROOT, "%.1f / %.1f", gain.worst(), gain.last());
    return gain.worst() < -ALLOWED_LOSS ? "**" + text + "**" : text;
  }

  private static String row(String first, List<String> cells) {
    return "| " + first + " | " + String.join(" | ", cells) + " |";
  }
}
