package org.etfsr.morphology.turkish;

import java.util.List;

/**
 * What a variant of a morpheme demands of the next suffix: kitab needs a vowel, kitap refuses one.
 *
 * @param starts beginnings of suffixes as the grammar writes them, or V for any spoken vowel
 * @param required whether one of them must follow, or none may
 */
record SuffixConstraint(List<String> starts, boolean required) {
  private static final String ANY_VOWEL = "V";

  static final SuffixConstraint ANYTHING = new SuffixConstraint(List.of(), false);
  static final SuffixConstraint SUFFIX = new SuffixConstraint(List.of(""), true);
  static final SuffixConstraint VOWEL = new SuffixConstraint(List.of(ANY_VOWEL), true);
  static final SuffixConstraint NO_VOWEL = new SuffixConstraint(List.of(ANY_VOWEL), false);
  static final SuffixConstraint RAISING = new SuffixConstraint(List.of(Suffix.RAISES), true);

  boolean allows(String template, String surface) {
    for (String start : starts) {
      if (start.equals(ANY_VOWEL)
          ? SoundContext.isVowel(surface.charAt(0))
          : template.startsWith(start)) {
        return required;
      }
    }
    return !required;
  }

  boolean allowsEnd() {
    return !required;
  }
}
