package org.etfsr.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.etfsr.walk.Match;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.WalkOptions;
import org.etfsr.walk.WalkResult;

/** Searches several recognizers, such as a word list and a morphology, as if they were one. */
final class RecognizerUnion {
  private RecognizerUnion() {}

  static WalkResult find(List<Recognizer> languages, String input, WalkOptions options) {
    if (languages.size() == 1) {
      return languages.getFirst().find(input, options);
    }
    List<Match> all = new ArrayList<>();
    boolean complete = true;
    long steps = 0;
    for (Recognizer language : languages) {
      WalkResult result = language.find(input, options);
      all.addAll(result.matches());
      complete &= result.complete();
      steps += result.steps();
    }
    all.sort(
        Comparator.comparingInt(Match::edits)
            .thenComparingLong(match -> options.prefix() ? match.word().codePoints().count() : 0)
            .thenComparing(match -> match.word().codePoints().toArray(), Arrays::compare));
    List<Match> kept =
        all.stream()
            .distinct()
            .filter(match -> !options.relax() || match.edits() == all.getFirst().edits())
            .limit(options.limit())
            .toList();
    return new WalkResult(kept, complete, steps);
  }
}
