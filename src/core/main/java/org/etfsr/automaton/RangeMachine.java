package org.etfsr.automaton;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.Transition;
import org.etfsr.Internal;

/**
 * An immutable, deterministic copy of a Lucene {@link Automaton}, whose arcs can be read by index.
 */
@Internal
public final class RangeMachine implements Machine {
  private final int[] firstArcs;
  private final int[] firstLabels;
  private final int[] lastLabels;
  private final int[] targets;
  private final BitSet finals = new BitSet();

  public RangeMachine(Automaton source) {
    Automaton automaton =
        Operations.removeDeadStates(
            Operations.determinize(source, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT));
    int states = automaton.getNumStates();
    // Lucene gives the empty language no state at all, but a machine needs a start state.
    firstArcs = new int[Math.max(states, 1) + 1];
    firstLabels = new int[automaton.getNumTransitions()];
    lastLabels = new int[firstLabels.length];
    targets = new int[firstLabels.length];
    Transition transition = new Transition();
    int arc = 0;
    for (int state = 0; state < states; state++) {
      finals.set(state, automaton.isAccept(state));
      for (int left = automaton.initTransition(state, transition); left > 0; left--) {
        automaton.getNextTransition(transition);
        firstLabels[arc] = transition.min;
        lastLabels[arc] = transition.max;
        targets[arc++] = transition.dest;
      }
      firstArcs[state + 1] = arc;
    }
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public boolean isFinal(int state) {
    return finals.get(state);
  }

  @Override
  public int step(int state, int label) {
    int found = Arrays.binarySearch(firstLabels, firstArcs[state], firstArcs[state + 1], label);
    int arc = found >= 0 ? found : -found - 2;
    return arc >= firstArcs[state] && label <= lastLabels[arc] ? targets[arc] : NONE;
  }

  @Override
  public int arcCount(int state) {
    return firstArcs[state + 1] - firstArcs[state];
  }

  @Override
  public int firstLabel(int state, int arc) {
    return firstLabels[firstArcs[state] + arc];
  }

  @Override
  public int lastLabel(int state, int arc) {
    return lastLabels[firstArcs[state] + arc];
  }

  @Override
  public int target(int state, int arc) {
    return targets[firstArcs[state] + arc];
  }
}
