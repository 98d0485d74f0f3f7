package org.etfsr.lucene.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.RuleLattice;
import org.etfsr.io.LineReader;
import org.etfsr.model.Model;
import org.etfsr.morphology.Analysis;
import org.etfsr.morphology.AnalysisSearch;
import org.etfsr.morphology.Morphology;
import org.etfsr.spell.Corrector;
import org.etfsr.spell.LetterCase;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.StepLimitException;

/** Decides which terms stand for a word: its corrections, or its lemmas. Immutable. */
final class WordRewriter {
  /** No rule applies to a longer token, and it is hardly a word. */
  static final int MAX_LENGTH = RuleLattice.MAX_LENGTH;

  /**
   * Some milliseconds. Indexing cannot be cancelled, and no word may fail its document. It is no
   * setting, because every copy of a shard must index the same terms.
   */
  private static final long MAX_STEPS = 1_000_000;

  private static final int MAX_LEMMAS = 8;
  private static final int MIN_GUESSED_LENGTH = 3;

  private final FilterOptions options;
  private final Corrector corrector;
  private final List<Morphology> morphologies;
  private final TypoPolicy policy;
  private final Locale locale;

  WordRewriter(Model model, FilterOptions options) {
    boolean lemmas = options.kind() == FilterOptions.Kind.LEMMA;
    morphologies = lemmas ? model.morphologies() : List.of();
    if (lemmas ? morphologies.isEmpty() : !model.hasWords()) {
      throw new IllegalArgumentException(
          "[%s] needs a [model] that has %s"
              .formatted(options.kind().filterName(), lemmas ? "a morphology" : "words"));
    }
    this.options = options;
    locale = model.errorModel().locale();
    corrector = model.corrector();
    policy =
        TypoPolicy.DEFAULT
            .withDictionary(model.speller())
            .with(it -> it.withFuzziness(options.fuzziness()).withErrorModel(model.errorModel()));
  }

  /** The terms to index for a token, or none if it stays as it is. */
  List<String> rewrite(String token) {
    if (!isWord(token)) {
      return List.of();
    }
    String word = LineReader.normalize(token);
    List<String> found;
    if (options.kind() == FilterOptions.Kind.LEMMA) {
      found = lemmas(word);
    } else {
      found = policy.isListed(word) ? List.of() : corrections(word);
    }
    if (found.isEmpty()) {
      return found;
    }
    Set<String> terms = new LinkedHashSet<>(options.keepOriginal() ? List.of(token) : List.of());
    LetterCase letterCase = LetterCase.of(word);
    for (String term : found) {
      terms.add(letterCase.apply(term.toLowerCase(locale), locale));
    }
    return terms.size() == 1 && terms.contains(token) ? List.of() : List.copyOf(terms);
  }

  private static boolean isWord(String token) {
    for (int at = 0; at < token.length(); at += Character.charCount(token.codePointAt(at))) {
      if (!Character.isLetter(token.codePointAt(at))
          && (at == 0 || !isInsideWords(token.codePointAt(at)))) {
        return false;
      }
    }
    return !token.isEmpty();
  }

  private static boolean isInsideWords(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.FORMAT -> true;
      default -> codePoint == '\'' || codePoint == '’';
    };
  }

  private List<String> corrections(String word) {
    int length = word.codePointCount(0, word.length());
    int maxEdits = Math.min(policy.editsFor(word, false), length - 1);
    return corrector.correctAlone(word, options.size(), maxEdits, newSteps());
  }

  /** Those of the word itself, or else of its best correction, or else a guess. */
  private List<String> lemmas(String word) {
    try {
      List<String> own = lemmasOfForm(word);
      if (!own.isEmpty() || policy.isListed(word)) {
        return own;
      }
      List<String> meant = corrections(word);
      if (meant.isEmpty()) {
        return guessedLemma(word);
      }
      List<String> lemmas = lemmasOfForm(meant.getFirst());
      return lemmas.isEmpty() ? meant : lemmas;
    } catch (StepLimitException e) {
      return List.of();
    }
  }

  private List<String> lemmasOfForm(String form) {
    List<String> lemmas = AnalysisSearch.lemmas(morphologies, form, locale, newSteps());
    return lemmas.subList(0, Math.min(lemmas.size(), MAX_LEMMAS));
  }

  private List<String> guessedLemma(String word) {
    List<Analysis> guesses = new ArrayList<>();
    morphologies.forEach(morphology -> guesses.addAll(morphology.guess(word.toLowerCase(locale))));
    return guesses.stream()
        .map(Analysis::lemma)
        .filter(lemma -> lemma.length() >= MIN_GUESSED_LENGTH)
        .limit(1)
        .toList();
  }

  private static StepBudget newSteps() {
    return new StepBudget(MAX_STEPS, () -> {});
  }
}
