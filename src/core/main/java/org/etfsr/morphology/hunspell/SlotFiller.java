package org.etfsr.morphology.hunspell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etfsr.morphology.ArcOutput;
import org.etfsr.morphology.Transducer;
import org.etfsr.morphology.TransducerBuilder;
import org.etfsr.morphology.hunspell.AffixLicence.Prefixing;
import org.etfsr.morphology.hunspell.StemEndings.Branch;

/** Joins stems to the prefixes and endings that they take in one slot. */
final class SlotFiller {
  private record Prefixed(Affix prefix, TailCache<List<Branch>> endings) {}

  /** What all stems with the same flags have in common. */
  private record Paradigm(TailCache<List<Branch>> endings, List<Prefixed> prefixed) {}

  private record Letter(int from, int label) {}

  private record Remainder(int stripped, List<Branch> branches) {}

  private final AffixFile affixes;
  private final StemSlot slot;
  private final TransducerBuilder builder;
  private final CompileBudget budget;
  private final boolean needsFlagOnStem;
  private final StemEndings endings;
  private final Map<Letter, Integer> prefixLetters = new HashMap<>();
  private final Map<List<Affix>, Integer> roots = new HashMap<>();
  private final Map<AffixFlags, List<AffixFlags>> passedOnByFirst = new HashMap<>();
  private final Map<AffixFlags, Paradigm> paradigms = new HashMap<>();

  SlotFiller(
      AffixFile affixes,
      StemSlot slot,
      StemEndings endings,
      TransducerBuilder builder,
      CompileBudget budget) {
    this.affixes = affixes;
    this.slot = slot;
    this.builder = builder;
    this.budget = budget;
    needsFlagOnStem = slot.place() == StemSlot.Place.BARE || !affixes.passesOn(slot::admits);
    this.endings = endings;
  }

  void add(DicEntry stem) {
    budget.step(10);
    if (needsFlagOnStem && !slot.admits(stem.flags())) {
      return;
    }
    Paradigm paradigm = paradigms.computeIfAbsent(stem.flags(), this::paradigm);
    int[] letters = stem.text().codePoints().toArray();
    connect(slot.start(), stem, letters, remainder(letters, 0, 0, paradigm.endings));
    Map<Remainder, List<Affix>> groups = new LinkedHashMap<>();
    for (Prefixed option : paradigm.prefixed) {
      Affix prefix = option.prefix;
      budget.step(prefix.cost());
      if (prefix.fitsStart(letters)) {
        Remainder rest = remainder(letters, prefix.strip.length, prefix.length, option.endings);
        if (!rest.branches.isEmpty()) {
          groups.computeIfAbsent(rest, first -> new ArrayList<>()).add(prefix);
        }
      }
    }
    groups.forEach(
        (rest, prefixes) ->
            connect(roots.computeIfAbsent(prefixes, this::addRoot), stem, letters, rest));
  }

  private Paradigm paradigm(AffixFlags flags) {
    Set<AffixFlags> passedOn = affixes.prefixes.isEmpty() ? Set.of() : passedOnBySuffixes(flags);
    Set<Affix> prefixes = new LinkedHashSet<>(affixes.prefixesOf(flags));
    Set<Integer> licensed = new HashSet<>();
    for (AffixFlags next : passedOn) {
      List<Affix> more = affixes.prefixesOf(next);
      budget.step(more.size());
      prefixes.addAll(more);
      more.forEach(prefix -> licensed.add(prefix.flag));
    }
    budget.borrow(1 + prefixes.size() / 2);
    Map<Prefixing, TailCache<List<Branch>>> shared = new HashMap<>();
    List<Prefixed> prefixed = new ArrayList<>();
    for (Affix prefix : prefixes) {
      int flag = licensed.contains(prefix.flag) ? prefix.flag : AffixFlags.UNSET;
      Prefixing seen = new Prefixing(flag, flags.has(prefix.flag), prefix.crosses, prefix.next);
      AffixLicence licence = new AffixLicence(affixes, slot, flags, seen);
      if (licence.allowsPrefix(seen)) {
        prefixed.add(
            new Prefixed(prefix, shared.computeIfAbsent(seen, key -> endings.under(licence))));
      }
    }
    return new Paradigm(endings.under(new AffixLicence(affixes, slot, flags, null)), prefixed);
  }

  private Set<AffixFlags> passedOnBySuffixes(AffixFlags flags) {
    Set<AffixFlags> both = new LinkedHashSet<>(passedOnByFirst(flags));
    passedOnByFirst(flags).forEach(next -> both.addAll(passedOnByFirst(next)));
    return both;
  }

  private List<AffixFlags> passedOnByFirst(AffixFlags flags) {
    List<AffixFlags> found =
        passedOnByFirst.computeIfAbsent(
            flags,
            key -> {
              List<Affix> suffixes = affixes.suffixesOf(key);
              budget.step(suffixes.size());
              List<AffixFlags> next =
                  suffixes.stream().map(suffix -> suffix.next).distinct().toList();
              budget.borrow(1 + next.size() / CompileBudget.REFERENCES_PER_ITEM);
              return next;
            });
    budget.step(found.size());
    return found;
  }

  /** The endings that leave enough of the stem, and make a compound's part long enough. */
  private Remainder remainder(
      int[] letters, int stripped, int prefixLength, TailCache<List<Branch>> cache) {
    List<Branch> branches = new ArrayList<>();
    int mustStay = affixes.fullStrip ? 0 : 1;
    for (Branch branch : cache.get(new WordTail(letters))) {
      budget.step(2);
      int kept = letters.length - stripped - branch.cut();
      boolean survives = kept >= mustStay || (kept == 0 && stripped > 0 && branch.cut() > 0);
      if (survives
          && (!slot.inCompound() || prefixLength + kept + branch.added() >= affixes.compoundMin)) {
        branches.add(branch);
      }
    }
    return new Remainder(stripped, branches);
  }

  private void connect(int root, DicEntry stem, int[] letters, Remainder rest) {
    boolean noSuggest =
        affixes.marks(stem.flags(), FlagRole.NOSUGGEST)
            || affixes.marks(stem.flags(), FlagRole.SUBSTANDARD);
    int marks = affixes.marksOf(stem.flags(), slot.inCompound());
    for (Branch branch : rest.branches) {
      int end = letters.length - branch.cut();
      String kept = new String(letters, rest.stripped, end - rest.stripped);
      String cut = new String(letters, end, branch.cut());
      ArcOutput output =
          new ArcOutput(cut, slot.endsWord() ? cut : "", false, noSuggest, "", marks);
      builder.arc(budget.stem(builder, root, kept), branch.state(), Transducer.EPSILON, output, 0);
    }
  }

  /**
   * The state after any of these prefixes. Stems that take the same set of prefixes share a trie,
   * which all those prefixes lead to, so a stem is not repeated for each of its prefixes.
   */
  private int addRoot(List<Affix> prefixes) {
    budget.keep(2 + prefixes.size());
    int root = builder.newState();
    for (Affix prefix : prefixes) {
      int state = slot.start();
      for (int label : prefix.text.codePoints().toArray()) {
        state = prefixLetters.computeIfAbsent(new Letter(state, label), this::addLetter);
      }
      String stripped = new String(prefix.strip, 0, prefix.strip.length);
      String text = prefix.text.isEmpty() ? stripped : prefix.text + "+" + stripped;
      ArcOutput output =
          new ArcOutput(text, slot.inCompound() ? prefix.text : stripped, false, false);
      builder.arc(state, root, Transducer.EPSILON, output, Affix.WEIGHT);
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
