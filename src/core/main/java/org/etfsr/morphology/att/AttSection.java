package org.etfsr.morphology.att;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** One of a file's transducers, as it is written, but with its states numbered densely. */
final class AttSection {
  /** Files list states in roughly the order of their paths, so a few passes are the rule. */
  private static final int MAX_PASSES = 100;

  record Arc(int target, String input, String output, float weight) {
    Arc inverted() {
      return new Arc(target, /* input= */ output, /* output= */ input, weight);
    }
  }

  private final Map<Long, Integer> numbers = new HashMap<>();
  private final List<List<Arc>> arcs = new ArrayList<>();
  private final Map<Integer, Float> finalWeights = new HashMap<>();

  int state(long written) {
    return numbers.computeIfAbsent(
        written,
        added -> {
          arcs.add(new ArrayList<>(1));
          return arcs.size() - 1;
        });
  }

  /** State 0, or else the first that is named. */
  int start() {
    return numbers.getOrDefault(0L, 0);
  }

  int stateCount() {
    return arcs.size();
  }

  void replaceArcs(UnaryOperator<Arc> change) {
    arcs.forEach(ofState -> ofState.replaceAll(change));
  }

  /** The list itself, to read or change. */
  List<Arc> arcs(int state) {
    return arcs.get(state);
  }

  List<Arc> allArcs() {
    return arcs.stream().flatMap(List::stream).toList();
  }

  void accept(int state, float weight) {
    finalWeights.merge(state, weight, Math::min);
  }

  boolean acceptsAnything() {
    return !finalWeights.isEmpty();
  }

  /** Infinite unless the state is final. */
  float finalWeight(int state) {
    return finalWeights.getOrDefault(state, Float.POSITIVE_INFINITY);
  }

  /**
   * For each state, the bits that the arcs ahead of it set, or else all bits.
   *
   * @param passed the bits that an arc lets through from its target
   */
  long[] lookAhead(ToLongFunction<Arc> set, ToLongFunction<Arc> passed) {
    long[] bits = new long[stateCount()];
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      boolean changed = false;
      for (int state = bits.length - 1; state >= 0; state--) {
        long before = bits[state];
        for (Arc arc : arcs(state)) {
          bits[state] |= set.applyAsLong(arc) | (passed.applyAsLong(arc) & bits[arc.target]);
        }
        changed |= bits[state] != before;
      }
      if (!changed) {
        return bits;
      }
    }
    Arrays.fill(bits, -1L);
    return bits;
  }
}
