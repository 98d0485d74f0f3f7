package org.etfsr.automaton;

import static org.etfsr.automaton.LexiconFormat.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton in flat arrays, which may be cyclic. The start is state 0, and each
 * state's arcs are sorted by label.
 */
@Internal
public final class Dfa {
  /** Determinising gives up when its tables pass this many ints, which is 240 MB. */
  public static final long MAX_FOOTPRINT = 60_000_000;

  /**
   * The peak is three times the tables' size, because they grow by copying and minimising needs
   * more arrays.
   */
  private static final int PEAK_BYTES_PER_INT = 12;

  private static final String MALFORMED = "an automaton is malformed";

  final int[] firstArcs;
  final int[] labels;
  final int[] targets;
  final BitSet finals;

  Dfa(int[] firstArcs, int[] labels, int[] targets, BitSet finals) {
    this.firstArcs = firstArcs;
    this.labels = labels;
    this.targets = targets;
    this.finals = finals;
  }

  /**
   * Returns the minimal automaton. Returns null if that takes more than {@code maxWork} NFA steps,
   * or more memory than {@code heapBytes}.
   */
  public static @Nullable Dfa minimal(Nfa nfa, long maxWork, long heapBytes) {
    Dfa dfa = determinize(nfa, maxWork, Math.min(MAX_FOOTPRINT, heapBytes / PEAK_BYTES_PER_INT));
    return dfa == null ? null : Minimizer.minimize(dfa);
  }

  private static @Nullable Dfa determinize(Nfa nfa, long maxWork, long maxFootprint) {
    long[] left = {maxWork};
    LazyDfa subsets = new LazyDfa(nfa, steps -> left[0] -= steps);
    int arcs = 0;
    for (int state = 0; state < subsets.size(); state++) {
      arcs += subsets.arcCount(state);
      if (left[0] < 0 || subsets.footprint() > maxFootprint) {
        return null;
      }
    }
    Dfa dfa = new Dfa(new int[subsets.size() + 1], new int[arcs], new int[arcs], new BitSet());
    for (int state = 0, at = 0; state < subsets.size(); state++) {
      dfa.finals.set(state, subsets.isFinal(state));
      for (int arc = 0; arc < subsets.arcCount(state); arc++) {
        dfa.labels[at] = subsets.firstLabel(state, arc);
        dfa.targets[at++] = subsets.target(state, arc);
      }
      dfa.firstArcs[state + 1] = at;
    }
    return dfa;
  }

  public int stateCount() {
    return firstArcs.length - 1;
  }

  public int arcCount() {
    return labels.length;
  }

  /**
   * Returns an automaton of the reversed words. It has the same states, and one more as its start.
   */
  public Nfa reversed() {
    int[] firstIncoming = new int[stateCount() + 2];
    for (int target : targets) {
      firstIncoming[target + 2]++;
    }
    Arrays.parallelPrefix(firstIncoming, Integer::sum);
    int[] sources = new int[arcCount()];
    int[] incomingLabels = new int[arcCount()];
    for (int state = 0; state < stateCount(); state++) {
      for (int arc = firstArcs[state]; arc < firstArcs[state + 1]; arc++) {
        int at = firstIncoming[targets[arc] + 1]++;
        sources[at] = state;
        incomingLabels[at] = labels[arc];
      }
    }
    return new Nfa() {
      @Override
      public int start() {
        return stateCount();
      }

      @Override
      public boolean isFinal(int state) {
        return state == 0;
      }

      @Override
      public void arcs(int state, ArcSink sink) {
        if (state == stateCount()) {
          finals.stream().forEach(end -> sink.arc(EPSILON, end));
          return;
        }
        for (int at = firstIncoming[state]; at < firstIncoming[state + 1]; at++) {
          sink.arc(incomingLabels[at], sources[at]);
        }
      }
    };
  }

  public long ramBytesUsed() {
    return Integer.BYTES * (firstArcs.length + 2L * labels.length);
  }

  public void writeTo(DataOutput out) throws IOException {
    out.writeVInt(stateCount());
    out.writeVInt(arcCount());
    for (int state = 0; state < stateCount(); state++) {
      out.writeVInt((firstArcs[state + 1] - firstArcs[state]) << 1 | (finals.get(state) ? 1 : 0));
      for (int arc = firstArcs[state]; arc < firstArcs[state + 1]; arc++) {
        out.writeVInt(labels[arc]);
        out.writeVInt(targets[arc]);
      }
    }
  }

  /** Reads what {@link #writeTo} wrote, and throws an {@link IOException} if it is malformed. */
  public static Dfa readFrom(IndexInput in) throws IOException {
    int states = LexiconFormat.readLength(in, 1);
    int arcs = LexiconFormat.readLength(in, 2);
    Dfa dfa = new Dfa(new int[states + 1], new int[arcs], new int[arcs], new BitSet());
    int at = 0;
    for (int state = 0; state < states; state++) {
      int head = in.readVInt();
      dfa.finals.set(state, (head & 1) != 0);
      require(head >>> 1 <= arcs - at, MALFORMED);
      for (int left = head >>> 1, last = -1; left > 0; left--) {
        dfa.labels[at] = in.readVInt();
        dfa.targets[at] = in.readVInt();
        require(dfa.labels[at] > last && Utf8.isEncodable(dfa.labels[at]), MALFORMED);
        require(dfa.targets[at] >= 0 && dfa.targets[at] < states, MALFORMED);
        last = dfa.labels[at++];
      }
      dfa.firstArcs[state + 1] = at;
    }
    require(states > 0 && at == arcs, MALFORMED);
    return dfa;
  }
}
