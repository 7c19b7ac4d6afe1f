package fpngen.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;

/** A measurement that {@link Bench} runs by name. */
interface Benchmark {
  /** What users type, such as {@code model-speed}. */
  String name();

  /** One line on what it compares. */
  String summary();

  /** This benchmark for the words that follow its name, or nothing if they do not suit it. */
  default Optional<Benchmark> given(List<String> arguments) {
    return arguments.isEmpty() ? Optional.of(this) : Optional.empty();
  }

  /** Measures, and prints the figures. */
  void run(PrintStream out) throws IOException, InterruptedException;
}
