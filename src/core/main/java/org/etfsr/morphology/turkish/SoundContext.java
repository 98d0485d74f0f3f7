package org.etfsr.morphology.turkish;

/**
 * All that a suffix needs to know of the word before it.
 *
 * @param high the high vowel that harmonises with the last vowel: ı, i, u or ü
 */
record SoundContext(char high, Ending ending) {
  enum Ending {
    LOW_VOWEL,
    OTHER_VOWEL,
    VOICED,
    VOICELESS
  }

  /** Front, since an abbreviation without vowels is read by its letters' names: be, ce, de. */
  static final SoundContext START = new SoundContext('i', Ending.OTHER_VOWEL);

  private static final String VOWELS = "aâıeiîouûöü";
  private static final String HIGH_VOWELS = "ıııiiiuuuüü";

  static boolean isVowel(char letter) {
    return VOWELS.indexOf(letter) >= 0;
  }

  static int syllables(String word) {
    return (int) word.chars().filter(letter -> isVowel((char) letter)).count();
  }

  static SoundContext of(String word) {
    SoundContext sound = START;
    if (syllables(word) > 0) {
      for (int i = 0; i < word.length(); i++) {
        sound = sound.then(word.charAt(i));
      }
    }
    return sound;
  }

  SoundContext then(char letter) {
    int vowel = VOWELS.indexOf(letter);
    if (vowel < 0) {
      return new SoundContext(
          high, "çfhkpsştqx".indexOf(letter) >= 0 ? Ending.VOICELESS : Ending.VOICED);
    }
    boolean low = letter == 'a' || letter == 'e';
    return new SoundContext(HIGH_VOWELS.charAt(vowel), low ? Ending.LOW_VOWEL : Ending.OTHER_VOWEL);
  }

  /** Inverse harmony: saat takes front vowels, as in saati. */
  SoundContext fronted() {
    return new SoundContext(high == 'u' || high == 'ü' ? 'ü' : 'i', ending);
  }

  char low() {
    return high == 'i' || high == 'ü' ? 'e' : 'a';
  }

  boolean endsInVowel() {
    return ending == Ending.LOW_VOWEL || ending == Ending.OTHER_VOWEL;
  }
}
