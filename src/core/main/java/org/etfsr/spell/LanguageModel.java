package org.etfsr.spell;

import org.apache.lucene.util.BytesRef;

/** P(word | the two words before), from n-grams where there are any, and word frequencies. */
final class LanguageModel {
  static final int ORDER = 3;

  /** The text's share in a word's own probability. The word list usually rests on more data. */
  private static final double TEXT_SHARE = 0.15;

  /** For punctuation and numbers, when there is no text to count them in. */
  private static final double MARK_PROBABILITY = 0.05;

  /**
   * Stands in for a word's frequency in a model without counts, such as a dictionary or grammar.
   */
  static final double UNCOUNTED_COST = 9;

  private final Speller speller;
  private final Ngrams ngrams;
  private final int tokens;

  LanguageModel(Speller speller, Ngrams ngrams) {
    this.speller = speller;
    this.ngrams = ngrams;
    tokens = ngrams.count(Ngrams.NO_TOKENS);
  }

  /** A token with its probability before any context. */
  record Word(long key, double probability) {}

  boolean hasCounts() {
    return speller.frequencies().size() > 0;
  }

  Word known(String word) {
    String lower = word.toLowerCase(speller.locale());
    if (!hasCounts()) {
      double cost = UNCOUNTED_COST + formCost(word, lower);
      return mix(Ngrams.key(lower), Math.exp(-cost));
    }
    double cost = speller.wordCost(new BytesRef(lower));
    if (speller.hasCapitals()) {
      cost = Math.min(cost, speller.wordCost(new BytesRef(word)));
    }
    return mix(Ngrams.key(lower), Math.exp(-cost));
  }

  /** Schlaf-Zimmer is priced as the form that it is, although schlaf and zimmer are words too. */
  private float formCost(String word, String lower) {
    float cost = speller.formCost(lower);
    if (Float.isInfinite(cost) && !lower.equals(word)) {
      cost = speller.formCost(word);
    }
    return Float.isInfinite(cost) ? 0 : cost;
  }

  Word unknown(String word, double probability) {
    return mix(Ngrams.key(word.toLowerCase(speller.locale())), probability);
  }

  Word mark(TextToken token) {
    return mix(token.key(speller.locale()), MARK_PROBABILITY);
  }

  private Word mix(long key, double listed) {
    if (tokens == 0) {
      return new Word(key, listed);
    }
    double inText = (double) ngrams.count(Ngrams.append(Ngrams.NO_TOKENS, key)) / tokens;
    return new Word(key, TEXT_SHARE * inText + (1 - TEXT_SHARE) * listed);
  }

  double cost(long beforeLast, long last, Word word) {
    long[] history = {beforeLast, last};
    return -Math.log(ngrams.probability(history, word.key, word.probability));
  }
}
