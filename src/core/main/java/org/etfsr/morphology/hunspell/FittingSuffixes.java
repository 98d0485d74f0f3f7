package org.etfsr.morphology.hunspell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the suffixes whose conditions a word meets. It remembers them by single flags, which
 * thousands of sets of flags and all slots have in common.
 */
final class FittingSuffixes {
  /** Testing so few rules is quicker than looking them up. */
  private static final int FEW_RULES = 2;

  private final AffixFile affixes;
  private final CompileBudget budget;
  private final Map<Integer, TailCache<List<Affix>>> byFlag = new HashMap<>();

  FittingSuffixes(AffixFile affixes, CompileBudget budget) {
    this.affixes = affixes;
    this.budget = budget;
  }

  List<Affix> of(AffixFlags flags, WordTail word) {
    List<Affix> found = new ArrayList<>();
    flags.stream().forEach(flag -> found.addAll(of(flag, word)));
    return found;
  }

  private List<Affix> of(int flag, WordTail word) {
    budget.step(1);
    List<Affix> rules = affixes.suffixes.getOrDefault(flag, List.of());
    if (rules.size() <= FEW_RULES) {
      return test(rules, word);
    }
    WordTail unread = new WordTail(word.letters);
    List<Affix> found = byFlag.computeIfAbsent(flag, key -> newCache(rules)).get(unread);
    word.dependOn(unread.reach());
    return found;
  }

  private TailCache<List<Affix>> newCache(List<Affix> rules) {
    return new TailCache<>(
        budget::keep,
        word -> {
          List<Affix> found = List.copyOf(test(rules, word));
          budget.keep(found.size() / CompileBudget.REFERENCES_PER_ITEM);
          return found;
        });
  }

  private List<Affix> test(List<Affix> rules, WordTail word) {
    List<Affix> found = new ArrayList<>();
    for (Affix suffix : rules) {
      budget.step(suffix.cost());
      if (suffix.fitsEnd(word)) {
        found.add(suffix);
      }
    }
    return found;
  }
}
