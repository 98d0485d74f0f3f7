package org.etfsr.morphology.turkish;

import java.util.Locale;
import java.util.Set;

/**
 * An entry of a list of roots.
 *
 * @param word as written, but a verb without its -mak or -mek
 * @param kinds the secondary parts of speech, as Time
 * @param bare a compound without its possessive ending, or empty
 * @param pronunciation empty unless it differs from the spelling
 */
record Root(
    String word,
    String partOfSpeech,
    Set<String> kinds,
    Set<String> attributes,
    String bare,
    String pronunciation) {
  static final Locale TURKISH = Locale.forLanguageTag("tr");

  /** In lower case and without circumflexes, so that all spellings of a word share it. */
  String lemma() {
    return withoutCircumflex(word.toLowerCase(TURKISH));
  }

  boolean has(String attribute) {
    return attributes.contains(attribute);
  }

  boolean isName() {
    return kinds.contains("Prop")
        || kinds.contains("Abbrv")
        || Character.isUpperCase(word.charAt(0));
  }

  static String withoutCircumflex(String text) {
    return text.replace('â', 'a').replace('î', 'i').replace('û', 'u');
  }
}
