package org.etfsr.spell;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.etfsr.Internal;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.ErrorChannel;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.morphology.Morphology;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.StepLimitException;
import org.etfsr.walk.WalkOptions;

/**
 * Checks words and suggests corrections, best first. Suggestions take the input's capitals. A word
 * that is valid is its own suggestion, though not always the first. Immutable and thread-safe.
 */
public final class Speller implements TypoPolicy.Dictionary {
  private static final int FIRST_BUDGET = 2;

  // Shorter words are within three, or four, edits of too many others.
  private static final int MIN_LENGTH_FOR_THREE = 4;
  private static final int MIN_LENGTH_FOR_FOUR = 7;

  // A third edit is tried if the best score is worse than the first figure, and a fourth if it is
  // worse by the second again. Each place in the list lowers the bar: it is worth a longer shot.
  private static final float DOUBTFUL_SCORE = 24;
  private static final float COST_OF_AN_EDIT = 7;
  private static final float LOWER_FOR_EACH_PLACE = 1.4f;

  private final List<Recognizer> languages;
  private final List<Morphology> morphologies;
  private final WordFrequencies frequencies;
  private final ErrorModel errors;
  private final Ranking ranking;
  private final boolean fixedBudget;
  private final WalkOptions options;
  private final boolean anyCapitals;
  final HunspellSpelling spellings;

  /**
   * Ranks by errors and frequency, and chooses the edit budget itself.
   *
   * @param languages what is valid, together with the morphologies' forms
   */
  @Internal
  public Speller(
      List<Recognizer> languages,
      List<Morphology> morphologies,
      WordFrequencies frequencies,
      ErrorModel errors) {
    this(languages, morphologies, frequencies, errors, Ranking.BOTH, WalkOptions.DEFAULT, false);
  }

  private Speller(
      List<Recognizer> languages,
      List<Morphology> morphologies,
      WordFrequencies frequencies,
      ErrorModel errors,
      Ranking ranking,
      WalkOptions options,
      boolean fixedBudget) {
    this.languages = List.copyOf(languages);
    this.morphologies = List.copyOf(morphologies);
    this.frequencies = frequencies;
    this.errors = errors;
    this.ranking = ranking;
    this.fixedBudget = fixedBudget;
    this.options = options.withErrorModel(errors);
    spellings = new HunspellSpelling(morphologies, errors);
    anyCapitals =
        Stream.concat(languages.stream(), morphologies.stream().map(Morphology::recognizer))
            .anyMatch(Recognizer::mayHoldCapitals);
  }

  public Speller withRanking(Ranking newRanking) {
    return new Speller(
        languages, morphologies, frequencies, errors, newRanking, options, fixedBudget);
  }

  /**
   * Ranks all words within this budget. By default the search starts at two edits, and goes on to
   * four while no suggestion is convincing; sooner if more suggestions are wanted.
   */
  public Speller withFuzziness(Fuzziness budget) {
    return within(options.withFuzziness(budget));
  }

  /** Ranks all words that these options reach, under this speller's error model. */
  @Internal
  public Speller within(WalkOptions reach) {
    return new Speller(languages, morphologies, frequencies, errors, ranking, reach, true);
  }

  /**
   * Whether the word is valid as it is, or but for capitals that a sentence or a title gives it.
   */
  @Override
  public boolean isKnown(String word) {
    return isListed(word) || spellings.accept(word, this::isListed);
  }

  private boolean isListed(String word) {
    if (contains(word)) {
      return true;
    }
    LetterCase letterCase = LetterCase.of(word);
    String lower = word.toLowerCase(locale());
    return switch (letterCase) {
      case LOWER, MIXED -> false;
      case TITLE -> contains(lower);
      case UPPER -> contains(lower) || contains(LetterCase.TITLE.apply(lower, locale()));
    };
  }

