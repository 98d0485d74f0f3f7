package org.etfsr.spell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.WordHit;

/** The best suggestions so far for one input. */
final class SuggestionShortlist {
  /** For a capital that was not typed. */
  private static final float CAPITAL_COST = 1;

  /** More than any word's frequency costs, so that edits come first. */
  private static final float EDIT_RANK = 100;

  private static final Comparator<Suggestion> BEST_FIRST =
      Comparator.comparingDouble(Suggestion::score)
          .thenComparing(it -> it.word().codePoints().toArray(), Arrays::compare);

  private final Speller speller;

  private final String input;
  private final LetterCase letterCase;
  private final int size;
  private final List<Suggestion> best = new ArrayList<>();
  private final CandidatePricer pricing;
  private float bestFit = Float.POSITIVE_INFINITY;

  SuggestionShortlist(Speller speller, SearchInput needle, String input, int size) {
    this.speller = speller;
    pricing = new CandidatePricer(needle);
    this.input = input;
    letterCase = LetterCase.of(input);
    this.size = size;
  }

  /** The best cost of errors and frequency together, whatever the ranking. */
  float bestFit() {
    return bestFit;
  }

  boolean isFull() {
    return best.size() == size;
  }

  List<Suggestion> suggestions() {
    return List.copyOf(best);
  }

  /**
   * Close words go first: they set a bar that lets the others be dismissed early.
   *
   * @param formCost what a word without a count costs on top; infinite for one never to be
   *     suggested
   */
  void offer(List<WordHit> hits, ToDoubleFunction<String> formCost) {
    int left = hits.size();
    for (int edits = 0; left > 0; edits++) {
      for (WordHit hit : hits) {
        if (hit.edits() == edits) {
          offer(hit, formCost);
          left--;
        }
      }
    }
  }

  private void offer(WordHit hit, ToDoubleFunction<String> formCost) {
    long count = speller.count(hit.word());
    float wordCost = speller.frequencies().cost(count);
    float weight = speller.errors().frequencyWeight();
    boolean bounded = speller.ranking() == Ranking.BOTH && isFull();
    float limit =
        bounded
            ? best.getLast().score()
                - (float) CandidatePricer.cost(0, wordCost, weight)
                + Math.ulp(EDIT_RANK)
            : Float.MAX_VALUE;
    String word = hit.word().utf8ToString();
    String lower = speller.hasCapitals() ? word.toLowerCase(speller.locale()) : word;
    float errorCost = pricing.errorCost(lower, hit.edits(), limit);
    if (errorCost > limit) {
      return;
    }
    // Analysing is slow, so it waits until the word has a chance.
    float extra = (float) formCost.applyAsDouble(word);
    if (extra == Float.POSITIVE_INFINITY) {
      return;
    }
    if (count == 0) {
      wordCost += extra;
    }
    if (letterCase == LetterCase.LOWER && !lower.equals(word)) {
      errorCost += CAPITAL_COST;
    }
    float fit = (float) CandidatePricer.cost(errorCost, wordCost, weight);
    bestFit = Math.min(bestFit, fit);
    float score =
        switch (speller.ranking()) {
          case EDITS -> hit.edits();
          case ERRORS -> errorCost;
          case FREQUENCY -> EDIT_RANK * hit.edits() + wordCost;
          case BOTH -> fit;
        };
    String written = speller.spellings.write(word, input, letterCase);
    insert(new Suggestion(written, hit.edits(), errorCost, score));
  }

  private void insert(Suggestion suggestion) {
    for (int i = 0; i < best.size(); i++) {
      if (best.get(i).word().equals(suggestion.word())) {
        if (best.get(i).score() <= suggestion.score()) {
          return;
        }
        best.remove(i);
        break;
      }
    }
    int at = best.size();
    while (at > 0 && BEST_FIRST.compare(suggestion, best.get(at - 1)) < 0) {
      at--;
    }
    best.add(at, suggestion);
    if (best.size() > size) {
      best.removeLast();
    }
  }
}
