package org.etfsr.cli;

import java.util.List;
import java.util.stream.Stream;
import org.etfsr.morphology.Analysis;

/** What {@code analyze} prints for one input. */
record AnalysisList(String input, List<Reading> analyses) implements CommandResult {
  record Reading(
      String surface,
      int edits,
      String lemma,
      String analysis,
      float weight,
      float errorCost,
      List<String> rules,
      boolean guessed) {
    /** Returns the analysis, followed in brackets by the rules that it used or by "guess". */
    String annotated() {
      List<String> notes = guessed ? List.of("guess") : rules;
      return analysis + (notes.isEmpty() ? "" : " [" + String.join(", ", notes) + "]");
    }
  }

  static AnalysisList of(String input, Stream<Analysis> analyses, boolean guessed) {
    return new AnalysisList(input, analyses.map(it -> reading(it, guessed)).toList());
  }

  private static Reading reading(Analysis it, boolean guessed) {
    return new Reading(
        it.surface(),
        it.edits(),
        it.lemma(),
        it.analysis(),
        it.weight(),
        it.errorCost(),
        it.rules(),
        guessed);
  }

  @Override
  public List<String> textLines() {
    if (analyses.isEmpty()) {
      return List.of(input + ": no analysis");
    }
    return analyses.stream()
        .map(it -> input + ": " + it.surface + " (" + it.edits + ") " + it.annotated())
        .toList();
  }

  @Override
  public List<List<String>> tsvRows() {
    if (analyses.isEmpty()) {
      return List.of(List.of(input));
    }
    return analyses.stream()
        .map(it -> List.of(input, it.surface, String.valueOf(it.edits), it.lemma, it.annotated()))
        .toList();
  }
}
