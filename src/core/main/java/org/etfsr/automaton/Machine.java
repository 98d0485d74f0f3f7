package org.etfsr.automaton;

import org.etfsr.Internal;

/**
 * A deterministic automaton over code points. A state is an int, and its arcs are numbered from 0
 * in no particular order. Each arc covers a range of labels. Implementations are immutable, except
 * for {@link LazyDfa}.
 */
@Internal
public interface Machine {
  /** Stands for a missing state. Any other int may be a state, even a negative one. */
  int NONE = Integer.MIN_VALUE;

  /** Returns the state from which every word starts. */
  int start();

  /** Returns whether a word may end in this state. */
  boolean isFinal(int state);

  /** Returns the state that the label leads to, or {@link #NONE} if no arc has it. */
  int step(int state, int label);

  /** Returns the number of arcs that leave the state. */
  int arcCount(int state);

  /** Returns the lowest code point of an arc's range. */
  int firstLabel(int state, int arc);

  /**
   * Returns the highest code point of an arc's range, which is the lowest if the arc has one label.
   */
  default int lastLabel(int state, int arc) {
    return firstLabel(state, arc);
  }

  /** Returns the state that an arc leads to. */
  int target(int state, int arc);

  /** Returns true only if there is certainly no cycle. An acyclic automaton may return false. */
  default boolean isKnownAcyclic() {
    return false;
  }
}
