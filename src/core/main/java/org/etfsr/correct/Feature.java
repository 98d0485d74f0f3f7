package org.etfsr.correct;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/**
 * What makes a reading likelier or less likely, beside its errors and the rarity of its words. The
 * weights are in {@code data/weights.properties}; a negative one is a credit.
 */
enum Feature {
  /** A word that no document holds stays as typed: a name, say, or something not in stock. */
  UNKNOWN_WORD,
  /** Each letter of such a word, since a long one is less often near another word by chance. */
  UNKNOWN_LETTER,
  /** In place of those two, if the language's dictionary lists the word. */
  UNKNOWN_LISTED_WORD,
  /** A word stays as typed, and both the index and the dictionary know it. */
  TYPED_LISTED,
  /** The logarithm of the count of a word that stays as typed. */
  TYPED_FREQUENCY,
  /** The dictionary lists a correction. */
  CORRECTION_LISTED,
  /** Only an apostrophe differs. */
  VARIANT,
  /** A plural stands for a singular, or the other way round. */
  FORM,
  /** A correction changes the first letter, which people seldom mistype. */
  FIRST_LETTER,
  /** A correction drops a final s, which people seldom add by mistake. */
  FINAL_S,
  /** The rarity of a word that the analyzer drops, which therefore has no count. */
  STOP_WORD,
  /** Each space that was left out between two letters. */
  SPLIT,
  /** Each space that was put in between two letters. */
  JOIN,
  /** Each part of a split that has only one or two letters. */
  SHORT_PART,
  /** Each edit in a stretch that also has a wrong space. */
  TYPO_BESIDE_SPACE,
  /** How much more often than by chance a word occurs with the one before it. */
  NEIGHBOUR_AFFINITY,
  /** The same, with the word before that. */
  FAR_AFFINITY,
  /** One document holds all the words. It counts for the second word, and again for the third. */
  HIT,
  /** Nothing is corrected. */
  UNCHANGED,
  /** Nothing is corrected, and one document holds all the words. */
  UNCHANGED_HIT;

  private static final Map<Feature, Double> WEIGHTS = readWeights();

  double weight() {
    return Objects.requireNonNull(WEIGHTS.get(this));
  }

  /** The weight if a reading has this feature, and otherwise 0. */
  double when(boolean present) {
    return present ? weight() : 0;
  }

  private static Map<Feature, Double> readWeights() {
    Properties table = new Properties();
    try (InputStream in = Feature.class.getResourceAsStream("/org/etfsr/data/weights.properties")) {
      table.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<Feature, Double> weights = new EnumMap<>(Feature.class);
    for (Feature it : values()) {
      weights.put(it, Double.valueOf(table.getProperty(it.name().toLowerCase(Locale.ROOT))));
    }
    return weights;
  }
}
