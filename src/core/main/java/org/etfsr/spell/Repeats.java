package org.etfsr.spell;

import java.util.List;

/** The evidence that an unknown word is right, from its other uses in a passage and around it. */
record Repeats(WordUses passage, WordUses whole) {
  /**
   * How many further uses count for the word. A long text repeats its typos too, so there only the
   * uses beyond those of the best correction count, and each doubling of them counts once.
   */
  double of(String word, List<Suggestion> corrections) {
    int beyond =
        whole.of(word) - (corrections.isEmpty() ? 0 : whole.of(corrections.getFirst().word()));
    return Math.max(passage.of(word) - 1, Math.log(Math.max(1, beyond)) / Math.log(2));
  }
}
