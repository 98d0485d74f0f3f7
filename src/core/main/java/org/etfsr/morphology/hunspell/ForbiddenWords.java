package org.etfsr.morphology.hunspell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etfsr.morphology.TransducerBuilder;

/**
 * Forbids the stems marked FORBIDDENWORD and their forms with one affix. These are listed one by
 * one, since a form that is itself a stem stays valid.
 */
final class ForbiddenWords {
  private final AffixFile affixes;
  private final TransducerBuilder builder;
  private final CompileBudget budget;
  private final Map<String, List<AffixFlags>> allowed = new HashMap<>();

  ForbiddenWords(AffixFile affixes, TransducerBuilder builder, CompileBudget budget) {
    this.affixes = affixes;
    this.builder = builder;
    this.budget = budget;
  }

  void add(List<DicEntry> stems) {
    Set<DicEntry> forbidden = new HashSet<>();
    for (DicEntry stem : stems) {
      if (!affixes.marks(stem.flags(), FlagRole.FORBIDDENWORD)) {
        allowed.computeIfAbsent(stem.text(), first -> new ArrayList<>(1)).add(stem.flags());
      } else if (forbidden.add(stem) && !allowed.containsKey(stem.text())) {
        // Of homonyms, the first decides.
        forbid(stem.text());
      }
    }
    stems.stream().filter(forbidden::remove).forEach(this::addForms);
  }

  private void addForms(DicEntry stem) {
    int[] letters = stem.text().codePoints().toArray();
    for (Affix suffix : affixes.suffixesOf(stem.flags())) {
      if (isForbiddenOn(stem, suffix) && suffix.fitsEnd(new WordTail(letters))) {
        int[] form = suffix.appendTo(letters);
        forbidUnlessStem(new String(form, 0, form.length));
      }
    }
    for (Affix prefix : affixes.prefixesOf(stem.flags())) {
      if (isForbiddenOn(stem, prefix) && prefix.fitsStart(letters)) {
        int from = prefix.strip.length;
        forbidUnlessStem(prefix.text + new String(letters, from, letters.length - from));
      }
    }
  }

  private boolean isForbiddenOn(DicEntry stem, Affix affix) {
    List<AffixFlags> homonyms = allowed.getOrDefault(stem.text(), List.of());
    budget.step(affix.cost() + homonyms.size());
    return !affixes.marks(affix.next, FlagRole.NEEDAFFIX)
        && !affixes.marks(affix.next, FlagRole.ONLYINCOMPOUND)
        && homonyms.stream().noneMatch(flags -> flags.has(affix.flag));
  }

  private void forbidUnlessStem(String form) {
    List<AffixFlags> homonyms = allowed.getOrDefault(form, List.of());
    budget.step(homonyms.size());
    if (homonyms.stream().noneMatch(this::standsAlone)) {
      forbid(form);
    }
  }

  private boolean standsAlone(AffixFlags flags) {
    return !affixes.marks(flags, FlagRole.NEEDAFFIX)
        && !affixes.marks(flags, FlagRole.ONLYINCOMPOUND);
  }

  private void forbid(String form) {
    builder.forbid(budget.stem(builder, TransducerBuilder.START, form));
  }
}
