package org.etfsr.morphology.turkish;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of the grammar, and the sound rules that spell it.
 *
 * @param template the suffix in archiphonemes, empty if it has no letters
 * @param feature empty if there is none
 * @param coinsWord whether it makes a word that is a lemma in its own right, as gazete-ci
 * @param next the states that may follow
 */
record Suffix(String template, String feature, boolean coinsWord, float cost, List<String> next) {
  /** Marks the suffix that turns a preceding a or e into a high vowel: bekle, bekliyor. */
  static final String RAISES = "^";

  static final Pattern TEMPLATE = Pattern.compile("'|\\^?(\\([\\p{Ll}H]\\))?[\\p{Ll}AHDCÜ]+K?");

  private static final String APOSTROPHE = "'";

  /** How an analysis shows this suffix. */
  String label() {
    String letters = template.replace("(", "").replace(")", "").replace(RAISES, "");
    return (letters.isEmpty() || letters.equals(APOSTROPHE) ? "" : "+" + letters)
        + (feature.isEmpty() ? "" : "[" + feature + "]");
  }

  /** The spellings after a sound; none if the suffix cannot stand there. */
  List<MorphemeVariant> variants(SoundContext before, SuffixConstraint expected) {
    if (template.isEmpty()) {
      return List.of(new MorphemeVariant("", before, expected));
    }
    if (template.equals(APOSTROPHE)) {
      return List.of(new MorphemeVariant(APOSTROPHE, before, SuffixConstraint.SUFFIX));
    }
    if (template.startsWith(RAISES) && before.ending() == SoundContext.Ending.LOW_VOWEL) {
      return List.of();
    }
    String letters = withBuffer(before);
    MorphemeVariant plain = spell(letters, before, SuffixConstraint.ANYTHING);
    if (!expected.allows(template, plain.surface())) {
      return List.of();
    }
    String body = letters.substring(0, letters.length() - 1);
    return switch (letters.charAt(body.length())) {
      case 'K' ->
          List.of(
              spell(body + 'k', before, SuffixConstraint.NO_VOWEL),
              spell(body + 'ğ', before, SuffixConstraint.VOWEL));
      case 'A' -> List.of(plain, spell(body + 'H', before, SuffixConstraint.RAISING));
      default -> List.of(plain);
    };
  }

  /** A bracketed consonant parts two vowels, and a bracketed vowel two consonants. */
  private String withBuffer(SoundContext before) {
    String letters = template.replace(RAISES, "");
    if (!letters.startsWith("(")) {
      return letters;
    }
    char buffer = letters.charAt(1);
    String rest = letters.substring("(y)".length());
    return (buffer == 'H') == before.endsInVowel() ? rest : buffer + rest;
  }

  private static MorphemeVariant spell(
      String letters, SoundContext before, SuffixConstraint expectation) {
    StringBuilder surface = new StringBuilder();
    SoundContext sound = before;
    for (int i = 0; i < letters.length(); i++) {
      char symbol = letters.charAt(i);
      boolean voiceless = sound.ending() == SoundContext.Ending.VOICELESS;
      char letter =
          switch (symbol) {
            case 'A' -> sound.low();
            case 'H' -> sound.high();
            case 'Ü' -> sound.high() == 'ü' ? 'ü' : 'i';
            case 'D' -> voiceless ? 't' : 'd';
            case 'C' -> voiceless ? 'ç' : 'c';
            default -> symbol;
          };
      surface.append(letter);
      sound = sound.then(letter);
    }
    return new MorphemeVariant(surface.toString(), sound, expectation);
  }
}
