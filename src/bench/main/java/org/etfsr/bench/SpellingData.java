package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Misspelling;
import org.etfsr.model.Model;
import org.etfsr.model.ModelBuilder;

/** A language's word frequencies and held-out misspellings, from the folder given by --data. */
record SpellingData(String language, Map<String, Long> counts, List<Misspelling> pairs) {
  static final List<String> LANGUAGES = List.of("en", "tr", "ar");

  static SpellingData of(String language) throws IOException {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (String[] row : rows(language + "/frequencies.tsv")) {
      counts.merge(row[0], Long.parseLong(row[1]), Long::sum);
    }
    return new SpellingData(language, counts, pairs(language + "/pairs-dev.tsv"));
  }

  static List<Misspelling> pairs(String file) throws IOException {
    return rows(file).stream().map(row -> new Misspelling(row[0], row[1])).toList();
  }

  static List<String[]> rows(String file) throws IOException {
    if (!Folders.hasData(file)) {
      throw new IOException("this report needs --data with " + file);
    }
    return Files.readAllLines(Folders.data(file)).stream().map(line -> line.split("\t")).toList();
  }

  /** As {@code --words frequencies.tsv --errors LANGUAGE}. */
  ModelBuilder model() {
    return model(ErrorModel.builtIn(language));
  }

  ModelBuilder model(ErrorModel errors) {
    ModelBuilder builder = Model.builder().errorModel(errors);
    counts.forEach(builder::word);
    return builder;
  }
}
