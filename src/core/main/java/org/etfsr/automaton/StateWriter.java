package org.etfsr.automaton;

import java.util.Arrays;

/**
 * Writes the states of a {@link WordGraph}, and shares a state with an equal earlier one. The hash
 * table of earlier states has a bounded size and overwrites entries on collision, so a huge graph
 * is only nearly minimal.
 */
final class StateWriter {
  private static final int MAX_TABLE_SIZE = 1 << 21;
  private static final int PROBES = 4;
  private static final int MULTIPLIER = 0x9E3779B1;

  private final Alphabet alphabet;
  private final BudgetedAllocator allocator;
  private final int tailWidth;

  /** Each entry has a hash in its high half and the state in its low half. An empty entry is 0. */
  private final long[] known;

  private int[] nodes = {};
  private byte[] tails = {};
  private int nodesEnd;
  private int tailsEnd;

  StateWriter(Alphabet alphabet, int wordCount, BudgetedAllocator allocator) {
    this.alphabet = alphabet;
    this.allocator = allocator;
    tailWidth = WordGraph.tailWidth(alphabet);
    known = allocator.longs(Integer.highestOneBit(Math.clamp(4L * wordCount, 16, MAX_TABLE_SIZE)));
    int leaf = node(1, nodes, nodes, 0, 0);
    assert leaf == WordGraph.LEAF;
  }

  /** Writes a node with the given arcs, which are in code point order. */
  int node(int lengths, int[] symbols, int[] targets, int from, int to) {
    nodes = allocator.grow(nodes, nodesEnd + WordGraph.HEADER_INTS + 1 + 2L * (to - from));
    int end = writeNode(nodes, nodesEnd, lengths, symbols, targets, from, to);
    int state = intern(nodesEnd, end - nodesEnd, hash(nodes, nodesEnd, end));
    if (state == nodesEnd) {
      nodesEnd = end;
    }
    return state;
  }

  /** Returns the number of ints that {@link #writeNode} needs for these arcs. */
  static int nodeSize(int[] symbols, int from, int to) {
    int rare = 0;
    for (int arc = from; arc < to; arc++) {
      rare += symbols[arc] < Alphabet.COMMON ? 0 : 1;
    }
    return WordGraph.HEADER_INTS + to - from + (rare == 0 ? 0 : 1 + rare);
  }

  /** Writes a node at an offset, and returns the offset after it. */
  static int writeNode(
      int[] nodes, int at, int lengths, int[] symbols, int[] targets, int from, int to) {
    long header = (long) lengths << WordGraph.LENGTHS_SHIFT;
    int end = at + WordGraph.HEADER_INTS;
    int rare = 0;
    for (int arc = from; arc < to; arc++) {
      header |= WordGraph.bit(symbols[arc]);
      if (symbols[arc] < Alphabet.COMMON) {
        nodes[end++] = targets[arc];
      } else {
        rare++;
      }
    }
    if (rare > 0) {
      nodes[end++] = rare;
      for (int arc = from; arc < to; arc++) {
        if (symbols[arc] >= Alphabet.COMMON) {
          nodes[end + rare] = targets[arc];
          nodes[end++] = symbols[arc];
        }
      }
      end += rare;
    }
    nodes[at] = (int) header;
    nodes[at + 1] = (int) (header >>> Integer.SIZE);
    return end;
  }

  /** Writes the state from which only {@code symbols[from..to)} is accepted. */
  int tail(int[] symbols, int from, int to) {
    // Entries are read and written four bytes at a time, whatever their width.
    tails = allocator.grow(tails, tailsEnd + (long) tailWidth * (to - from) + Integer.BYTES);
    int end = tailsEnd;
    for (int i = from; i < to; i++) {
      WordGraph.TAIL_ENTRY.set(tails, end, symbols[i] + 1);
      end += tailWidth;
    }
    WordGraph.TAIL_ENTRY.set(tails, end, 0);
    end += tailWidth;
    int state = intern(~tailsEnd, end - tailsEnd, hash(symbols, from, to));
    if (state == ~tailsEnd) {
      tailsEnd = end;
    }
    return state;
  }

  WordGraph finish(int start) {
    allocator.release((long) Long.BYTES * known.length);
    nodes = allocator.resize(nodes, nodesEnd);
    tails = allocator.resize(tails, (long) tailsEnd + Integer.BYTES);
    return new WordGraph(alphabet, nodes, tails, start, /* acyclic= */ true);
  }

  static int hash(int[] values, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = Integer.rotateLeft((hash + values[i] + 1) * MULTIPLIER, 15);
    }
    return hash * MULTIPLIER;
  }

  /** Returns an earlier state equal to the one just written, or remembers and returns that one. */
  private int intern(int written, int length, int hash) {
    int mask = known.length - 1;
    int home = hash >>> Integer.numberOfLeadingZeros(mask);
    int slot = (home + (hash & (PROBES - 1))) & mask;
    for (int probe = 0; probe < PROBES; probe++) {
      long entry = known[(home + probe) & mask];
      if (entry == 0) {
        slot = (home + probe) & mask;
        break;
      }
      if ((int) (entry >>> Integer.SIZE) == hash && same((int) entry, written, length)) {
        return (int) entry;
      }
    }
    known[slot] = (long) hash << Integer.SIZE | Integer.toUnsignedLong(written);
    return written;
  }

  /**
   * Returns whether an earlier state equals the one just written. Both a node and a tail encode
   * their own length, so comparing the new state's length is enough.
   */
  private boolean same(int earlier, int written, int length) {
    if (earlier < 0 != written < 0) {
      return false;
    }
    return written < 0
        ? Arrays.equals(tails, ~earlier, ~earlier + length, tails, ~written, ~written + length)
        : Arrays.equals(nodes, earlier, earlier + length, nodes, written, written + length);
  }
}
