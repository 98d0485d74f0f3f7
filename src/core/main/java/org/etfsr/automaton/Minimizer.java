package org.etfsr.automaton;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Minimises a {@link Dfa} by Moore's algorithm. A state's equivalence class is a 64-bit fingerprint
 * of its previous class and of its targets' classes, so a round is one pass over the arcs. With ten
 * million states, two different ones share a fingerprint about once in 400,000 runs.
 */
final class Minimizer {
  /**
   * Round n separates the states that differ in a suffix of n symbols. An automaton that needs more
   * rounds than this is left unminimised.
   */
  private static final int MAX_ROUNDS = 256;

  private Minimizer() {}

  static Dfa minimize(Dfa dfa) {
    BitSet live = liveStates(dfa);
    long[] classes = new long[dfa.stateCount()];
    Arrays.setAll(classes, state -> dfa.finals.get(state) ? 1 : 2);
    int count = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      classes = refine(dfa, live, classes);
      long[] distinct = distinct(classes);
      if (distinct.length == count) {
        return merge(dfa, live, classes, distinct);
      }
      count = distinct.length;
    }
    return dfa;
  }

  private static BitSet liveStates(Dfa dfa) {
    Nfa reversed = dfa.reversed();
    BitSet live = new BitSet();
    int[] queue = new int[dfa.stateCount() + 1];
    int[] size = {1};
    queue[0] = reversed.start();
    Nfa.ArcSink visit =
        (label, source) -> {
          if (!live.get(source)) {
            live.set(source);
            queue[size[0]++] = source;
          }
        };
    for (int i = 0; i < size[0]; i++) {
      reversed.arcs(queue[i], visit);
    }
    return live;
  }

  private static long[] refine(Dfa dfa, BitSet live, long[] classes) {
    long[] refined = new long[classes.length];
    for (int state = 0; state < classes.length; state++) {
      long fingerprint = mix(classes[state]);
      for (int arc = dfa.firstArcs[state]; arc < dfa.firstArcs[state + 1]; arc++) {
        if (live.get(dfa.targets[arc])) {
          fingerprint = mix(mix(fingerprint + dfa.labels[arc]) + classes[dfa.targets[arc]]);
        }
      }
      refined[state] = fingerprint;
    }
    return refined;
  }

  private static long mix(long value) {
    long mixed = (value ^ value >>> 32) * 0x9E3779B97F4A7C15L + 1;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
  }

  private static long[] distinct(long[] classes) {
    long[] sorted = classes.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /**
   * Keeps one state of each class. The states are numbered breadth first, so that those near the
   * start lie close together in memory.
   */
  private static Dfa merge(Dfa dfa, BitSet live, long[] classes, long[] distinct) {
    int[] numbers = new int[distinct.length];
    Arrays.fill(numbers, -1);
    int[] kept = new int[distinct.length];
    int[] firstArcs = new int[distinct.length + 1];
    int[] labels = new int[dfa.arcCount()];
    int[] targets = new int[dfa.arcCount()];
    BitSet finals = new BitSet();
    numbers[Arrays.binarySearch(distinct, classes[0])] = 0;
    int size = 1;
    int at = 0;
    for (int state = 0; state < size; state++) {
      finals.set(state, dfa.finals.get(kept[state]));
      for (int arc = dfa.firstArcs[kept[state]]; arc < dfa.firstArcs[kept[state] + 1]; arc++) {
        if (live.get(dfa.targets[arc])) {
          int targetClass = Arrays.binarySearch(distinct, classes[dfa.targets[arc]]);
          if (numbers[targetClass] < 0) {
            kept[size] = dfa.targets[arc];
            numbers[targetClass] = size++;
          }
          labels[at] = dfa.labels[arc];
          targets[at++] = numbers[targetClass];
        }
      }
      firstArcs[state + 1] = at;
    }
    return new Dfa(
        Arrays.copyOf(firstArcs, size + 1),
        Arrays.copyOf(labels, at),
        Arrays.copyOf(targets, at),
        finals);
  }
}
