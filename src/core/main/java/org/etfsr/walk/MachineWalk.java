package org.etfsr.walk;

import java.util.Arrays;
import org.etfsr.automaton.Machine;
import org.etfsr.automaton.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words of any {@link Machine} that are within the edit budget of an input. This is
 * Oflazer's algorithm in its plain form: go depth first, one arc at a time, and back up as soon as
 * the {@linkplain DistanceColumns#cutoff cut-off distance} exceeds the budget. An instance makes
 * one pass.
 */
final class MachineWalk {
  /**
   * In prefix mode, a cyclic machine can complete a word without end. A path is abandoned once it
   * is this much longer than the input.
   */
  static final int MAX_COMPLETION_LENGTH = 256;

  /** Holds a state on the current path, and which of its arcs and labels the walk tries next. */
  private static final class Frame {
    int state;
    boolean open;
    int arc;
    int nextLabel;
    int target;
    long keptBeforeLabel;
  }

  private final Machine machine;
  private final DistanceColumns columns;
  private final HitCollector hits;
  private final StepBudget steps;
  private final @Nullable WalkTrace trace;
  private final int maxDepth;

  private Frame[] frames = {};
  private int[] path = {};
  private long kept;
  private int closestGivenUp = Integer.MAX_VALUE;

  MachineWalk(
      Machine machine,
      SearchInput needle,
      int budget,
      HitCollector hits,
      StepBudget steps,
      @Nullable WalkTrace trace) {
    this.machine = machine;
    this.hits = hits;
    this.steps = steps;
    this.trace = trace;
    columns = needle.columns(budget);
    maxDepth =
        machine.isKnownAcyclic() ? Integer.MAX_VALUE : needle.length() + MAX_COMPLETION_LENGTH;
  }

  /**
   * Runs the walk. Returns false if it abandoned a long path that might have led to a match worth
   * keeping.
   */
  boolean run() {
    enter(0, machine.start());
    int depth = 0;
    while (depth >= 0) {
      Frame frame = frames[depth];
      int label = frame.open ? nextOfAllLabels(depth, frame) : nextMatchingLabel(depth, frame);
      if (label == DistanceColumns.NO_LABEL) {
        depth--;
      } else if (follow(depth, label, frame.target)) {
        enter(++depth, frame.target);
      }
    }
    return closestGivenUp == Integer.MAX_VALUE || !hits.wants(closestGivenUp, maxDepth + 1);
  }

  private boolean follow(int depth, int label, int target) {
    steps.take(1);
    path[depth] = label;
    boolean alive = columns.advance(depth, label);
    if (trace != null) {
      trace.arc(depth + 1, label, columns.cutoff(depth + 1), alive && isMatch(depth + 1, target));
    }
    if (!alive || (hits.isFull() && !hits.wants(columns.cutoff(depth + 1), depth + 1))) {
      return false;
    }
    if (depth == maxDepth) {
      closestGivenUp = Math.min(closestGivenUp, columns.cutoff(depth + 1));
      return false;
    }
    return true;
  }

  private boolean isMatch(int depth, int state) {
    return machine.isFinal(state) && columns.edits(depth) <= columns.maxEdits();
  }

  private void enter(int depth, int state) {
    if (depth == frames.length) {
      frames = Arrays.copyOf(frames, 2 * depth + 16);
      path = Arrays.copyOf(path, frames.length);
      for (int i = depth; i < frames.length; i++) {
        frames[i] = new Frame();
      }
    }
    if (isMatch(depth, state) && hits.add(path, 0, depth, columns.edits(depth))) {
      kept++;
      columns.tighten(hits.maxEdits());
    }
    Frame frame = frames[depth];
    frame.state = state;
    frame.open = columns.isOpen(depth);
    frame.arc = 0;
    frame.nextLabel = 0;
  }

  /**
   * Returns the next label to follow when no edit is left. Only a few labels can match then, so
   * they are looked up instead of trying every arc.
   */
  private int nextMatchingLabel(int depth, Frame frame) {
    while (true) {
      int label = columns.nextMatchingLabel(depth, frame.nextLabel);
      if (label == DistanceColumns.NO_LABEL) {
        return label;
      }
      frame.nextLabel = label + 1;
      frame.target = machine.step(frame.state, label);
      if (frame.target != Machine.NONE && Utf8.isEncodable(label)) {
        return label;
      }
    }
  }

  private int nextOfAllLabels(int depth, Frame frame) {
    for (int arcs = machine.arcCount(frame.state); frame.arc < arcs; frame.arc++) {
      int label = nextInRange(depth, frame);
      if (label != DistanceColumns.NO_LABEL) {
        frame.nextLabel = label + 1;
        frame.target = machine.target(frame.state, frame.arc);
        frame.keptBeforeLabel = kept;
        return label;
      }
      frame.nextLabel = 0;
    }
    return DistanceColumns.NO_LABEL;
  }

  private int nextInRange(int depth, Frame frame) {
    int last = machine.lastLabel(frame.state, frame.arc);
    if (frame.nextLabel > last) {
      return DistanceColumns.NO_LABEL;
    }
    int label = Math.max(frame.nextLabel, machine.firstLabel(frame.state, frame.arc));
    // An arc's range may span all of Unicode. If one label of it gave no match, neither will a
    // later one that is not in the input: it reaches the same state and is no closer.
    if (frame.nextLabel > 0 && kept == frame.keptBeforeLabel) {
      label = columns.nextMatchingLabel(depth, label);
    }
    if (label <= Character.MAX_SURROGATE && !Utf8.isEncodable(label)) {
      label = Character.MAX_SURROGATE + 1;
    }
    return label <= last ? label : DistanceColumns.NO_LABEL;
  }
}
