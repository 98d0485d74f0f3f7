package org.etfsr.lucene.suggest;

import java.util.ArrayList;
import java.util.List;
import org.etfsr.correct.GraphRanking;
import org.etfsr.correct.Input;
import org.etfsr.correct.Reading;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypingState;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.index.AnalyzerTokens.Token;
import org.etfsr.lucene.index.TermVocabulary;

/**
 * One way to read the finished words of a text that is being typed.
 *
 * @param whole false if some were left out, since no document holds them all
 */
record EarlierWords(List<String> terms, float errorCost, boolean whole) {
  /** The most words before the unfinished one that count. */
  static final int MAX_WORDS = 16;

  /** Words that so few documents hold together may be those documents' own typos. */
  private static final int MAX_TYPO_HITS = 2;

  /** Another shard may prefer another correction, so more than one is reported. */
  private static final int MAX_READINGS = 2;

  /** The likeliest readings that some document holds. */
  static List<EarlierWords> read(
      String text, List<Token> tokens, TypoPolicy options, TermVocabulary live) {
    List<TypedWord> words = new ArrayList<>();
    int position = -1;
    for (Token token : tokens) {
      String surface = text.substring(token.start(), token.end());
      words.add(
          new TypedWord(
              surface,
              token.start(),
              List.of(token.term()),
              List.of(),
              token.from() - position,
              false));
      position = token.from();
    }
    if (words.isEmpty()) {
      return List.of();
    }
    List<String> typed = TypedWord.names(words);
    if (live.hits(typed) > MAX_TYPO_HITS) {
      return List.of(new EarlierWords(typed, 0, true));
    }
    TypoPolicy policy = options.withTyposInNumbers(false);
    Input input = new Input(text, words, policy, live, live, TypingState.DONE);
    List<Reading> choices =
        input.ranking(input.graph()).best(MAX_READINGS, GraphRanking.Limits.USUAL, it -> true);
    List<EarlierWords> held = new ArrayList<>();
    for (Reading choice : choices) {
      // Words that are likeliest as they stand are not changed just to get a hit.
      boolean wanted = !choice.isCorrection() || choices.getFirst().isCorrection();
      if (held.size() < MAX_READINGS && wanted && live.hits(choice.words()) > 0) {
        double cost =
            choice.edges().stream()
                .filter(it -> !it.kind().isTyped())
                .mapToDouble(it -> it.cost(policy.weights()))
                .sum();
        held.add(new EarlierWords(choice.words(), (float) cost, true));
      }
    }
    return held.isEmpty() && !choices.isEmpty() ? lastHeld(choices.getFirst().words(), live) : held;
  }

  /** As many words from the end as documents hold together. */
  private static List<EarlierWords> lastHeld(List<String> terms, TermVocabulary live) {
    for (int from = 1; from < terms.size(); from++) {
      List<String> end = terms.subList(from, terms.size());
      if (live.hits(end) > 0) {
        return List.of(new EarlierWords(List.copyOf(end), from, false));
      }
    }
    return List.of();
  }
}
