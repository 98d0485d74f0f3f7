package org.etfsr.language;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a language writes its words. Immutable.
 *
 * <p>Word lists, most Hunspell dictionaries and older model files do not name their language. So
 * capitals and accents are guessed from the model's words unless they are declared.
 *
 * @param possessives the endings that make a possessive, once for each kind of apostrophe
 * @param nounCapitals whether every noun has a capital, or null if that is not declared
 * @param foreignAccents whether only loans have accents, or null if that is not declared
 */
public record Language(
    Locale locale,
    List<Plural> plurals,
    List<String> possessives,
    @Nullable Boolean nounCapitals,
    @Nullable Boolean foreignAccents,
    StemmingRules stemming) {

  /** The ending of a singular, which may be empty, and the ending that replaces it in a plural. */
  public record Plural(String one, String many) {}

  /** A shorter word and an ending too often spell an unrelated word: as, his. */
  private static final int SHORTEST_SINGULAR = 3;

  private static final List<String> GERMAN_NOUNS =
      List.of("Wohnung", "Möglichkeit", "Entscheidung");

  private static final double NEW_WORD_MARGIN = 14;

  /** Turkish lists of roots leave more words unknown than other dictionaries do. */
  private static final double TURKISH_MARGIN = 7;

  /** Returns whether one word is a regular plural of the other. */
  public boolean isPlural(String many, String one) {
    if (one.length() < SHORTEST_SINGULAR || many.equals(one)) {
      return false;
    }
    // Only the longest ending counts, so that "box" has "boxes" and not "boxs".
    int longest = 0;
    for (Plural plural : plurals) {
      if (one.endsWith(plural.one())) {
        longest = Math.max(longest, plural.one().length());
      }
    }
    int stem = one.length() - longest;
    return many.regionMatches(0, one, 0, stem)
        && plurals.contains(new Plural(one.substring(stem), many.substring(stem)));
  }

  /** Returns a possessive without its ending, or else the word with each possessive ending. */
  public List<String> possessiveVariants(String word) {
    for (String ending : possessives) {
      if (word.endsWith(ending)) {
        return List.of(word.substring(0, word.length() - ending.length()));
      }
    }
    return possessives.stream().map(word::concat).toList();
  }

  /** Returns whether a capital inside a sentence may be any noun's, and not only a name's. */
  public boolean capitalisesNouns(Predicate<String> isKnown) {
    return nounCapitals != null ? nounCapitals : GERMAN_NOUNS.stream().allMatch(isKnown);
  }

  /**
   * Returns whether an accent marks a word as a loan.
   *
   * @param seen whether the model's words have accents, or null if it cannot list its words. Then
   *     only an English dictionary is taken to have none
   */
  public boolean lacksAccents(@Nullable Boolean seen, Predicate<String> isKnown) {
    if (foreignAccents != null) {
      return foreignAccents;
    }
    return seen != null ? !seen : isKnown.test("throughout");
  }

  /** Returns by how many nats a new word is dearer than a known one, if there are no counts. */
  public double newWordMargin() {
    return locale.getLanguage().equals("tr") ? TURKISH_MARGIN : NEW_WORD_MARGIN;
  }
}
