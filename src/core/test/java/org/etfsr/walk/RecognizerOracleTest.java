package org.etfsr.walk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.etfsr.Oracle;
import org.etfsr.RandomWords;
import org.etfsr.Seeds;
import org.etfsr.edit.Fuzziness;
import org.junit.jupiter.api.Test;

class RecognizerOracleTest {
  @Test
  void wordListsAndAutomataAgreeWithTheOracle() {
    for (int draw = 0; draw < 250; draw++) {
      Random random = Seeds.random(draw);
      RandomWords list = new RandomWords(random, 1 + random.nextInt(150));
      Recognizer compiled = Recognizer.ofWords(list.words());
      Recognizer automaton =
          Recognizer.of(Operations.union(list.words().stream().map(Automata::makeString).toList()));
      for (int round = 0; round < 30; round++) {
        String input = list.input();
        WalkOptions options = list.options(Fuzziness.MAX_EDITS);
        assertFinds(list.words(), input, options, compiled, automaton);
      }
    }
  }

  /** Every way in which edits can fall around the split between the two passes. */
  @Test
  void allShortStringsOverTwoLetters() {
    List<String> words = allStrings("ab", 8);
    Recognizer recognizer = Recognizer.ofWords(words);
    for (String input : allStrings("ab", 7)) {
      for (int edits = 1; edits <= 4; edits++) {
        assertFinds(words, input, edits(edits), recognizer);
      }
    }
  }

  /** With one word, no other can keep a path alive that its lengths would wrongly cut off. */
  @Test
  void singleWords() {
    List<String> strings = allStrings("abc", 5);
    Random random = Seeds.random(0);
    for (String word : strings) {
      Recognizer recognizer = Recognizer.ofWords(List.of(word));
      for (String input : strings) {
        assertFinds(List.of(word), input, edits(1 + random.nextInt(4)), recognizer);
      }
    }
  }

  @Test
  void morePathsThanOneBatch() {
    List<String> words = allStrings("abcdefg", 5);
    assertFinds(words, "abcde", edits(4), Recognizer.ofWords(words));
  }

  @Test
  void cyclicLanguages() {
    Random random = Seeds.random(0);
    List<String> strings = allStrings("abc", 8);
    for (String regex : List.of("(aba|bab)*", "a*b*c*", "[a-c]+a[ab]", "(a(b|cc)*)+", "[a-c]*")) {
      Recognizer recognizer = Recognizer.of(new RegExp(regex).toAutomaton());
      List<String> words = strings.stream().filter(word -> word.matches(regex)).toList();
      for (String input : allStrings("abd", 4)) {
        WalkOptions options = edits(random.nextInt(4)).withTranspositions(random.nextBoolean());
        assertFinds(words, input, options, recognizer);
        assertFinds(words, input, options.withLimit(3), recognizer);
      }
    }
  }

  private static WalkOptions edits(int edits) {
    return WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(edits));
  }

  private static void assertFinds(
      List<String> words, String input, WalkOptions options, Recognizer... recognizers) {
    List<Match> expected = Oracle.find(words, input, options);
    for (Recognizer recognizer : recognizers) {
      WalkResult result = recognizer.find(input, options);
      assertEquals(expected, result.matches(), () -> input + " " + options);
      assertTrue(result.complete());
    }
  }

  private static List<String> allStrings(String letters, int maxLength) {
    List<String> strings = new ArrayList<>(List.of(""));
    for (int i = 0; strings.get(i).length() < maxLength; i++) {
      String start = strings.get(i);
      IntStream.range(0, letters.length()).forEach(j -> strings.add(start + letters.charAt(j)));
    }
    return strings;
  }
}
