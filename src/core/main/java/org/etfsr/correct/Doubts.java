package org.etfsr.correct;

import java.util.BitSet;
import java.util.List;
import org.etfsr.correct.IndexCounts.Pair;

/**
 * The words of a search that may be mistyped, by their indices. Most are not, and get no further
 * work. More documents never put a word in doubt, so a shard that is sure of a text may speak for
 * all.
 *
 * @param rare those that the index lacks, or nearly
 * @param all those, and any two neighbours that no document holds near each other
 */
public record Doubts(BitSet rare, BitSet all) {
  /** A word in no more documents than this may be those documents' own typo. */
  static final int RARE = 2;

  public static Doubts of(List<TypedWord> words, IndexCounts counts) {
    BitSet rare = new BitSet();
    BitSet doubted = new BitSet();
    for (int at = 0; at < words.size(); at++) {
      rare.set(at, counts.count(words.get(at).name()) <= RARE);
      if (at > 0 && together(words, at - 1, counts) == 0) {
        doubted.set(at - 1, at + 1);
      }
    }
    doubted.or(rare);
    // Words that one document holds together are right, however far apart it has them.
    boolean hit = !doubted.equals(rare) && counts.hits(TypedWord.names(words)) > 0;
    return new Doubts(rare, hit ? rare : doubted);
  }

  /** The documents in which a word is near the one after it. */
  private static long together(List<TypedWord> words, int first, IndexCounts counts) {
    TypedWord second = words.get(first + 1);
    return counts.count(new Pair(words.get(first).name(), second.name(), second.gap())).near();
  }

  /**
   * Whether a document holds a word near a neighbour of this place. It is also true if no neighbour
   * is frequent enough to tell.
   */
  static boolean meetsNeighbour(String word, List<TypedWord> words, int at, IndexCounts counts) {
    boolean anyNeighbour = false;
    for (int i = at == 0 ? 1 : at - 1; i <= at + 1 && i < words.size(); i += 2) {
      String neighbour = words.get(i).name();
      int gap = words.get(Math.max(i, at)).gap();
      Pair pair = i < at ? new Pair(neighbour, word, gap) : new Pair(word, neighbour, gap);
      if (counts.count(neighbour) > RARE) {
        if (counts.count(pair).near() > 0) {
          return true;
        }
        anyNeighbour = true;
      }
    }
    return !anyNeighbour;
  }

  /** Whether a word has neighbours in the text, and no document holds it near any of them. */
  static boolean isOutOfPlace(List<TypedWord> words, int at, IndexCounts counts) {
    if (!counts.holds(words.get(at))) {
      return words.size() > 1;
    }
    boolean anyNeighbour = false;
    for (int i = at == 0 ? 1 : at - 1; i <= at + 1 && i < words.size(); i += 2) {
      if (!words.get(i).unfinished() && counts.holds(words.get(i))) {
        if (together(words, Math.min(i, at), counts) > 0) {
          return false;
        }
        anyNeighbour = true;
      }
    }
    return anyNeighbour;
  }
}
