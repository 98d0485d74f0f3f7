package org.etfsr.morphology.hunspell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.morphology.ArcOutput;
import org.etfsr.morphology.Transducer;
import org.etfsr.morphology.TransducerBuilder;

/**
 * The prefixes of one slot. Stems that take the same set of prefixes share a trie, which all those
 * prefixes lead to, so a stem is not repeated for each of its prefixes.
 */
final class PrefixTries {
  private record Letter(int from, int label) {}

  private final StemSlot slot;
  private final TransducerBuilder builder;
  private final CompileBudget budget;
  private final Map<Letter, Integer> letters = new HashMap<>();
  private final Map<List<Affix>, Integer> roots = new HashMap<>();

  PrefixTries(StemSlot slot, TransducerBuilder builder, CompileBudget budget) {
    this.slot = slot;
    this.builder = builder;
    this.budget = budget;
  }

  /** The state after any of these prefixes. */
  int after(List<Affix> prefixes) {
    return roots.computeIfAbsent(prefixes, this::addRoot);
  }

  private int addRoot(List<Affix> prefixes) {
    budget.keep(2 + prefixes.size());
    int root = builder.newState();
    for (Affix prefix : prefixes) {
      int state = slot.start();
      for (int label : prefix.text.codePoints().toArray()) {
        state = letters.computeIfAbsent(new Letter(state, label), this::addLetter);
      }
      String stripped = new String(prefix.strip, 0, prefix.strip.length);
      String text = prefix.text.isEmpty() ? stripped : prefix.text + "+" + stripped;
      ArcOutput output =
          new ArcOutput(text, slot.inCompound() ? prefix.text : stripped, false, false);
      builder.arc(state, root, Transducer.EPSILON, output, FormWeights.AFFIX);
    }
    return root;
  }

  private int addLetter(Letter letter) {
    budget.keep(2);
    int state = builder.newState();
    builder.arc(letter.from, state, letter.label, ArcOutput.NONE, 0);
    return state;
  }
}
