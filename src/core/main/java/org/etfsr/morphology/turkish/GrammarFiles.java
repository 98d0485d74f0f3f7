package org.etfsr.morphology.turkish;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.io.LineReader;

/** Reads the built-in tables of suffixes and of irregular stems. */
final class GrammarFiles {
  private GrammarFiles() {}

  static LineReader open(String name) throws IOException {
    String path = "/org/etfsr/data/tr/" + name;
    InputStream in = GrammarFiles.class.getResourceAsStream(path);
    if (in == null) {
      throw new FileNotFoundException(path + " is not on the class path");
    }
    return new LineReader(in, "data/tr/" + name, StandardCharsets.UTF_8);
  }

  /** The suffixes of each state. */
  static Map<String, List<Suffix>> suffixes(LineReader lines) throws IOException {
    Map<String, List<Suffix>> states = new HashMap<>();
    List<Suffix> current = null;
    for (String[] row = nextRow(lines); row.length > 0; row = nextRow(lines)) {
      if (row.length == 1 && row[0].endsWith(":")) {
        current = new ArrayList<>();
        String state = row[0].substring(0, row[0].length() - 1);
        if (states.put(state, current) != null) {
          throw lines.error("the state " + state + " is defined twice");
        }
      } else if (current == null || row.length != 4 || !row[2].matches("\\d+(\\.\\d+)?")) {
        throw lines.error("expected \"state:\", then lines of suffix, feature, cost, next states");
      } else if (!row[0].equals("0") && !Suffix.TEMPLATE.matcher(row[0]).matches()) {
        throw lines.error(row[0] + " is not a suffix");
      } else {
        String template = row[0].equals("0") ? "" : row[0];
        String feature = row[1].equals("-") ? "" : row[1].replace("*", "");
        float cost = Float.parseFloat(row[2]);
        boolean coinsWord = row[1].endsWith("*");
        current.add(new Suffix(template, feature, coinsWord, cost, list(row[3])));
      }
    }
    return states;
  }

  static List<TurkishStem> irregularStems(LineReader lines) throws IOException {
    List<TurkishStem> stems = new ArrayList<>();
    for (String[] row = nextRow(lines); row.length > 0; row = nextRow(lines)) {
      SuffixConstraint expectation = SuffixConstraint.ANYTHING;
      if (row.length == 5 && row[4].matches("(before|except)=.+")) {
        String[] condition = row[4].split("=", 2);
        expectation = new SuffixConstraint(list(condition[1]), condition[0].equals("before"));
      } else if (row.length != 4) {
        throw lines.error("expected lemma, stem, features, next states, and before= or except=");
      }
      MorphemeVariant variant = new MorphemeVariant(row[1], SoundContext.of(row[1]), expectation);
      stems.add(new TurkishStem(row[0], row[2], variant, list(row[3])));
    }
    return stems;
  }

  private static List<String> list(String commaSeparated) {
    return List.of(commaSeparated.split(","));
  }

  /** Empty at the end of the file. */
  private static String[] nextRow(LineReader lines) throws IOException {
    for (String line = lines.readTrimmedLine(); line != null; line = lines.readTrimmedLine()) {
      if (!line.startsWith("#")) {
        return line.split("\\s+");
      }
    }
    return new String[0];
  }
}
