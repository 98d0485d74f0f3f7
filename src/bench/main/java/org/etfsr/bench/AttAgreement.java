package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.etfsr.edit.Fuzziness;
import org.etfsr.model.Model;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.att.SurfaceSide;
import org.etfsr.walk.WalkOptions;

/** Compares the analyses of imported transducers with those of the tools that wrote them. */
final class AttAgreement {
  private static final Path ANALYSER =
      Path.of("/usr/share/apertium/apertium-eu-es/eu-es.automorf.bin");
  private static final Path STEMS = Path.of("/usr/share/hunspell/eu.dic");
  private static final List<String> ENDINGS =
      List.of("", "a", "ak", "aren", "arekin", "etan", "tik", "ko", "ra", "en", "ari", "z");
  private static final List<String> FLAGS =
      List.of(
          "P.F.A", "P.F.B", "N.F.A", "R.F.A", "R.F", "D.F.B", "D.F", "C.F", "U.F.A", "U.F.B",
          "U.G.A", "U.G.B");
  private static final int GRAMMARS = 200;
  private static final int WORDS = 20_000;
  private static final WalkOptions EXACT = WalkOptions.DEFAULT.withFuzziness(Fuzziness.parse("0"));

  private final Path folder;
  private final Random random = new Random(1);
  private int inputs;
  private int analysed;
  private int agreed;

  private AttAgreement(Path folder) {
    this.folder = folder;
  }

  static void run() throws IOException, InterruptedException {
    Table table =
        new Table("AT&T import", "against", "inputs", "that it analyses", "the same analyses");
    Path folder = Files.createTempDirectory("etfsr-att");
    try {
      if (has("foma", isOnPath("flookup"))) {
        new AttAgreement(folder).compareWithFoma().report("flookup", table);
      }
      if (has("lttoolbox-dev", isOnPath("lt-print"))
          && has("apertium-eu-es", Files.exists(ANALYSER))
          && has("hunspell-eu", Files.exists(STEMS))) {
        new AttAgreement(folder).compareWithLttoolbox().report("lt-proc", table);
      }
    } finally {
      IOUtils.rm(folder);
    }
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(":", -1))
        .anyMatch(it -> Files.isExecutable(Path.of(it, program)));
  }

  private static boolean has(String debianPackage, boolean present) {
    if (!present) {
      System.err.println("skipped a comparison: install " + debianPackage);
    }
    return present;
  }

  private void report(String tool, Table table) {
    table.row(tool, inputs, analysed, agreed);
  }

  /** Random grammars with flags, cycles and epsilons, on every word of up to five letters. */
  private AttAgreement compareWithFoma() throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("a", "b", "c"));
    for (int i = 0; words.get(i).length() < 5; i++) {
      words.addAll(List.of(words.get(i) + "a", words.get(i) + "b", words.get(i) + "c"));
    }
    for (int i = 0; i < GRAMMARS; i++) {
      String regex = "regex %s %s* %s \"+End\":0;".formatted(choice(), choice(), choice());
      execute(List.of(regex, "write att g.att", "save stack g.bin"), "foma", "-q", "-f", "input");
      Map<String, Set<String>> expected = new HashMap<>();
      for (String line : execute(words, "flookup", "g.bin")) {
        String[] cells = line.split("\t", -1);
        if (cells.length == 2 && !cells[1].equals("+?")) {
          expected.computeIfAbsent(cells[0], word -> new TreeSet<>()).add(cells[1]);
        }
      }
      Morphology morphology = load(folder.resolve("g.att"), SurfaceSide.OUTPUT);
      words.forEach(word -> compare(morphology, word, expected.getOrDefault(word, Set.of())));
    }
    return this;
  }

  private String choice() {
    List<String> pairs = List.of("a", "b", "c", "a:b", "0:c", "\"+X\":a", "b \"+Y\":0");
    List<String> branches = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      String flag = random.nextInt(3) == 0 ? "" : "\"@" + BenchInputs.pick(FLAGS, random) + "@\" ";
      branches.add(flag + BenchInputs.pick(pairs, random));
    }
    return "[" + String.join(" | ", branches) + "]";
  }

  /** Basque stems with endings, and one in four of them mistyped. */
  private AttAgreement compareWithLttoolbox() throws IOException, InterruptedException {
    Path att =
        Files.write(folder.resolve("eu.att"), execute(List.of(), "lt-print", ANALYSER.toString()));
    Morphology morphology = load(att, SurfaceSide.DETECT);
    List<String> stems =
        Files.readAllLines(STEMS).stream()
            .map(line -> line.split("/", -1)[0])
            .filter(stem -> stem.matches("[a-z]+") && morphology.accepts(stem))
            .toList();
    Set<String> words = new TreeSet<>();
    while (words.size() < WORDS) {
      String word = BenchInputs.pick(stems, random) + BenchInputs.pick(ENDINGS, random);
      words.add(BenchInputs.perturb(word, random.nextInt(4) / 3, stems, random));
    }
    // The bars keep two lines from being read as one expression.
    List<String> lines = words.stream().map(word -> word + " |").toList();
    List<String> replies = execute(lines, "lt-proc", "-c", ANALYSER.toString());
    int line = 0;
    for (String word : words) {
      String reply = replies.get(line++);
      boolean known = reply.startsWith("^" + word + "/") && !reply.contains("/*");
      String readings = known ? reply.substring(word.length() + 2, reply.indexOf('$')) : "";
      compare(morphology, word, known ? new TreeSet<>(List.of(readings.split("/", -1))) : Set.of());
    }
    return this;
  }

  private static Morphology load(Path att, SurfaceSide side) throws IOException {
    return Model.builder().att(att, side).build().morphologies().getFirst();
  }

  private void compare(Morphology morphology, String word, Set<String> expected) {
    Set<String> found = new TreeSet<>();
    morphology.analyze(word, EXACT).stream()
        .filter(analysis -> analysis.surface().equals(word))
        .forEach(analysis -> found.add(analysis.analysis()));
    inputs++;
    analysed += expected.isEmpty() ? 0 : 1;
    if (found.equals(expected)) {
      agreed++;
    } else {
      System.err.println(word + ": expected " + expected + ", but found " + found);
    }
  }

  private List<String> execute(List<String> input, String... command)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.write(folder.resolve("input"), input).toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed");
    }
    return Files.readAllLines(output);
  }
}
