package fpngen.bench;

import fpngen.support.FpngenException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The entry point behind {@code bench/run NAME}. */
public final class Bench {
  private static final List<Benchmark> BENCHMARKS =
      List.of(
          new ModelSpeed(),
          new FlowGainCost(),
          new ClockAndArea(),
          new PipelinerScale(),
          new PipelinerRegisters(),
          new PipelinerCuts(),
          new PipelinerModel(),
          new AdaptiveHardCases(),
          new AdaptivePans(List.of()),
          new HarnessCost());

  private Bench() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> words = List.of(arguments);
    Optional<Benchmark> chosen =
        BENCHMARKS.stream()
            .filter(benchmark -> words.indexOf(benchmark.name()) == 0)
            .findFirst()
            .flatMap(benchmark -> benchmark.given(words.subList(1, words.size())));
    if (chosen.isEmpty()) {
      printUsage();
      System.exit(2);
    }
    try {
      chosen.orElseThrow().run(System.out);
    } catch (FpngenException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(e.exitStatus());
    }
  }

  private static void printUsage() {
    System.err.println("Usage: bench/run NAME");
    for (Benchmark benchmark : BENCHMARKS) {
      System.err.printf(Locale.ROOT, "  %-18s %s%n", benchmark.name(), benchmark.summary());
    }
  }
}
