package org.etfsr.correct;

import java.util.List;

/**
 * One reading of the typed words from index {@code from} up to {@code to}. It may be a word as
 * typed, a correction ("lantren" as "lantern"), a split ("raincoat" as "rain coat") or a join.
 *
 * @param errorCost −ln P(what was typed | its words)
 * @param features what else speaks for or against it, as far as no count is needed to tell
 */
public record Edge(
    int from,
    int to,
    List<String> words,
    Kind kind,
    int edits,
    float errorCost,
    FeatureVector features) {
  /** How the words relate to what was typed. */
  public enum Kind {
    /** What was typed, though the vocabulary lacks it. */
    UNKNOWN,
    TYPED,
    COMPLETION,
    /** The same word but for apostrophes, or the same code but for the spaces at its digits. */
    VARIANT,
    /** Another inflection. */
    FORM,
    /** A word run together with the start of another, which is the last of the edge's words. */
    OPEN_SPLIT,
    /** Other letters, or other spaces. */
    CORRECTION,
    /** A word whose keys were pressed on another keyboard layout, where some gave marks. */
    KEYS,
    /** A correction with one edit more than AUTO gives. It counts only on the best path. */
    GUESS;

    /** Whether the words are just what a search without typos would look for. */
    public boolean isTyped() {
      return compareTo(COMPLETION) <= 0;
    }
  }

  /** An edge that leaves one word as it was typed. */
  public static Edge unchanged(int at, String word, Kind kind, FeatureVector features) {
    return new Edge(at, at + 1, List.of(word), kind, 0, 0, features);
  }

  /** The cost of its errors and its features. */
  public float cost(Feature.Prices prices) {
    return (float) (errorCost + features.cost(prices));
  }

  /** With its features added into its error cost, which is all that another node needs. */
  public Edge priced(Weights weights) {
    return new Edge(from, to, words, kind, edits, cost(weights), FeatureVector.NONE);
  }

  /** Whether the edge leaves its word as it was typed. */
  public boolean isUnchanged() {
    return kind == Kind.TYPED || kind == Kind.UNKNOWN;
  }

  public boolean isRespaced() {
    return to - from > 1 || words.size() > 1;
  }

  /** Only these are worth a "did you mean": what was typed stands for the other kinds. */
  public boolean isCorrection() {
    return kind.compareTo(Kind.CORRECTION) >= 0;
  }
}
