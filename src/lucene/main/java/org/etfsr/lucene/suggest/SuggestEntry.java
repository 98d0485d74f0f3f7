package org.etfsr.lucene.suggest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of the input with its corrections, best first.
 *
 * @param text a word as the analyzer left it, or the whole input
 * @param offset where the part starts in the input, in chars
 * @param length its length there
 */
public record SuggestEntry(String text, int offset, int length, List<Option> options) {
  /** The cost, in nats, at which a score is one half. */
  private static final double HALF_SCORE_COST = 20;

  /**
   * One correction.
   *
   * @param highlighted the text with tags around the changes, if they were asked for
   * @param score above 0 and at most 1; comparable within an entry
   * @param freq the documents that hold the word, or are known to hold all words of the phrase
   * @param edits the edits spent; a model's free rules spend none
   */
  public record Option(
      String text, @Nullable String highlighted, float score, long freq, int edits) {}

  /** Unlike a probability, this does not round to 0 for a long text. */
  static float score(double cost) {
    return (float) (HALF_SCORE_COST / (HALF_SCORE_COST + Math.max(0, cost)));
  }
}
