package org.etfsr.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.Stream;
import org.etfsr.morphology.Analysis;

/** What {@code analyze} prints for one input. */
record AnalysisList(String input, List<Reading> analyses) implements CommandResult {
  record Reading(@JsonUnwrapped Analysis found, boolean guessed) {
    String textLine(String input) {
      return input + ": " + found.surface() + " (" + found.edits() + ") " + annotated();
    }

    List<String> tsvRow(String input) {
      String edits = String.valueOf(found.edits());
      return List.of(input, found.surface(), edits, found.lemma(), annotated());
    }

    /** Returns the analysis, followed in brackets by the rules that it used or by "guess". */
    String annotated() {
      List<String> notes = guessed ? List.of("guess") : found.rules();
      return found.analysis() + (notes.isEmpty() ? "" : " [" + String.join(", ", notes) + "]");
    }
  }

  static AnalysisList of(String input, Stream<Analysis> analyses, boolean guessed) {
    return new AnalysisList(input, analyses.map(it -> new Reading(it, guessed)).toList());
  }

  @Override
  public List<String> textLines() {
    if (analyses.isEmpty()) {
      return List.of(input + ": no analysis");
    }
    return analyses.stream().map(it -> it.textLine(input)).toList();
  }

  @Override
  public List<List<String>> tsvRows() {
    if (analyses.isEmpty()) {
      return List.of(List.of(input));
    }
    return analyses.stream().map(it -> it.tsvRow(input)).toList();
  }
}
