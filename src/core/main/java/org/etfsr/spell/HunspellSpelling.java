package org.etfsr.spell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.etfsr.edit.ErrorModel;
import org.etfsr.morphology.DictionarySpelling;
import org.etfsr.morphology.Morphology;

/** Applies the rules of a speller's Hunspell dictionaries: capitals, hyphens and stops. */
final class HunspellSpelling {
  private final List<DictionarySpelling> all;
  private final Locale locale;

  HunspellSpelling(List<Morphology> morphologies, ErrorModel errors) {
    all = morphologies.stream().flatMap(it -> it.spelling(errors).stream()).toList();
    locale = errors.locale();
  }

  /** Each part of a word may come from another dictionary, or from the speller's other words. */
  boolean accept(String input, Predicate<String> others) {
    if (all.isEmpty()) {
      return false;
    }
    Predicate<String> words =
        word -> all.stream().anyMatch(it -> it.isWord(word)) || others.test(word);
    return all.stream().anyMatch(it -> it.isWord(input) || it.isMadeOf(input, words));
  }

  /** A word as a suggestion for an input. */
  String write(String word, String input, LetterCase letterCase) {
    for (DictionarySpelling spelling : all) {
      if (spelling.has(word)) {
        LetterCase typed = LetterCase.of(spelling.tied(input));
        return spelling.write(word, input, form -> typed.apply(form, locale));
      }
    }
    return letterCase.apply(word, locale);
  }

  /** Where one part between hyphens is wrong, its corrections join those of the whole word. */
  List<Suggestion> withParts(
      String input, int size, Speller speller, Function<String, List<Suggestion>> suggester) {
    List<Suggestion> whole = suggester.apply(input);
    if (input.indexOf('-') < 0 || all.stream().noneMatch(DictionarySpelling::breaksAtHyphens)) {
      return whole;
    }
    List<String> parts = new ArrayList<>(List.of(input.split("-", -1)));
    List<String> wrong = parts.stream().filter(it -> !speller.isKnown(it)).toList();
    List<Suggestion> found = new ArrayList<>(whole);
    if (speller.isKnown(input)) {
      if (whole.stream().noneMatch(it -> it.word().equals(input))) {
        found.addFirst(new Suggestion(input, 0, 0, 0));
      }
    } else if (wrong.size() == 1 && !parts.contains("")) {
      int at = parts.indexOf(wrong.getFirst());
      for (Suggestion part : suggester.apply(wrong.getFirst())) {
        parts.set(at, part.word());
        String joined = String.join("-", parts);
        found.add(new Suggestion(joined, part.edits(), part.errorCost(), part.score()));
      }
    }
    found.sort(Comparator.comparingDouble(Suggestion::score));
    Set<String> seen = new HashSet<>();
    return found.stream().filter(it -> seen.add(it.word())).limit(size).toList();
  }
}
