package org.etfsr.morphology.hunspell;

import static org.etfsr.io.InputException.quote;

import java.util.ArrayList;
import java.util.List;

/** What an affix asks of a word's edge: letters, dots and classes in brackets. */
final class AffixCondition {
  private record Letters(String listed, boolean negated) {
    boolean allows(int letter) {
      return letter != WordTail.EDGE && listed.indexOf(letter) >= 0 != negated;
    }
  }

  private static final Letters ANY = new Letters("", true);

  private final List<Letters> places = new ArrayList<>();

  AffixCondition(String pattern) {
    int at = pattern.equals(".") ? 1 : 0;
    while (at < pattern.length()) {
      int end = pattern.offsetByCodePoints(at, 1);
      if (pattern.charAt(at) == '[') {
        end = pattern.indexOf(']', at) + 1;
        if (end == 0) {
          throw new IllegalArgumentException("the condition " + quote(pattern) + " lacks a ]");
        }
        boolean negated = pattern.charAt(at + 1) == '^';
        places.add(new Letters(pattern.substring(at + (negated ? 2 : 1), end - 1), negated));
      } else {
        places.add(
            pattern.charAt(at) == '.' ? ANY : new Letters(pattern.substring(at, end), false));
      }
      at = end;
    }
  }

  int length() {
    return places.size();
  }

  boolean matchesStart(int[] word) {
    for (int i = 0; i < places.size(); i++) {
      if (i == word.length || !places.get(i).allows(word[i])) {
        return false;
      }
    }
    return true;
  }

  boolean matchesEnd(WordTail word) {
    for (int i = 0; i < places.size(); i++) {
      if (!places.get(places.size() - 1 - i).allows(word.fromEnd(i))) {
        return false;
      }
    }
    return true;
  }
}
