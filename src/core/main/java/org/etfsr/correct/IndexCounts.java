package org.etfsr.correct;

import java.util.List;

/**
 * How often an index has words, alone and together. Every count is a sum over documents, so it does
 * not depend on their order, or on how they are spread over segments and shards.
 */
public interface IndexCounts {
  /** The count of a word that the analyzer drops. No real count reaches it. */
  long STOP_WORD = 1L << 40;

  /** Two words, of which the second was typed so many positions after the first. */
  record Pair(String first, String second, int distance) {
    /** Words are near each other if they are at most so many positions apart, in either order. */
    public static final int WINDOW = 8;

    /** The order of words that are further apart than this is not counted. */
    public static final int MAX_DISTANCE = 2;
  }

  /**
   * The documents that hold a pair. One word is a pair where it occurs twice.
   *
   * @param near those in which its words are near each other
   * @param placed those in which they stand just as they were typed
   */
  record PairCount(long near, long placed) {
    public static final PairCount NONE = new PairCount(0, 0);

    /** More documents would hardly change a decision, so counting stops here. */
    public static final int CAP = 255;

    /** Where counting stopped, the placed ones would depend on which documents came first. */
    public PairCount {
      placed = near >= CAP ? CAP : placed;
      near = Math.min(near, CAP);
    }

    public PairCount plus(PairCount other) {
      return new PairCount(near + other.near, placed + other.placed);
    }
  }

  long documents();

  /** Whether other counts will be added to these, so that a word may be less rare than it seems. */
  default boolean isPartial() {
    return false;
  }

  /** The sum of all words' counts. */
  long words();

  /** The documents that hold a word. */
  long count(String word);

  default boolean holds(TypedWord word) {
    for (String term : word.typed()) {
      if (count(term) > 0) {
        return true;
      }
    }
    return false;
  }

  PairCount count(Pair pair);

  /** At least this many documents hold all of the words. It is 0 only if none does. */
  long hits(List<String> all);
}
