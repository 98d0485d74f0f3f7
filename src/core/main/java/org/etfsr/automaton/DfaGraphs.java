package org.etfsr.automaton;

import java.util.Arrays;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Converts {@link Dfa}s to {@link WordGraph}s, so that the fast walk can search cyclic languages
 * too.
 */
@Internal
public final class DfaGraphs {
  private DfaGraphs() {}

  public static Lexicon lexicon(Dfa forward, @Nullable Dfa backward) {
    Dfa[] both = backward == null ? new Dfa[] {forward} : new Dfa[] {forward, backward};
    int[] counts =
        new int
            [Arrays.stream(both).flatMapToInt(it -> Arrays.stream(it.labels)).max().orElse(0) + 1];
    for (Dfa dfa : both) {
      Arrays.stream(dfa.labels).forEach(label -> counts[label]++);
    }
    Alphabet alphabet = new Alphabet(counts);
    return new Lexicon(
        graph(forward, alphabet), backward == null ? null : graph(backward, alphabet));
  }

  private static WordGraph graph(Dfa dfa, Alphabet alphabet) {
    int[] symbols = Arrays.stream(dfa.labels).map(alphabet::symbol).toArray();
    int[] nodeOf = new int[dfa.stateCount() + 1];
    for (int state = 0; state < dfa.stateCount(); state++) {
      int size = StateWriter.nodeSize(symbols, dfa.firstArcs[state], dfa.firstArcs[state + 1]);
      nodeOf[state + 1] = nodeOf[state] + size;
    }
    int[] targets = Arrays.stream(dfa.targets).map(state -> nodeOf[state]).toArray();
    int[] lengths = lengths(dfa);
    int[] nodes = new int[nodeOf[dfa.stateCount()]];
    for (int state = 0; state < dfa.stateCount(); state++) {
      int from = dfa.firstArcs[state];
      int to = dfa.firstArcs[state + 1];
      StateWriter.writeNode(nodes, nodeOf[state], lengths[state], symbols, targets, from, to);
    }
    return new WordGraph(alphabet, nodes, /* tails= */ new byte[0], 0, /* acyclic= */ false);
  }

  /**
   * Computes each state's set of remaining word lengths, for its header. Round r finds the words
   * that end r symbols further on. All longer paths count as the longest length.
   */
  private static int[] lengths(Dfa dfa) {
    int[] lengths = new int[dfa.stateCount()];
    int[] reach = new int[dfa.stateCount()];
    dfa.finals.stream().forEach(state -> lengths[state] = 1);
    for (int round = 1; round <= WordGraph.LONGEST_LENGTH; round++) {
      for (int state = 0; state < lengths.length; state++) {
        for (int arc = dfa.firstArcs[state]; arc < dfa.firstArcs[state + 1]; arc++) {
          int target = dfa.targets[arc];
          lengths[state] |= lengths[target] << 1 & 1 << round;
          reach[state] = Math.max(reach[state], Math.min(round, reach[target] + 1));
        }
        lengths[state] |= reach[state] == WordGraph.LONGEST_LENGTH ? 1 << round : 0;
      }
    }
    return lengths;
  }
}
