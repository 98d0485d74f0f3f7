package org.etfsr.walk;

import java.util.Arrays;
import org.etfsr.automaton.WordGraph;

/** Holds the arcs that a {@link LexiconWalk} tries together, in parallel arrays. */
final class ArcBatch {
  int size;
  int[] paths = new int[64];
  int[] symbols = new int[64];
  int[] targets = new int[64];
  long[] headers = new long[64];

  void reserve(int more) {
    if (size + more > paths.length) {
      int capacity = 2 * (size + more);
      paths = Arrays.copyOf(paths, capacity);
      symbols = Arrays.copyOf(symbols, capacity);
      targets = Arrays.copyOf(targets, capacity);
      headers = new long[capacity];
    }
  }

  void add(int path, int symbol, int target) {
    paths[size] = path;
    symbols[size] = symbol;
    targets[size++] = target;
  }

  boolean hasSymbol(int from, int symbol) {
    for (int arc = from; arc < size; arc++) {
      if (symbols[arc] == symbol) {
        return true;
      }
    }
    return false;
  }

  /**
   * Loads the header of each arc's target. This is a separate loop so that no load depends on
   * another, which lets the processor overlap their cache misses.
   */
  void loadHeaders(WordGraph graph) {
    for (int arc = 0; arc < size; arc++) {
      headers[arc] = graph.header(targets[arc]);
    }
  }
}
