package org.etfsr.morphology.hunspell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.morphology.hunspell.AffixLicence.Prefixing;
import org.etfsr.morphology.hunspell.AffixLicence.Seconds;
import org.etfsr.morphology.hunspell.SuffixTries.Path;

/** Finds the ways in which stems can end in one slot, with no, one or two suffixes. */
final class StemEndings {
  /**
   * A way on from a stem.
   *
   * @param cut the letters that the stem loses
   * @param added the letters that follow, counted only as far as COMPOUNDMIN needs
   */
  record Branch(int cut, int added, int state) {}

  private record Shape(int cut, int added) {}

  private record Second(AffixFlags flags, boolean mustCross, Seconds allowed, int prefixFlag) {}

  private final AffixFile affixes;
  private final StemSlot slot;
  private final SuffixTries tries;
  private final CompileBudget budget;
  private final FittingSuffixes fitting;
  private final Map<Second, TailCache<List<Branch>>> seconds = new HashMap<>();

  StemEndings(
      AffixFile affixes,
      StemSlot slot,
      FittingSuffixes fitting,
      SuffixTries tries,
      CompileBudget budget) {
    this.affixes = affixes;
    this.slot = slot;
    this.fitting = fitting;
    this.tries = tries;
    this.budget = budget;
  }

  TailCache<List<Branch>> under(AffixLicence licence) {
    return new TailCache<>(budget::borrow, stem -> firstSuffixes(licence, stem));
  }

  private List<Branch> firstSuffixes(AffixLicence licence, WordTail stem) {
    if (!licence.allowsStem()) {
      return List.of();
    }
    Map<Shape, List<Path>> paths = new LinkedHashMap<>();
    if (licence.allowsNoSuffix()) {
      add(paths, 0, "", 0, slot.end());
    }
    Prefixing prefix = licence.prefix();
    List<Affix> suffixes = fitting.of(licence.stem(), stem);
    if (prefix != null) {
      suffixes.addAll(fitting.of(prefix.next(), stem));
    }
    for (Affix suffix : suffixes) {
      budget.step(2);
      if (licence.allowsOnly(suffix)) {
        add(paths, suffix.strip.length, suffix.text, 0, slot.end());
      }
      Seconds following = licence.secondsAfter(suffix);
      int prefixFlag =
          prefix == null || following == Seconds.ALL ? AffixFlags.UNSET : prefix.flag();
      if (following != Seconds.NONE) {
        addTwofold(
            paths, stem, suffix, new Second(suffix.next, prefix != null, following, prefixFlag));
      }
    }
    return branches(paths);
  }

  private void addTwofold(Map<Shape, List<Path>> paths, WordTail stem, Affix first, Second second) {
    budget.step(stem.letters.length);
    WordTail suffixed = new WordTail(first.appendTo(stem.letters));
    List<Branch> branches =
        seconds
            .computeIfAbsent(
                second, key -> new TailCache<>(budget::borrow, word -> secondSuffixes(key, word)))
            .get(suffixed);
    stem.dependOn(suffixed.reach() - first.length + first.strip.length);
    for (Branch branch : branches) {
      // The second suffix may strip the whole first one, and more of the stem.
      int left = first.length - branch.cut;
      String text = first.text.substring(0, first.text.offsetByCodePoints(0, Math.max(0, left)));
      add(paths, first.strip.length + Math.max(0, -left), text, branch.added, branch.state);
    }
  }

  private List<Branch> secondSuffixes(Second second, WordTail word) {
    Map<Shape, List<Path>> paths = new LinkedHashMap<>();
    for (Affix suffix : fitting.of(second.flags, word)) {
      budget.step(2);
      if ((suffix.crosses || !second.mustCross)
          && second.allowed.include(suffix, second.prefixFlag)) {
        add(paths, suffix.strip.length, suffix.text, 0, slot.end());
      }
    }
    return branches(paths);
  }

  private void add(Map<Shape, List<Path>> paths, int cut, String text, int later, int exit) {
    budget.step(1);
    int length = text.codePointCount(0, text.length()) + later;
    Shape shape = new Shape(cut, slot.inCompound() ? Math.min(length, affixes.compoundMin) : 0);
    paths.computeIfAbsent(shape, first -> new ArrayList<>()).add(new Path(text, exit));
  }

  private List<Branch> branches(Map<Shape, List<Path>> paths) {
    budget.borrow(paths.size());
    List<Branch> branches = new ArrayList<>(paths.size());
    paths.forEach(
        (shape, alike) ->
            branches.add(new Branch(shape.cut, shape.added, tries.build(alike, slot.endsWord()))));
    return List.copyOf(branches);
  }
}
