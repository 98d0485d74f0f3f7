package org.etfsr.spell;

import java.util.Locale;
import java.util.regex.Pattern;
import org.etfsr.language.Language;

/** How likely it is that a word which no source has is right as it stands. Costs are in nats. */
final class UnknownWordCosts {

  /** −ln P(a word is right although no source has it). Higher values change more words. */
  private static final double NEW_WORD_COST = 12;

  /** New words are often odder than listed ones: they are loans, names and terms of art. */
  private static final double SHAPE_WEIGHT = 0.6;

  /** A long word is less often near another by chance. */
  private static final double UNCOUNTED_LETTER_COST = 0.7;

  /** Abbreviations and commands are short, and every short string is near a word. */
  private static final double ABBREVIATION_COST = 15;

  private static final int MAX_ABBREVIATION_LENGTH = 3;
  private static final Pattern ACCENTED = Pattern.compile("[\\p{IsLatin}&&[^a-zA-Z]]");

  /** For each further use. People repeat their misspellings too, so one repeat settles nothing. */
  private static final double REPEAT_GAIN = 4;

  private final boolean unaccented;
  private final WordShapes shapes;
  private final boolean hasCounts;
  private final Locale locale;

  /** Without counts there are no shapes. A new word then costs this more than a known one. */
  private final double margin;

  UnknownWordCosts(Speller speller, boolean hasCounts) {
    this.hasCounts = hasCounts;
    shapes = new WordShapes(speller);
    locale = speller.locale();
    Language language = speller.errors().language();
    margin = language.newWordMargin();
    unaccented = language.lacksAccents(hasCounts ? shapes.hasAccents() : null, speller::isKnown);
  }

  /** −ln P(this word), given how often the text has it again. */
  double cost(String word, double repeats) {
    String lower = word.toLowerCase(locale);
    double cost =
        hasCounts
            ? NEW_WORD_COST + SHAPE_WEIGHT * shapes.cost(lower)
            : LanguageModel.UNCOUNTED_COST + margin + UNCOUNTED_LETTER_COST * lower.length();
    if (hasCounts && lower.length() <= MAX_ABBREVIATION_LENGTH) {
      cost = Math.min(cost, ABBREVIATION_COST);
    }
    return Math.max(0, cost - REPEAT_GAIN * repeats);
  }

  /** Whether it has an accent that the language lacks. Nobody types one by mistake: résumé. */
  boolean isLoan(String word) {
    return unaccented && ACCENTED.matcher(word).find();
  }
}
