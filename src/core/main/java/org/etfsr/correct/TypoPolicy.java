package org.etfsr.correct;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.edit.Fuzziness;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/**
 * What is forgiven in a text. Immutable: start from {@link #DEFAULT}.
 *
 * @param walk its limit is the number of corrections kept for a word
 * @param dictionary the words of the language, whether an index holds them or not
 */
public record TypoPolicy(
    WalkOptions walk,
    @Nullable Dictionary dictionary,
    boolean splitJoin,
    boolean typosInNumbers,
    Set<String> exactWords,
    Weights weights) {
  public static final int DEFAULT_MAX_EXPANSIONS = 50;
  public static final TypoPolicy DEFAULT =
      new TypoPolicy(
          WalkOptions.DEFAULT.withLimit(DEFAULT_MAX_EXPANSIONS),
          null,
          true,
          false,
          Set.of(),
          Weights.BUILT_IN);

  /** With more edits than one in three letters, a prefix matches nearly every term. */
  private static final int PREFIX_LETTERS_PER_EDIT = 3;

  private static final int MAX_EXACT_WORDS = 10_000;
  private static final int LONGEST_EXACT_WORD = 256;

  /** Tells right spellings. */
  public interface Dictionary {
    boolean isKnown(String word);
  }

  public TypoPolicy with(UnaryOperator<WalkOptions> change) {
    return new TypoPolicy(
        change.apply(walk), dictionary, splitJoin, typosInNumbers, exactWords, weights);
  }

  public TypoPolicy withDictionary(@Nullable Dictionary words) {
    return new TypoPolicy(walk, words, splitJoin, typosInNumbers, exactWords, weights);
  }

  public TypoPolicy withWeights(Weights others) {
    return new TypoPolicy(walk, dictionary, splitJoin, typosInNumbers, exactWords, others);
  }

  public TypoPolicy withSplitJoin(boolean allowed) {
    return new TypoPolicy(walk, dictionary, allowed, typosInNumbers, exactWords, weights);
  }

  public TypoPolicy withTyposInNumbers(boolean allowed) {
    return new TypoPolicy(walk, dictionary, splitJoin, allowed, exactWords, weights);
  }

  /** An entry of several words, such as a brand's name, stands for each of them too. */
  public TypoPolicy withExactWords(Collection<String> words) {
    if (words.size() > MAX_EXACT_WORDS
        || words.stream().anyMatch(it -> it.length() > LONGEST_EXACT_WORD)) {
      throw new IllegalArgumentException(
          "[exact_words] may have at most %d words of %d characters"
              .formatted(MAX_EXACT_WORDS, LONGEST_EXACT_WORD));
    }
    Set<String> folded =
        words.stream().flatMap(TypoPolicy::foldedWithParts).collect(Collectors.toSet());
    return new TypoPolicy(walk, dictionary, splitJoin, typosInNumbers, folded, weights);
  }

  /** With one more, whatever the limits. */
  public TypoPolicy withExactWord(String word) {
    Set<String> more =
        Stream.concat(exactWords.stream(), foldedWithParts(word)).collect(Collectors.toSet());
    return new TypoPolicy(walk, dictionary, splitJoin, typosInNumbers, more, weights);
  }

  private static Stream<String> foldedWithParts(String entry) {
    return Stream.concat(Stream.of(fold(entry)), Stream.of(fold(entry).split("[\\s\\p{Pd}]+")));
  }

  /** Makes letter case alike in any language, the Turkish i's included. */
  private static String fold(String word) {
    return word.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace("\u0307", "");
  }

  /** Whether a word is never corrected. */
  public boolean isExact(TypedWord word) {
    return !exactWords.isEmpty()
        && (exactWords.contains(fold(word.surface())) || exactWords.contains(fold(word.name())));
  }

  /** For whole searches, where equal costs for all edits would leave too much to frequency. */
  public TypoPolicy withCommonSlips() {
    return allowsEdits() ? with(it -> it.withErrorModel(it.errorModel().withCommonSlips())) : this;
  }

  /** This policy, forgiving nothing. */
  public TypoPolicy exact() {
    return new TypoPolicy(
        walk.withFuzziness(Fuzziness.of(0)).withErrorModel(walk.errorModel().localeOnly()),
        null,
        false,
        false,
        Set.of(),
        weights);
  }

  /** Whether any word, however long, may have a typo. */
  public boolean allowsEdits() {
    return !walk.fuzziness().equals(Fuzziness.of(0));
  }

  public int editsFor(String word, boolean prefix) {
    if (TypedWord.isMarked(word)) {
      return editsFor(TypedWord.withoutMark(word), true);
    }
    // A model number one digit off is another product, not a typo.
    if (!typosInNumbers && hasDigit(word)) {
      return 0;
    }
    int edits = walk.fuzziness().editsFor(word);
    return prefix
        ? Math.min(edits, word.codePointCount(0, word.length()) / PREFIX_LETTERS_PER_EDIT)
        : edits;
  }

  /** Whether context may earn a word one more edit. Any fuzziness but AUTO is strict. */
  boolean mayGuess(String word) {
    return walk.fuzziness().equals(Fuzziness.AUTO) && (typosInNumbers || !hasDigit(word));
  }

  static boolean hasDigit(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (Character.isDigit(word.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Without {@code allRules}, rules of several symbols price the matches but reach no further. */
  public SearchInput needle(String word, int edits, boolean prefix, boolean allRules) {
    return new SearchInput(
        word, walk.withFuzziness(Fuzziness.of(edits)).withPrefix(prefix), false, allRules);
  }

  /** An analyzer has usually taken the capitals off names. */
  public boolean isListed(String word) {
    return dictionary != null
        && (dictionary.isKnown(word)
            || dictionary.isKnown(word.toUpperCase(walk.errorModel().locale())));
  }

  public float frequencyWeight() {
    return walk.errorModel().frequencyWeight();
  }
}
