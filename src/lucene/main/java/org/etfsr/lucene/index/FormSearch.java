package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.etfsr.Internal;
import org.etfsr.automaton.Machine;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.edit.ErrorChannel;
import org.etfsr.model.Stemmer;
import org.etfsr.morphology.Analysis;
import org.etfsr.morphology.AnalysisSearch;
import org.etfsr.morphology.Morphology;
import org.etfsr.spell.LetterCase;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.WalkOptions;

/**
 * Finds the indexed words that share a lemma with an input. The morphology is walked from the lemma
 * in step with the terms, which yields only forms that the index holds and so always ends.
 */
@Internal
public final class FormSearch {
  /** What another form of the word is worth beside the word itself. */
  private static final double OTHER_FORM = 0.75;

  /** What a lemma loses for each nat by which it is less likely than the best. */
  private static final double PER_HANDICAP = 0.1;

  /** For each lemma, the most frequent. They do not count against {@code max_expansions}. */
  static final int MAX_FORMS = 2048;

  private static final int MAX_LEMMAS = 8;

  /** A reading that is this much less likely than the best, in nats, is left out. */
  private static final float MAX_HANDICAP = 6;

  /** A guessed root that is shorter would match too much. */
  private static final int MIN_GUESSED_LENGTH = 3;

  private final FieldSearch search;
  private final SearchInput needle;
  private final List<Morphology> morphologies;
  private final Locale locale;
  private final Map<BytesRef, Expansion> found = new TreeMap<>();

  private FormSearch(FieldSearch search, SearchInput needle, List<Morphology> morphologies) {
    this.search = search;
    this.needle = needle;
    this.morphologies = morphologies;
    locale = needle.options().errorModel().locale();
  }

  /** Below every correction, under any error model. */
  public static int tier(int maxEdits) {
    return maxEdits + 2;
  }

  /** The near terms and the forms together, in term order. */
  public static List<Expansion> add(
      List<Expansion> near, FieldSearch search, SearchInput needle, FormSource source)
      throws IOException {
    if (source.isEmpty() || needle.length() > ErrorChannel.MAX_TYPED_LENGTH) {
      return near;
    }
    FormSearch forms = new FormSearch(search, needle, source.morphologies());
    near.forEach(term -> forms.found.put(term.term(), term));
    Expansion best = near.stream().max(Comparator.comparingDouble(Expansion::weight)).orElse(null);
    Stemmer stemmer = source.stemmer();
    if (stemmer != null) {
      // A word that has forms in the index is not taken for a typo.
      if (!forms.addStemmed(stemmer, needle.text(), 0, 1)
          && best != null
          && !needle.options().prefix()) {
        forms.addStemmed(stemmer, best.term().utf8ToString(), best.edits(), best.weight());
      }
      return new ArrayList<>(forms.found.values());
    }
    boolean analysed = forms.addAnalysed();
    // The likeliest indexed reading may be a name, whose forms only a guess reaches.
    if (best != null && !needle.options().prefix() && !forms.isKnown(best.term().utf8ToString())) {
      forms.addGuessed(best.term().utf8ToString(), best.edits(), best.weight());
    } else if (!analysed) {
      forms.addGuessed(needle.text(), 0, 1);
    }
    return new ArrayList<>(forms.found.values());
  }

  /** Returns whether the index holds any word with the stem. */
  private boolean addStemmed(Stemmer stemmer, String word, int edits, double likelihood)
      throws IOException {
    boolean any = false;
    for (String stem : stemmer.stems(word)) {
      List<Expansion> mates =
          search.ofAllShards("stem", stem, () -> SameStemTerms.of(stem, stemmer, search));
      addAll(mates, word, edits, likelihood);
      any |= !mates.isEmpty();
    }
    return any;
  }

  private void addAll(List<Expansion> forms, String lemma, int edits, double likelihood) {
    String relation = "a form of [" + lemma + "]";
    for (Expansion term : forms) {
      found.merge(
          term.term(),
          term.as(relation, edits, tier(needle.maxEdits()), OTHER_FORM * likelihood),
          Expansion::orElse);
    }
  }

  private boolean isKnown(String word) {

    return morphologies.stream()
        .anyMatch(it -> it.accepts(word) || it.accepts(LetterCase.TITLE.apply(word, locale)));
  }

  /** Returns false if the input has no analysis within the budget. */
  private boolean addAnalysed() throws IOException {
    WalkOptions options = needle.options().withLimit(Integer.MAX_VALUE);
    List<Analysis> analyses =
        new ArrayList<>(AnalysisSearch.find(morphologies, needle.text(), options, search.steps()));
    if (analyses.isEmpty()) {
      return false;
    }
    // A standard form is not also taken for a variant of some other word.
    if (isStandard(analyses.getFirst())) {
      analyses.removeIf(analysis -> !isStandard(analysis));
    }
    analyses.sort(Comparator.comparingDouble(FormSearch::cost));
    Map<String, Analysis> byLemma = new LinkedHashMap<>();
    analyses.forEach(analysis -> byLemma.putIfAbsent(analysis.lemma(), analysis));
    // A lemma that the index lacks takes no place, and sets no bar.
    float best = Float.NaN;
    int lemmas = 0;
    for (Analysis analysis : byLemma.values()) {
      if (lemmas == MAX_LEMMAS || cost(analysis) > best + MAX_HANDICAP) {
        break;
      }
      float handicap = lemmas == 0 ? 0 : cost(analysis) - best;
      if (addLemma(
              analysis.lemma(),
              false,
              analysis.edits(),
              CandidatePricer.worth(analysis.errorCost()) * Math.exp(-PER_HANDICAP * handicap))
          && lemmas++ == 0) {
        best = cost(analysis);
      }
    }
    return true;
  }

  private boolean isStandard(Analysis analysis) {
    return analysis.surface().toLowerCase(locale).equals(needle.text().toLowerCase(locale));
  }

  private static float cost(Analysis analysis) {
    return analysis.errorCost() + analysis.weight();
  }

  /** Takes the likeliest guessed root that is an indexed word, or else that has indexed forms. */
  private void addGuessed(String word, int edits, double weight) throws IOException {
    List<Analysis> attested = new ArrayList<>();
    List<Analysis> others = new ArrayList<>();
    Map<String, Analysis> byLemma = new LinkedHashMap<>();
    for (Morphology morphology : morphologies) {
      morphology.guess(word).forEach(it -> byLemma.putIfAbsent(it.lemma(), it));
    }
    for (Analysis guess : byLemma.values()) {
      if (guess.lemma().length() >= MIN_GUESSED_LENGTH) {
        (search.exact(guess.lemma()) != null ? attested : others).add(guess);
      }
    }
    attested.addAll(others);
    for (Analysis guess : attested.subList(0, Math.min(MAX_LEMMAS, attested.size()))) {
      if (addLemma(guess.lemma(), true, edits, weight)) {
        return;
      }
    }
  }

  /** Returns whether the index holds any form of the lemma. */
  private boolean addLemma(String lemma, boolean guessed, int edits, double likelihood)
      throws IOException {
    boolean any = false;
    for (Morphology morphology : morphologies) {
      Machine forms = morphology.formsOf(lemma, guessed, locale, search.steps());
      String kind = "forms " + guessed + morphologies.indexOf(morphology);
      List<Expansion> terms =
          search.ofAllShards(
              kind, lemma, () -> search.expand(SearchInput.ofLanguage(forms, MAX_FORMS)));
      addAll(terms, lemma, edits, likelihood);
      any |= !terms.isEmpty();
    }
    return any;
  }
}
