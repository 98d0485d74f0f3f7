package org.etfsr.morphology.hunspell;

/** A word that is read from its end, and notes how far back anyone has looked. */
final class WordTail {
  /** What lies before the first letter. */
  static final int EDGE = -1;

  final int[] letters;
  private int reach;

  WordTail(int[] letters) {
    this.letters = letters;
  }

  int fromEnd(int distance) {
    dependOn(distance + 1);
    return distance < letters.length ? letters[letters.length - 1 - distance] : EDGE;
  }

  void dependOn(int lastLetters) {
    reach = Math.max(reach, lastLetters);
  }

  int reach() {
    return reach;
  }
}
