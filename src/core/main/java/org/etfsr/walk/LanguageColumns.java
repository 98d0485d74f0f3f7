package org.etfsr.walk;

import org.apache.lucene.util.ArrayUtil;
import org.etfsr.automaton.Machine;

/**
 * Runs a second automaton along the path instead of computing distances, so that the walk yields
 * the words that both accept. This finds the forms of a lemma among a field's terms, for example.
 */
final class LanguageColumns implements DistanceColumns {
  private final Machine language;
  private int[] states = new int[16];

  LanguageColumns(Machine language) {
    this.language = language;
    states[0] = language.start();
  }

  @Override
  public int maxEdits() {
    return 0;
  }

  @Override
  public void tighten(int maxEdits) {
    // There is no budget to lower.
  }

  @Override
  public boolean advance(int depth, int label) {
    states = ArrayUtil.grow(states, depth + 2);
    states[depth + 1] = language.step(states[depth], label);
    return states[depth + 1] != Machine.NONE;
  }

  @Override
  public int edits(int depth) {
    return language.isFinal(states[depth]) ? 0 : 1;
  }

  @Override
  public int cutoff(int depth) {
    return states[depth] == Machine.NONE ? 1 : 0;
  }

  @Override
  public boolean isOpen(int depth) {
    return false;
  }

  @Override
  public int nextMatchingLabel(int depth, int from) {
    int state = states[depth];
    int least = NO_LABEL;
    for (int arc = language.arcCount(state) - 1; arc >= 0; arc--) {
      if (language.lastLabel(state, arc) >= from) {
        least = Math.min(least, Math.max(from, language.firstLabel(state, arc)));
      }
    }
    return least;
  }
}
