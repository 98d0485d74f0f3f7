package org.etfsr.automaton;

import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.Internal;

/**
 * Numbers a graph's words from 0 without gaps (a minimal perfect hash), so that data about them
 * fits in arrays. The graph cannot hold such data itself, since words share their states.
 */
@Internal
public final class WordNumbers {
  public static final int ABSENT = -1;

  record Range(int from, int to) {}

  private final WordGraph graph;

  /**
   * This array is parallel to the graph's nodes. At a node's offset it holds the number of words
   * below the node. At the offset of an arc's target it holds how many of those come before the
   * words of that arc.
   */
  private final int[] counts;

  public WordNumbers(WordGraph graph, BudgetedAllocator allocator) {
    this.graph = graph;
    counts = allocator.ints(graph.nodeInts());
    // A node is written after all of its targets, so their counts are already known.
    for (int node = 0; node < counts.length; node = graph.nodeAfter(node)) {
      int words = graph.isFinal(node) ? 1 : 0;
      for (int arc = 0, arcs = graph.arcCount(node); arc < arcs; arc++) {
        int slot = graph.slot(node, arc);
        counts[slot] = words;
        words += wordsBelow(graph.targetAt(slot));
      }
      counts[node] = words;
    }
  }

  private int wordsBelow(int state) {
    return state < 0 ? 1 : counts[state];
  }

  public int size() {
    return wordsBelow(graph.start());
  }

  /** Returns the number of a well-formed UTF-8 word, or {@link #ABSENT}. */
  public int numberOf(BytesRef word) {
    long place = follow(word);
    return (int) place != Machine.NONE && graph.isFinal((int) place) ? first(place) : ABSENT;
  }

  /** Returns the numbers of the words that start with a well-formed UTF-8 prefix. */
  Range startingWith(BytesRef prefix) {
    long place = follow(prefix);
    int words = (int) place == Machine.NONE ? 0 : wordsBelow((int) place);
    return new Range(first(place), first(place) + words);
  }

  private static int first(long place) {
    return (int) (place >>> Integer.SIZE);
  }

  /**
   * Follows a prefix. Returns the number of the first word that has it in the high half, and the
   * state that it leads to in the low half.
   */
  private long follow(BytesRef word) {
    int number = 0;
    int state = graph.start();
    int end = word.offset + word.length;
    int at = word.offset;
    while (at < end) {
      int label = Utf8.decode(word.bytes, at, end);
      at += Utf8.length(label);
      if (state < 0) {
        state = graph.step(state, label);
      } else {
        int slot = graph.findSlot(state, graph.alphabet().symbol(label));
        state = slot < 0 ? Machine.NONE : graph.targetAt(slot);
        number += slot < 0 ? 0 : counts[slot];
      }
      if (state == Machine.NONE) {
        break;
      }
    }
    return (long) number << Integer.SIZE | Integer.toUnsignedLong(state);
  }

  /** Returns the word with this number. */
  public String word(int number) {
    StringBuilder word = new StringBuilder();
    int state = graph.start();
    int rest = number;
    while (rest > 0 || !graph.isFinal(state)) {
      int arc = graph.arcCount(state) - 1;
      if (state >= 0) {
        while (counts[graph.slot(state, arc)] > rest) {
          arc--;
        }
        rest -= counts[graph.slot(state, arc)];
      }
      word.appendCodePoint(graph.firstLabel(state, arc));
      state = graph.target(state, arc);
    }
    return word.toString();
  }

  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(counts);
  }
}
