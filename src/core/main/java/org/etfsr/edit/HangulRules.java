package org.etfsr.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies a model's rules between jamo, the letters of which Korean syllables are made, to whole
 * syllables. Expanding them for all 11,172 syllables would give millions of rules, so they are
 * generated for one typed word at a time.
 */
final class HangulRules {
  private static final int FIRST = '가';
  private static final int LAST = '힣';
  private static final int FIRST_CONJOINING = 0x1100;
  private static final int NONE = ' ';

  /** Lists the initial consonants, the vowels and the final consonants, in Unicode's order. */
  private static final List<String> SLOTS =
      List.of("ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ", "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ", " ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ");

  private static final int FINALS = SLOTS.get(2).length();
  private static final int PER_INITIAL = SLOTS.get(1).length() * FINALS;

  /** Each string is a jamo that takes two keys, followed by those keys. */
  private static final List<String> PAIRS =
      List.of(
          "ㅘㅗㅏ", "ㅙㅗㅐ", "ㅚㅗㅣ", "ㅝㅜㅓ", "ㅞㅜㅔ", "ㅟㅜㅣ", "ㅢㅡㅣ", "ㄳㄱㅅ", "ㄵㄴㅈ", "ㄶㄴㅎ", "ㄺㄹㄱ", "ㄻㄹㅁ", "ㄼㄹㅂ",
          "ㄽㄹㅅ", "ㄾㄹㅌ", "ㄿㄹㅍ", "ㅀㄹㅎ", "ㅄㅂㅅ");

  /** This is above 0, so that a word with exactly the typed syllable ranks first. */
  private static final float UNFINISHED_COST = 0.5f;

  /** Maps a typed jamo followed by a meant one to the cheapest rule between them. */
  private final Map<String, Rule> rules = new HashMap<>();

  private final List<Rule> free = new ArrayList<>();

  HangulRules(List<Rule> all) {
    for (Rule rule : all) {
      if (rule.typed().length() == 1 && rule.meant().length() == 1 && rule.contextLength() == 0) {
        rules.merge(rule.typed() + rule.meant(), rule, (a, b) -> b.cost() < a.cost() ? b : a);
        if (rule.free()) {
          free.add(rule);
        }
      }
    }
  }

  static boolean isSyllable(int symbol) {
    return symbol >= FIRST && symbol <= LAST;
  }

  /** Returns the sum of the costs of the jamo in which two syllables differ. */
  float cost(int typed, int meant, float withoutRule) {
    float sum = 0;
    for (int slot = 0; slot < SLOTS.size(); slot++) {
      if (jamo(typed, slot) != jamo(meant, slot)) {
        Rule rule = rules.get("" + jamo(typed, slot) + jamo(meant, slot));
        sum += rule == null ? withoutRule : rule.cost();
      }
    }
    return sum;
  }

  /**
   * Returns the free rules for one typed symbol. If it is {@code unfinished}, they include what
   * further keys can make of it.
   */
  List<Rule> freeRules(int typed, boolean unfinished) {
    List<Rule> made = new ArrayList<>();
    if (unfinished) {
      for (String meant : continuations(typed)) {
        made.add(rule(typed, meant, UNFINISHED_COST, "unfinished-syllable"));
      }
    }
    for (int slot = 0; slot < SLOTS.size() && isSyllable(typed); slot++) {
      for (Rule rule : free) {
        char meant = rule.meant().charAt(0);
        if (rule.typed().charAt(0) == jamo(typed, slot) && SLOTS.get(slot).indexOf(meant) >= 0) {
          made.add(rule(typed, "" + with(typed, slot, meant), rule.cost(), rule.name()));
        }
      }
    }
    return made;
  }

  private static Rule rule(int typed, String meant, float cost, String name) {
    return new Rule(Character.toString(typed), meant, List.of(), List.of(), true, cost, name);
  }

  /** Returns what further keys can turn a symbol into. For example, 삭 can become 사과. */
  private static List<String> continuations(int typed) {
    List<String> all = new ArrayList<>();
    if (!isSyllable(typed)) {
      addStartingWith("", typed, all);
      return all;
    }
    char last = jamo(typed, 2);
    if (last == NONE) {
      int open = typed;
      for (int i = 1; i < FINALS; i++) {
        all.add(Character.toString(open + i));
      }
      for (String pair : PAIRS) {
        for (int i = 0; i < FINALS && pair.charAt(1) == jamo(typed, 1); i++) {
          all.add(Character.toString(with(typed, 1, pair.charAt(0)) + i));
        }
      }
      return all;
    }
    // The input method shows a consonant as this syllable's final until a vowel follows. Then the
    // consonant moves to the start of the next syllable.
    addStartingWith("" + with(typed, 2, NONE), last, all);
    for (String pair : PAIRS) {
      if (pair.charAt(1) == last) {
        all.add("" + with(typed, 2, pair.charAt(0)));
      } else if (pair.charAt(0) == last) {
        addStartingWith("" + with(typed, 2, pair.charAt(1)), pair.charAt(2), all);
      }
    }
    return all;
  }

  private static void addStartingWith(String before, int consonant, List<String> all) {
    String initials = SLOTS.getFirst();
    // NFKC turns a lone consonant into its conjoining form.
    int conjoining = consonant - FIRST_CONJOINING;
    int initial =
        conjoining >= 0 && conjoining < initials.length()
            ? conjoining
            : initials.indexOf(consonant);
    for (int i = 0; i < PER_INITIAL && initial >= 0; i++) {
      all.add(before + (char) (FIRST + initial * PER_INITIAL + i));
    }
  }

  private static int stride(int slot) {
    return slot == 0 ? PER_INITIAL : slot == 1 ? FINALS : 1;
  }

  private static char jamo(int syllable, int slot) {
    String members = SLOTS.get(slot);
    return members.charAt((syllable - FIRST) / stride(slot) % members.length());
  }

  private static char with(int syllable, int slot, int jamo) {
    String members = SLOTS.get(slot);
    int shift = members.indexOf(jamo) - members.indexOf(jamo(syllable, slot));
    return (char) (syllable + shift * stride(slot));
  }
}
