package org.etfsr.automaton;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/**
 * Builds a {@link WordGraph} in one pass over sorted words (after Daciuk, Mihov, Watson and Watson,
 * 2000). A node stays <i>open</i> while later words can still add arcs to it, and is then written.
 * Only the nodes on the current word's path are open.
 */
final class WordGraphBuilder {
  /**
   * An end becomes a tail only if it is longer than this. Most shorter ends are shared by many
   * words, and the walk is faster on nodes.
   */
  private static final int MIN_TAIL_LENGTH = 2;

  private static final int WORDS_PER_CANCELLATION_CHECK = 1 << 14;

  private final StateWriter states;

  // For the open node at each depth, these hold its first arc and its set of word lengths.
  private final int[] firstArcs;
  private final int[] lengths;
  private int depth;

  // The arcs of all open nodes form one stack.
  private int[] arcSymbols = new int[64];
  private int[] arcTargets = new int[64];
  private int arcCount;

  private WordGraphBuilder(StateWriter states, int maxLength) {
    this.states = states;
    firstArcs = new int[maxLength + 1];
    lengths = new int[maxLength + 1];
  }

  static WordGraph build(
      WordBuffer words, Alphabet alphabet, BudgetedAllocator allocator, Runnable cancellation) {
    words.sort();
    StateWriter states = new StateWriter(alphabet, words.size(), allocator);
    WordGraphBuilder builder = new WordGraphBuilder(states, words.maxLength());
    int[] word = new int[words.maxLength()];
    int[] next = new int[words.maxLength()];
    int length = words.size() == 0 ? 0 : words.symbols(0, alphabet, word);
    for (int i = 1; i <= words.size(); i++) {
      if (i % WORDS_PER_CANCELLATION_CHECK == 0) {
        cancellation.run();
      }
      int nextLength = i == words.size() ? 0 : words.symbols(i, alphabet, next);
      int mismatch = Arrays.mismatch(word, 0, length, next, 0, nextLength);
      builder.add(word, length, mismatch < 0 ? length : mismatch);
      int[] spare = word;
      word = next;
      next = spare;
      length = nextLength;
    }

    return states.finish(builder.closeNode());
  }

  private void add(int[] word, int length, int sharedWithNext) {
    while (depth < sharedWithNext) {
      openNode();
    }
    if (length - depth > MIN_TAIL_LENGTH) {
      int tailLengths = 1 << Math.min(length - depth - 1, WordGraph.LONGEST_LENGTH);
      addArc(word[depth], states.tail(word, depth + 1, length), tailLengths);
    } else {
      while (depth < length) {
        openNode();
      }
      lengths[depth] |= 1;
    }
    while (depth > sharedWithNext) {
      int targetLengths = lengths[depth];
      int target = closeNode();
      depth--;
      addArc(word[depth], target, targetLengths);
    }
  }

  private void openNode() {
    depth++;
    firstArcs[depth] = arcCount;
    lengths[depth] = 0;
  }

  private int closeNode() {
    int end = arcCount;
    arcCount = firstArcs[depth];
    return states.node(lengths[depth], arcSymbols, arcTargets, arcCount, end);
  }

  private void addArc(int symbol, int target, int targetLengths) {
    arcSymbols = ArrayUtil.grow(arcSymbols, arcCount + 1);
    arcTargets = ArrayUtil.grow(arcTargets, arcCount + 1);
    arcSymbols[arcCount] = symbol;
    arcTargets[arcCount++] = target;
    int saturated = 1 << WordGraph.LONGEST_LENGTH;
    lengths[depth] |= (targetLengths & ~saturated) << 1 | (targetLengths & saturated);
  }
}
