package org.etfsr.morphology.hunspell;

import java.util.Arrays;

/** One PFX or SFX rule. */
final class Affix {
  /** A dictionary has no frequencies, so a form is taken to be likelier the fewer its pieces. */
  static final float WEIGHT = 1;

  final int flag;

  /** Whether it combines with an affix at the word's other end. */
  final boolean crosses;

  final int[] strip;
  final String text;
  final int length;

  /** The flags that it passes on to the word. */
  final AffixFlags next;

  private final AffixCondition condition;

  Affix(
      int flag,
      boolean crosses,
      String strip,
      String text,
      AffixFlags next,
      AffixCondition condition) {
    this.flag = flag;
    this.crosses = crosses;
    this.strip = strip.codePoints().toArray();
    this.text = text;
    this.length = text.codePointCount(0, text.length());
    this.next = next;
    this.condition = condition;
  }

  /** An upper bound on the letters that a test reads. */
  int cost() {
    return 1 + strip.length + condition.length();
  }

  boolean fitsStart(int[] word) {
    return strip.length <= word.length
        && Arrays.equals(strip, 0, strip.length, word, 0, strip.length)
        && condition.matchesStart(word);
  }

  boolean fitsEnd(WordTail word) {
    for (int i = 0; i < strip.length; i++) {
      if (word.fromEnd(i) != strip[strip.length - 1 - i]) {
        return false;
      }
    }
    return condition.matchesEnd(word);
  }

  /** The word with this as its suffix. */
  int[] appendTo(int[] word) {
    int at = word.length - strip.length;
    int[] joined = Arrays.copyOf(word, at + length);
    for (int i = 0; i < text.length(); i += Character.charCount(joined[at++])) {
      joined[at] = text.codePointAt(i);
    }
    return joined;
  }
}
