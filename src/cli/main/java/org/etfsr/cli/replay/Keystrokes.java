package org.etfsr.cli.replay;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.etfsr.cli.documents.AnalyzedWords;

/**
 * Types a query a key at a time. In a right query it also asks for completions, after the first two
 * letters of each later word that has more.
 */
public record Keystrokes(IndexSearcher searcher, Analyzer analyzer) implements Trial {
  private static final int LETTERS = 2;

  @Override
  public Set<Figure> figures() {
    return EnumSet.range(Figure.MISTYPED_WITH_HITS, Figure.COMPLETION_MICROS);
  }

  @Override
  public Outcome run(LoggedQuery query, Contender system) throws IOException {
    Outcome outcome = new Outcome();
    String typed = query.typed();
    String blankAt = null;
    boolean found = false;
    long start = System.nanoTime();
    for (int end = 0; end < typed.length(); ) {
      end = typed.offsetByCodePoints(end, 1);
      String text = typed.substring(0, end);
      Query search = system.search().query(text, QueryForm.TYPING);
      found = searcher.search(search, DEPTH).scoreDocs.length > 0;
      if (!found && blankAt == null && !AnalyzedWords.of(text, analyzer).isEmpty()) {
        blankAt = text;
      }
    }
    double micros = (System.nanoTime() - start) / 1e3;
    outcome.add(Figure.KEYSTROKE_MICROS, micros / typed.codePointCount(0, typed.length()));
    if (found && blankAt != null) {
      outcome.miss(query, 1, typed + " | blank at: " + blankAt).put("blank_at", blankAt);
    }
    List<String> words = AnalyzedWords.of(query.meant(), analyzer);
    boolean stocked = areHeld(words);
    if (found && (query.isMistyped() || stocked)) {
      outcome.add(query.isMistyped() ? Figure.BLANK_MISTYPED : Figure.BLANK_RIGHT, blankAt != null);
    }
    IOFunction<String, List<String>> completer = system.completer();
    if (query.isMistyped()) {
      outcome.add(Figure.MISTYPED_WITH_HITS, found);
    } else if (completer != null) {
      for (int i = 1; i < words.size(); i++) {
        complete(words.subList(0, i), words.get(i), completer, stocked, outcome);
      }
    }
    return outcome;
  }

  /** A completion is dead if no document holds it together with the earlier words. */
  private void complete(
      List<String> earlier,
      String word,
      IOFunction<String, List<String>> completer,
      boolean stocked,
      Outcome outcome)
      throws IOException {
    if (word.codePointCount(0, word.length()) <= LETTERS
        || !Character.isLetter(word.codePointAt(0))) {
      return;
    }
    String letters = word.substring(0, word.offsetByCodePoints(0, LETTERS));
    long start = System.nanoTime();
    List<String> offered = completer.apply(String.join(" ", earlier) + " " + letters);
    outcome.add(Figure.COMPLETION_MICROS, (System.nanoTime() - start) / 1e3);
    int dead = 0;
    for (String it : offered) {
      dead += areHeld(Stream.concat(earlier.stream(), Stream.of(it)).toList()) ? 0 : 1;
    }
    outcome.add(Figure.FIRST_COMPLETION_OF_ALL, offered.indexOf(word) == 0);
    outcome.add(Figure.DEAD_COMPLETIONS_OF_ALL, dead, offered.size());
    if (stocked) {
      outcome.add(Figure.FIRST_COMPLETION, offered.indexOf(word) == 0);
      outcome.add(Figure.DEAD_COMPLETIONS, dead, offered.size());
    }
  }

  private boolean areHeld(List<String> words) throws IOException {
    return searcher.count(QueryForm.ALL_WORDS.exact(words)) > 0;
  }
}
