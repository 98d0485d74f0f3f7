package org.etfsr.reading;

import java.util.Set;

/** What an index says of words and their company. */
public interface IndexCounts {
  /**
   * Two words, the second so many positions after the first. Adjacent ones have only stop words
   * between.
   */
  record Pair(String first, String second, int distance, boolean adjacent) {}

  /**
   * The documents that hold a pair. One word is a pair where it occurs twice.
   *
   * @param placed those in which its words stand at their distance
   */
  record Company(long together, long placed) {
    public static final Company NONE = new Company(0, 0);

    public Company plus(Company other) {
      return new Company(together + other.together, placed + other.placed);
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

  Company company(Pair pair);

  /** At least this many documents hold all of the words. It is 0 only if none does. */
  long hits(Set<String> all);
}