  private boolean contains(String word) {
    for (Recognizer language : languages) {
      if (language.contains(word)) {
        return true;
      }
    }
    for (Morphology morphology : morphologies) {
      if (!morphology.hasOrthography() && morphology.accepts(word)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The best corrections. An input of more than 62 code points gets plain edits only.
   *
   * @throws IllegalArgumentException if it has more than 1,024
   * @throws org.etfsr.walk.StepLimitException if the language is too dense for the budget
   */
  public List<Suggestion> suggest(String input, int size) {
    return suggest(input, size, new StepBudget(options.maxSteps(), () -> {}));
  }

  /** As the other, under the caller's budget and cancellation. */
  @Internal
  public List<Suggestion> suggest(String input, int size, StepBudget steps) {
    return spellings.withParts(input, size, this, word -> suggestWhole(word, size, steps, false));
  }

  /**
   * For one word of a text, which should not fail the rest. If the steps run out only in the
   * searches beyond two edits, as they may among endless compounds, what was found stands.
   */
  List<Suggestion> suggestWithinSteps(String input, int size) {
    return spellings.withParts(
        input,
        size,
        this,
        word -> suggestWhole(word, size, new StepBudget(options.maxSteps(), () -> {}), true));
  }

  private List<Suggestion> suggestWhole(String input, int size, StepBudget steps, boolean settles) {
    if (size < 1) {
      throw new IllegalArgumentException("[size] must be at least 1, but was [" + size + "]");
    }
    SearchInput needle = needle(input, fixedBudget);
    SuggestionShortlist best = new SuggestionShortlist(this, needle, input, size);
    if (fixedBudget) {
      search(needle, needle.maxEdits(), best, steps);
      return best.suggestions();
    }
    search(needle, needle.length() > FIRST_BUDGET ? FIRST_BUDGET : 1, best, steps);
    try {
      searchFurther(needle, size, best, steps);
    } catch (StepLimitException e) {
      if (!settles) {
        throw e;
      }
    }
    return best.suggestions();
  }

  private void searchFurther(
      SearchInput needle, int size, SuggestionShortlist best, StepBudget steps) {
    float bar = DOUBTFUL_SCORE - LOWER_FOR_EACH_PLACE * size;
    if (needle.length() >= MIN_LENGTH_FOR_THREE && best.bestFit() > bar) {
      search(needle, 3, best, steps);
    }
    if (needle.length() >= MIN_LENGTH_FOR_FOUR && best.bestFit() > bar + COST_OF_AN_EDIT) {
      search(needle, 4, best, steps);
    }
    // Last, what only rules of several symbols can reach.
    if (best.bestFit() > DOUBTFUL_SCORE + COST_OF_AN_EDIT) {
      SearchInput withAllRules = needle.withPaidSequences();
      if (withAllRules.hasSequences()) {
        search(withAllRules, FIRST_BUDGET, best, steps);
      }
    }
  }

  /**
   * Cheaper, for when most inputs are no typos: starts at one edit, and adds another only while the
   * list is short. If the steps run out, what was found stands.
   */
  List<Suggestion> suggestNearest(String input, int size, int maxEdits, StepBudget steps) {
    SearchInput needle = needle(input, false);
    SuggestionShortlist best = new SuggestionShortlist(this, needle, input, size);
    try {
      int edits = Math.min(1, maxEdits);
      do {
        search(needle, edits++, best, steps);
      } while (edits <= maxEdits && !best.isFull());
    } catch (StepLimitException e) {
      // Fewer edits have been searched in full.
    }
    return best.suggestions();
  }

  private SearchInput needle(String input, boolean paidSequences) {
    ErrorChannel.requireShort(input.codePointCount(0, input.length()));
    String converted = input;
    for (Morphology morphology : morphologies) {
      converted = morphology.convert(converted);
    }
    return new SearchInput(converted.toLowerCase(locale()), options, anyCapitals, paidSequences);
  }

  private void search(SearchInput needle, int budget, SuggestionShortlist best, StepBudget steps) {
    for (Recognizer language : languages) {
      best.offer(language.hits(needle, budget, steps), word -> 0);
    }
    for (Morphology morphology : morphologies) {
      best.offer(
          morphology.recognizer().hits(needle, budget, steps),
          form -> morphology.suggestionCost(form, steps));
    }
  }

  /** Where capitals differ from the list's, the lower-case count serves. */
  long count(BytesRef word) {
    long count = frequencies.count(word);
    return count == 0 && anyCapitals
        ? frequencies.count(new BytesRef(word.utf8ToString().toLowerCase(locale())))
        : count;
  }

  /** −ln P(word). */
  float wordCost(BytesRef word) {
    return frequencies.cost(count(word));
  }

  /** What the morphologies say of a valid form's rarity; infinite if they say nothing. */
  float formCost(String form) {
    float cost = Float.POSITIVE_INFINITY;
    for (Morphology morphology : morphologies) {
      if (morphology.accepts(form)) {
        StepBudget steps = new StepBudget(WalkOptions.DEFAULT_MAX_STEPS, () -> {});
        cost = Math.min(cost, morphology.suggestionCost(form, steps));
      }
    }
    return cost;
  }

  Locale locale() {
    return errors.locale();
  }

  ErrorModel errors() {
    return errors;
  }

  WordFrequencies frequencies() {
    return frequencies;
  }

  Ranking ranking() {
    return ranking;
  }

  boolean hasCapitals() {
    return anyCapitals;
  }
}
