package org.etfsr.correct;

import java.util.Locale;

/**
 * What makes a reading likelier or less likely, beside the cost of its errors. Each has one of the
 * {@link Weights}. A word is "listed" if the language's dictionary has it.
 */
public enum Feature {
  /** −ln P(word) in the index, for each word that it holds. */
  RARITY,
  /** In its place for a word that the analyzer drops, which has no count. */
  STOP_WORD,
  /** A word that no document holds stays as typed: a name, say, or something not in stock. */
  UNKNOWN_WORD,
  /** Each letter of such a word, since a long one is less often near another word by chance. */
  UNKNOWN_LETTER,
  /** There is a dictionary, and it lacks that word too. */
  UNKNOWN_UNLISTED,
  /**
   * Each edit beyond two that it is allowed. Whoever allows them wants the words that they reach.
   */
  UNKNOWN_EXTRA_EDIT,
  /** In place of those four, if the word is listed. */
  UNKNOWN_LISTED,
  /** A word stays as typed, and both the index and the dictionary know it. */
  TYPED_LISTED,
  /** The logarithm of the count of a word that stays as typed. */
  TYPED_FREQUENCY,
  /** Only one or two documents hold that word. */
  TYPED_RARE,
  /** Each edit of a correction. */
  EDIT,
  /** A correction is listed. */
  CORRECTION_LISTED,

  /** A correction changes the first letter, which people seldom mistype. */
  FIRST_LETTER,
  /** A correction drops a final s, which people seldom add by mistake. */
  FINAL_S,
  /** Only an apostrophe differs. */
  VARIANT,
  /** A plural stands for a singular that no document holds, or the other way round. */
  FORM,
  /** In its place, if documents hold the typed form. */
  FORM_OF_HELD,
  /** Each space that was left out between two letters. */
  SPLIT,
  /** Each space that was put in between two letters. */
  JOIN,
  /** Each space that was left out or put in beside a digit. */
  DIGIT_SPACE,
  /** Each part of a split that has only one or two letters. */
  SHORT_PART,
  /** Each edit in a stretch that also has a wrong space. */
  TYPO_BESIDE_SPACE,
  /** How much more often than by chance a word is near, and just after, the one before it. */
  NEIGHBOUR_AFFINITY,
  /** No document holds those two near each other. */
  NEIGHBOUR_APART,
  /** The same, with the word before that. */
  FAR_AFFINITY,
  /** No document holds those two near each other. */
  FAR_APART,
  /** The same, for two parts of a split. */
  PARTS_AFFINITY,
  /** No document holds those two near each other. */
  PARTS_APART,
  /** One document holds all the words. It counts for the second word, and again for the third. */
  HIT,
  /** Nothing is corrected. */
  UNCHANGED;

  /** Gives the cost of some amount of a feature. */
  @FunctionalInterface
  public interface Prices {
    double of(Feature feature, double amount);
  }

  /** Its name in a table of weights. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
