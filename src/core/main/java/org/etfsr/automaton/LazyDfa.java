package org.etfsr.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.SentinelIntSet;
import org.etfsr.Internal;

/**
 * Determinises an {@link Nfa} lazily, by the subset construction: a state is expanded when it is
 * first visited. Its arcs are in label order. Unlike other machines this one changes as it is read,
 * so each search needs its own.
 */
@Internal
public final class LazyDfa implements Machine {
  private static final int SMALL_SET = 16;

  private final Nfa nfa;
  private final IntConsumer work;

  /**
   * Holds, for each state, where its NFA states start in {@link #members}. They are listed without
   * their epsilon closure.
   */
  private int[] firstMembers = new int[16];

  private int[] members = new int[64];
  private int[] table = new int[64];
  private int size;

  private final BitSet expanded = new BitSet();
  private final BitSet finals = new BitSet();
  private int[] firstArcs = new int[16];
  private int[] arcCounts = new int[16];
  private int[] labels = new int[64];
  private int[] targets = new int[64];
  private int arcsEnd;

  // These hold the epsilon closure of the state that is being expanded, and the arcs that leave it.
  private SentinelIntSet seen = new SentinelIntSet(SMALL_SET, -1);
  private int[] closure = new int[16];
  private int closureSize;
  private long[] moves = new long[64];
  private int moveCount;
  private final Nfa.ArcSink collector = this::collect;

  /**
   * Wraps an NFA. {@code work} is told how many NFA states and arcs each expansion handled, and may
   * throw to stop the search.
   */
  public LazyDfa(Nfa nfa, IntConsumer work) {
    this.nfa = nfa;
    this.work = work;
    members[0] = nfa.start();
    intern(1);
  }

  /** Returns the number of states found so far. */
  int size() {
    return size;
  }

  /** Returns the number of ints that those states take. */
  long footprint() {
    return firstMembers[size] + 2L * arcsEnd + 5L * size;
  }

  private void expand(int state) {
    if (expanded.get(state)) {
      return;
    }
    expanded.set(state);
    if (seen.keys.length > 4 * SMALL_SET) {
      seen = new SentinelIntSet(SMALL_SET, -1);
    }
    seen.clear();
    closureSize = 0;
    moveCount = 0;
    for (int i = firstMembers[state]; i < firstMembers[state + 1]; i++) {
      collect(Nfa.EPSILON, members[i]);
    }
    boolean accepted = false;
    boolean forbidden = false;
    for (int i = 0; i < closureSize; i++) {
      accepted |= nfa.isFinal(closure[i]);
      forbidden |= nfa.forbids(closure[i]);
      nfa.arcs(closure[i], collector);
    }
    work.accept(closureSize + moveCount);
    finals.set(state, accepted && !forbidden);
    addArcs(state);
  }

  private void collect(int label, int target) {
    if (label != Nfa.EPSILON) {
      moves = ArrayUtil.grow(moves, moveCount + 1);
      moves[moveCount++] = (long) label << Integer.SIZE | target;
    } else if (!seen.exists(target)) {
      seen.put(target);
      closure = ArrayUtil.grow(closure, closureSize + 1);
      closure[closureSize++] = target;
    }
  }

  private void addArcs(int state) {
    Arrays.sort(moves, 0, moveCount);
    firstArcs[state] = arcsEnd;
    int move = 0;
    while (move < moveCount) {
      int label = (int) (moves[move] >>> Integer.SIZE);
      int end = firstMembers[size];
      members = ArrayUtil.grow(members, end + moveCount - move);
      for (; move < moveCount && moves[move] >>> Integer.SIZE == label; move++) {
        if (move == 0 || moves[move] != moves[move - 1]) {
          members[end++] = (int) moves[move];
        }
      }
      labels = ArrayUtil.grow(labels, arcsEnd + 1);
      targets = ArrayUtil.grow(targets, arcsEnd + 1);
      labels[arcsEnd] = label;
      targets[arcsEnd++] = intern(end);
    }
    arcCounts[state] = arcsEnd - firstArcs[state];
  }

  /**
   * Returns the state for the set that was just appended to {@link #members}, up to {@code end}.
   * The state is added if it is new.
   */
  private int intern(int end) {
    int slot = slot(firstMembers[size], end);
    if (table[slot] != 0) {
      return table[slot] - 1;
    }
    table[slot] = ++size;
    firstMembers = ArrayUtil.grow(firstMembers, size + 1);
    firstArcs = ArrayUtil.grow(firstArcs, size);
    arcCounts = ArrayUtil.grow(arcCounts, size);
    firstMembers[size] = end;
    if (2 * size > table.length) {
      table = new int[2 * table.length];
      for (int state = 0; state < size; state++) {
        table[slot(firstMembers[state], firstMembers[state + 1])] = state + 1;
      }
    }
    return size - 1;
  }

  private int slot(int from, int to) {
    int slot =
        StateWriter.hash(members, from, to) >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[slot] != 0
        && !Arrays.equals(
            members, from, to, members, firstMembers[table[slot] - 1], firstMembers[table[slot]])) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public boolean isFinal(int state) {
    expand(state);
    return finals.get(state);
  }

  @Override
  public int step(int state, int label) {
    int count = arcCount(state);
    int found = Arrays.binarySearch(labels, firstArcs[state], firstArcs[state] + count, label);
    return found < 0 ? NONE : targets[found];
  }

  @Override
  public int arcCount(int state) {
    expand(state);
    return arcCounts[state];
  }

  @Override
  public int firstLabel(int state, int arc) {
    return labels[firstArcs[state] + arc];
  }

  @Override
  public int target(int state, int arc) {
    return targets[firstArcs[state] + arc];
  }
}
