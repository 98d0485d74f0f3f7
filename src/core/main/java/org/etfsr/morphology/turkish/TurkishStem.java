package org.etfsr.morphology.turkish;

import java.util.List;

/**
 * One spelling of a root, and the states of the grammar that it enters.
 *
 * @param features the part of speech, then any more after dots
 */
record TurkishStem(String lemma, String features, MorphemeVariant variant, List<String> next) {
  String label() {
    return "[" + features + "]";
  }

  String partOfSpeech() {
    return features.split("\\.", 2)[0];
  }

  /** Whether a suffix can be added to the lemma as it is to this stem. */
  boolean spellsLemma() {
    return Root.withoutCircumflex(variant.surface().toLowerCase(Root.TURKISH)).equals(lemma);
  }
}
