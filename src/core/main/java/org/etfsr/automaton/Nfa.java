package org.etfsr.automaton;

import org.etfsr.Internal;

/** A nondeterministic automaton over code points, whose states are not negative. */
@Internal
public interface Nfa {
  int EPSILON = -1;

  /** Receives a state's arcs. */
  interface ArcSink {
    void arc(int label, int target);
  }

  int start();

  boolean isFinal(int state);

  /**
   * Returns whether a word that can end in this state is rejected, even if another path accepts it.
   * Hunspell's forbidden words need this.
   */
  default boolean forbids(int state) {
    return false;
  }

  void arcs(int state, ArcSink sink);
}
