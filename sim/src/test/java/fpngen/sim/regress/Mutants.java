package fpngen.sim.regress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Verilog in which the middle, lowest or highest bit of one register can be inverted on its way in.
 * A file read at start-up says which, so that one build serves every mutant.
 */
final class Mutants {
  private static final int REGISTERS_PER_MODULE = 4;
  private static final Pattern MODULE = Pattern.compile("(?s)\nmodule (\\w+) .*?\nendmodule");
  private static final Pattern REGISTER =
      Pattern.compile("\\breg +(?:\\[(\\d+):0] +)?(\\w+)[;,\n]");

  private final Path selector;
  private final List<String> names = new ArrayList<>(List.of("none"));
  private final Map<String, List<String>> byModule = new LinkedHashMap<>();
  private final String verilog;

  Mutants(String original, Path selector) {
    this.selector = selector;
    verilog = MODULE.matcher(original).replaceAll(it -> Matcher.quoteReplacement(plant(it)));
  }

  String verilog() {
    return verilog;
  }

  /** For each module that has registers, the names of its mutants, widest register first. */
  Map<String, List<String>> byModule() {
    return byModule;
  }

  /** Makes later simulations run this mutant, or {@code "none"}. */
  void select(String name) throws IOException {
    Files.writeString(selector, Integer.toHexString(names.indexOf(name)) + "\n");
  }

  private String plant(MatchResult module) {
    String text = module.group();
    for (Register register : widestRegisters(text)) {
      // In a sum, the lowest bit may be dropped later, and an even number of flips of the highest
      // cancel.
      for (int bit :
          new LinkedHashSet<>(List.of(register.highestBit() / 2, 0, register.highestBit()))) {
        String flip = "((planted[0] == " + names.size() + ") << " + bit + ")";
        String assignment = " " + register.name() + " <= ";
        text = text.replaceAll(assignment + "(.*);", assignment + "($1) ^ " + flip + ";");
        String name = module.group(1) + "." + register.name() + "[" + bit + "]";
        names.add(name);
        byModule.computeIfAbsent(module.group(1), unused -> new ArrayList<>()).add(name);
      }
    }
    String reader = "reg [15:0] planted [0:0]; initial $readmemh(\"" + selector + "\", planted);";
    return text.replaceFirst("\n\\);", Matcher.quoteReplacement("\n);\n" + reader));
  }

  private static List<Register> widestRegisters(String module) {
    return REGISTER
        .matcher(module)
        .results()
        .map(
            it ->
                new Register(it.group(2), it.group(1) == null ? 0 : Integer.parseInt(it.group(1))))
        .filter(register -> module.contains(" " + register.name() + " <= "))
        .sorted(Comparator.comparingInt(Register::highestBit).reversed())
        .limit(REGISTERS_PER_MODULE)
        .toList();
  }

  private record Register(String name, int highestBit) {}
}
