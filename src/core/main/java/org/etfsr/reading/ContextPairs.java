package org.etfsr.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.etfsr.reading.IndexCounts.Pair;
import org.etfsr.reading.Reading.Kind;

/** Says which pairs of words make up a reading's context in a search. */
final class ContextPairs {
  /** The words before a word that are its context. */
  private static final int WINDOW = 2;

  private final List<TypedWord> words;
  private final int[] positions;

  ContextPairs(List<TypedWord> words) {
    this.words = words;
    positions = new int[words.size()];
    Arrays.setAll(positions, i -> i == 0 ? 0 : positions[i - 1] + words.get(i).gap());
  }

  /**
   * The pairs inside a reading and with the readings before it. A repeated correction pairs with
   * itself.
   *
   * @param open the words that have a choice. A pair of others costs every path the same
   */
  List<Pair> of(List<Reading> before, Reading next, BitSet open) {
    List<Pair> pairs = new ArrayList<>();
    List<String> terms = next.terms();
    for (int i = 1; i < terms.size(); i++) {
      pairs.add(new Pair(terms.get(i - 1), terms.get(i), 1, true));
    }
    for (Reading earlier : next.kind() == Kind.UNKNOWN ? List.<Reading>of() : before) {
      String last = earlier.terms().getLast();
      if (last.equals(terms.getFirst())) {
        if (!(earlier.kind().isTyped() && next.kind().isTyped())
            && !isSameWord(earlier.from(), next.from())) {
          pairs.add(new Pair(last, last, 1, true));
        }
      } else if ((open.get(next.from()) || open.get(earlier.from()))
          && next.from() - earlier.to() < WINDOW
          && earlier.kind() != Kind.UNKNOWN) {
        pairs.add(
            new Pair(
                last,
                terms.getFirst(),
                positions[next.from()] - positions[earlier.to() - 1],
                next.from() == earlier.to()));
      }
    }
    return pairs;
  }

  BitSet allWords() {
    BitSet all = new BitSet();
    all.set(0, words.size());
    return all;
  }

  boolean isSameWord(int one, int other) {
    return words.get(one).name().equals(words.get(other).name());
  }
}
