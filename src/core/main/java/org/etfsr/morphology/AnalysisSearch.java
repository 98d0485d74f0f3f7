package org.etfsr.morphology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.etfsr.Internal;
import org.etfsr.edit.ErrorChannel;
import org.etfsr.edit.RuleLattice;
import org.etfsr.morphology.FormParser.Parse;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WalkOptions;
import org.etfsr.walk.WordHit;

/** Analyses an input through its errors, in one morphology or several. */
@Internal
public final class AnalysisSearch {
  /** Orders forms that differ only in capitals, by whether the input has them. */
  private static final float OTHER_CAPITALS_COST = 0.1f;

  private static final Comparator<Analysis> BEST_FIRST =
      Comparator.comparingInt(Analysis::edits)
          .thenComparing(Analysis::errorCost)
          .thenComparing(Analysis::weight)
          // Among equals, words go before the addresses and numbers that some analysers accept.
          .thenComparing(it -> !it.surface().codePoints().allMatch(Character::isLetter))
          .thenComparing(Analysis::surface)
          .thenComparing(Analysis::analysis);

  private AnalysisSearch() {}

  /** The analyses at the fewest edits that give any, best first. Letter case is ignored. */
  public static List<Analysis> find(
      List<Morphology> morphologies, String input, WalkOptions options, StepBudget steps) {
    List<Analysis> found = new ArrayList<>();
    int maxEdits = options.fuzziness().editsFor(input);
    for (int budget = 0; budget <= maxEdits && found.isEmpty(); budget++) {
      for (Morphology morphology : morphologies) {
        String converted = morphology.convert(input);
        for (UnaryOperator<String> folding : foldings(converted, options.errorModel().locale())) {
          collect(morphology, converted, folding, options, budget, steps, found);
        }
      }
    }
    return ranked(found, options.limit());
  }

  /** The distinct lemmas of a short word as it is spelt, best first. Letter case is ignored. */
  public static List<String> lemmas(
      List<Morphology> morphologies, String word, Locale locale, StepBudget steps) {
    List<Analysis> found = new ArrayList<>();
    for (Morphology morphology : morphologies) {
      String input = morphology.convert(word);
      for (UnaryOperator<String> folding : foldings(input, locale)) {
        String typed = folding.apply(input);
        List<String> forms =
            input.length() > RuleLattice.MAX_LENGTH
                ? List.of()
                : morphology.inAnyCase(typed, locale, steps);
        for (String form : forms) {
          float cost = capitalsCost(form, typed, input, typed);
          for (Parse parse : morphology.parses(form, steps)) {
            String lemma = morphology.written(parse.lemma());
            found.add(new Analysis(form, 0, lemma, lemma, parse.weight(), cost, List.of()));
          }
        }
      }
    }
    found.sort(BEST_FIRST);
    Set<String> lemmas = new LinkedHashSet<>();
    found.forEach(it -> lemmas.add(it.lemma()));
    lemmas.remove("");
    return List.copyOf(lemmas);
  }

  /** Outside Turkish, İ has no small letter of its own, so each stand-in for one is tried. */
  private static List<UnaryOperator<String>> foldings(String input, Locale locale) {
    if (input.length() > RuleLattice.MAX_LENGTH) {
      return List.of(text -> text);
    }
    UnaryOperator<String> lower = text -> text.toLowerCase(locale);
    String dotted = input.contains("İ") ? lower.apply("İ") : "i";
    return dotted.length() == 1
        ? List.of(lower)
        : List.of(
            text -> lower.apply(text).replace(dotted, "İ"),
            text -> lower.apply(text).replace(dotted, "i"),
            lower);
  }

  private static void collect(
      Morphology morphology,
      String input,
      UnaryOperator<String> folding,
      WalkOptions options,
      int budget,
      StepBudget steps,
      List<Analysis> found) {
    ErrorChannel.requireShort(input.codePointCount(0, input.length()));
    boolean anyCase = input.length() <= RuleLattice.MAX_LENGTH;
    String typed = folding.apply(input);
    SearchInput needle = new SearchInput(typed, options.withPrefix(false), anyCase, false);

    List<WordHit> hits = morphology.recognizer().hits(needle, budget, steps);
    // Rules of several symbols that spend an edit need the slower walk, so they are tried last.
    if (hits.isEmpty() && budget > 0) {
      SearchInput withAllRules = needle.withPaidSequences();
      hits =
          withAllRules.hasSequences()
              ? morphology.recognizer().hits(withAllRules, budget, steps)
              : hits;
    }
    ErrorChannel channel = null;
    for (WordHit hit : hits) {
      String surface = hit.word().utf8ToString();
      String folded = folding.apply(surface);
      float cost = capitalsCost(surface, folded, input, typed);
      List<String> rules = List.of();
      // Making a channel takes longer than analysing a word that is spelt right.
      if (!folded.equals(typed)) {
        channel = channel == null ? needle.channel() : channel;
        cost += channel.cost(folded);
        rules =
            channel.errors(folded).stream()
                .map(slip -> slip.rule().name())
                .filter(name -> !name.isEmpty())
                .toList();
      }
      for (Parse parse : morphology.parses(surface, steps)) {
        found.add(
            new Analysis(
                morphology.written(surface),
                hit.edits(),
                morphology.written(parse.lemma()),
                morphology.written(parse.analysis()),
                parse.weight(),
                cost,
                rules));
      }
    }
  }

  private static float capitalsCost(
      String form, String foldedForm, String input, String foldedInput) {
    return foldedForm.equals(form) == foldedInput.equals(input) ? 0 : OTHER_CAPITALS_COST;
  }

  /** Paths that differ only in weight count once. */
  static List<Analysis> ranked(List<Analysis> analyses, int limit) {
    analyses.sort(BEST_FIRST);
    Map<List<String>, Analysis> distinct = new LinkedHashMap<>();
    for (Analysis it : analyses) {
      distinct.putIfAbsent(List.of(it.surface(), it.lemma(), it.analysis()), it);
    }
    return distinct.values().stream().limit(limit).toList();
  }
}
