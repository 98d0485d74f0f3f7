package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etfsr.bench.MorphologyBenchmark.Task;
import org.openjdk.jmh.runner.RunnerException;

/** Morphologies beside Hunspell, hfst-ospell and stock fuzzy search. A program's start is free. */
final class MorphologyReport {
  /** Hunspell is so slow that it gets only the first of the inputs. */
  private static final int HUNSPELL_INPUTS = 100;

  private static final String HFST = "hfst hfst-ospell lttoolbox-dev apertium-eu-es";
  private static final String ANALYSER = "/usr/share/apertium/apertium-eu-es/eu-es.automorf.bin";

  private interface Program {
    void run(List<String> inputs) throws IOException, InterruptedException;
  }

  private MorphologyReport() {}

  static void run() throws Exception {
    Table table = new Table("µs a word", "task", "etfsr", "peer", "", "faster by");
    for (String locale : List.of("en_US", "tr_TR")) {
      List<String> inputs = MorphologyBenchmark.misspellings(locale.substring(0, 2));
      double theirs =
          micros(words -> Programs.hunspell(locale, words), inputs.subList(0, HUNSPELL_INPUTS));
      Task task = locale.equals("en_US") ? Task.HUNSPELL_EN : Task.HUNSPELL_TR;
      row(table, "suggestions from " + locale, task, "`hunspell`", theirs);
    }
    row(table, "Apertium's Basque forms, 2 edits", Task.TRANSDUCER, "`hfst-ospell`", ospell());
    double stock = Jmh.search(Corpus.TURKISH, 1, 2, QueryKind.STOCK, 1);
    row(table, "Turkish top ten with morphology, 2 edits", Task.QUERY, "`FuzzyQuery`", stock);
  }

  private static void row(Table table, String label, Task task, String peer, double theirs)
      throws RunnerException {
    double ours = Jmh.micros(MorphologyBenchmark.class, Map.of("task", task));
    table.row(label, ours, peer, theirs, Table.times(theirs, ours));
  }

  private static double micros(Program program, List<String> inputs) throws Exception {
    long start = System.nanoTime();
    program.run(List.of());
    long loaded = System.nanoTime();
    program.run(inputs);
    return (System.nanoTime() - loaded - (loaded - start)) / 1e3 / inputs.size();
  }

  /** Both get the minimal acceptor of the analyser's main section, which HFST's tools derive. */
  private static double ospell() throws Exception {
    String main = "";
    for (String section : String.join("\n", hfst("lt-print", "-H", ANALYSER)).split("\n--\n")) {
      main = section.length() > main.length() ? section : main;
    }
    Files.writeString(Path.of(file("analyser.att")), main + "\n");
    hfst("hfst-txt2fst", "-i", file("analyser.att"), "-o", file("analyser.hfst"));
    hfst("hfst-project", "-p", "input", "-i", file("analyser.hfst"), "-o", file("surface.hfst"));
    hfst("hfst-minimize", "-i", file("surface.hfst"), "-o", file("minimal.hfst"));
    hfst(
        "hfst-fst2txt",
        "-i",
        file("minimal.hfst"),
        "-o",
        MorphologyBenchmark.transducer().toString());
    hfst("hfst-fst2fst", "-w", "-i", file("minimal.hfst"), "-o", file("lexicon.ol"));
    Files.write(Path.of(file("edits.att")), twoEdits());
    hfst("hfst-txt2fst", "-i", file("edits.att"), "-o", file("edits.hfst"));
    hfst("hfst-fst2fst", "-w", "-i", file("edits.hfst"), "-o", file("edits.ol"));
    String[] command = {
      "hfst-ospell", "-S", "-X", "-n", "5", "-m", file("edits.ol"), "-l", file("lexicon.ol")
    };
    return micros(words -> Programs.run(HFST, words, command), MorphologyBenchmark.basqueInputs());
  }

  private static List<String> hfst(String... command) throws IOException, InterruptedException {
    return Programs.run(HFST, List.of(), command);
  }

  private static String file(String name) {
    return Folders.work().resolve(name).toString();
  }

  /** States 0 to 2 count the edits; the others are halfway through a transposition. */
  private static List<String> twoEdits() {
    String arc = "%d\t%d\t%s\t%s\t%d";
    List<String> lines = new ArrayList<>();
    int next = 3;
    for (int edits = 0; edits <= 2; edits++) {
      for (char a = 'a'; a <= 'z'; a++) {
        lines.add(arc.formatted(edits, edits, a, a, 0));
        for (char b = 'a'; b <= 'z' && edits < 2; b++) {
          lines.add(arc.formatted(edits, edits + 1, a, a == b ? "@0@" : b, 1));
          if (a == b) {
            lines.add(arc.formatted(edits, edits + 1, "@0@", a, 1));
          } else {
            lines.add(arc.formatted(edits, next, a, b, 1));
            lines.add(arc.formatted(next++, edits + 1, b, a, 0));
          }
        }
      }
      lines.add(edits + "\t0");
    }
    return lines;
  }
}
