package org.etfsr.spell;

import java.util.Locale;
import org.etfsr.Internal;

/** How a word uses capitals. */
@Internal
public enum LetterCase {
  /** No capitals, as in a script that has none. */
  LOWER,
  /** The first letter only. */
  TITLE,
  /** All of several letters. */
  UPPER,
  MIXED;

  public static LetterCase of(String word) {
    int capitals = 0;
    int small = 0;
    for (int at = 0; at < word.length(); ) {
      int codePoint = word.codePointAt(at);
      capitals += isCapital(codePoint) ? 1 : 0;
      small += Character.isLowerCase(codePoint) ? 1 : 0;
      at += Character.charCount(codePoint);
    }
    if (capitals == 0) {
      return LOWER;
    }
    if (capitals == 1 && isCapital(word.codePointAt(0))) {
      return TITLE;
    }
    return small == 0 ? UPPER : MIXED;
  }

  private static boolean isCapital(int codePoint) {
    return Character.isUpperCase(codePoint) || Character.isTitleCase(codePoint);
  }

  /** Gives a word these capitals. It keeps any that it has. */
  public String apply(String word, Locale locale) {
    if (this == UPPER) {
      return word.toUpperCase(locale);
    }
    if (this != TITLE || word.isEmpty()) {
      return word;
    }
    int second = word.offsetByCodePoints(0, 1);
    return word.substring(0, second).toUpperCase(locale) + word.substring(second);
  }
}
