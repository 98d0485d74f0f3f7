package org.etfsr.lucene.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.etfsr.lucene.LiveField;
import org.etfsr.reading.Reading;
import org.etfsr.reading.ReadingProposer;
import org.etfsr.reading.SearchLattice;
import org.etfsr.reading.SearchLattice.Choice;
import org.etfsr.reading.TypedWord;
import org.etfsr.reading.TypingState;
import org.etfsr.reading.TypoPolicy;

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
      String text, List<TypedWord> words, TypoPolicy options, LiveField live) {
    if (words.isEmpty()) {
      return List.of();
    }
    List<String> typed = words.stream().map(TypedWord::name).toList();
    if (live.hits(Set.copyOf(typed)) > MAX_TYPO_HITS) {
      return List.of(new EarlierWords(typed, 0, true));
    }
    TypoPolicy policy = options.withTyposInNumbers(false);
    SearchLattice lattice =
        new SearchLattice(
            words,
            ReadingProposer.propose(text, words, policy, live, live, TypingState.DONE),
            live,
            policy.frequencyWeight());
    List<Choice> choices =
        lattice.search(SearchLattice.MARGIN, MAX_READINGS, words.size(), false, it -> true);
    List<EarlierWords> held = new ArrayList<>();
    for (Choice choice : choices) {
      // Words that are likeliest as they stand are not changed just to get a hit.
      boolean wanted = !choice.isCorrection() || choices.getFirst().isCorrection();
      if (held.size() < MAX_READINGS && wanted && live.hits(Set.copyOf(choice.terms())) > 0) {
        double cost =
            choice.readings().stream()
                .filter(it -> !it.kind().isTyped())
                .mapToDouble(Reading::cost)
                .sum();
        held.add(new EarlierWords(choice.terms(), (float) cost, true));
      }
    }
    return held.isEmpty() && !choices.isEmpty() ? lastHeld(choices.getFirst().terms(), live) : held;
  }

  /** As many words from the end as documents hold together. */
  private static List<EarlierWords> lastHeld(List<String> terms, LiveField live) {
    for (int from = 1; from < terms.size(); from++) {
      List<String> end = terms.subList(from, terms.size());
      if (live.hits(Set.copyOf(end)) > 0) {
        return List.of(new EarlierWords(List.copyOf(end), from, false));
      }
    }
    return List.of();
  }
}
