package org.etfsr.walk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.fst.FST;
import org.apache.lucene.util.fst.FSTCompiler;
import org.apache.lucene.util.fst.NoOutputs;
import org.apache.lucene.util.fst.Util;
import org.etfsr.edit.Fuzziness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecognizerTest {
  private static final Recognizer NUMBERS =
      Recognizer.ofWords(IntStream.range(100_000, 200_000).mapToObj(Integer::toString).toList());

  @ParameterizedTest
  @CsvSource({"recoginze, recognize, 1", "sailn, failing, 3", "ca, abc, 3", "😀ab, a😀b, 1"})
  void distance(String input, String word, int edits) {
    Recognizer recognizer = Recognizer.ofWords(List.of(word));
    assertEquals(List.of(new Match(word, edits)), recognizer.find(input, edits(4)).matches());
    assertEquals(List.of(), recognizer.find(input, edits(edits - 1)).matches());
  }

  @Test
  void cutoffDistance() {
    List<Integer> cutoffs = new ArrayList<>();
    Recognizer.ofWords(List.of("repo"))
        .trace("reprter", edits(2), (depth, label, cutoff, match) -> cutoffs.add(cutoff));
    assertEquals(List.of(0, 0, 0, 1), cutoffs);
  }

  @Test
  void cyclicLanguage() {
    assertEquals(
        List.of("abaaba", "ababab", "bababa"), words(regex("(aba|bab)*").find("ababa", edits(1))));
  }

  @Test
  void emptyLanguage() {
    assertEquals(List.of(), words(Recognizer.of(Automata.makeEmpty()).find("a", edits(2))));
    assertEquals(List.of(), words(Recognizer.ofWords(List.of()).find("a", edits(2))));
  }

  @Test
  void rangesOverAllOfUnicodeAreNotTriedLabelByLabel() {
    WalkResult none = regex(".....xyz").find("abcdefgh", edits(2));
    assertTrue(none.complete() && none.matches().isEmpty() && none.steps() < 10_000);
    WalkResult best = regex("a.c").find("abd", edits(2).withLimit(2));
    assertEquals(List.of(new Match("abc", 1), new Match("a\0c", 2)), best.matches());
    assertTrue(best.steps() < 100);
  }

  @Test
  void surrogatesAreNoLabels() {
    Recognizer range = Recognizer.of(Automata.makeCharRange(0xD7FF, 0xE000));
    assertEquals(List.of("\uD7FF", "\uE000"), words(range.find("\uD800", edits(1))));
  }

  @Test
  void endlessCompletionsAreReportedUnlessLimited() {
    WalkOptions prefix = edits(0).withPrefix(true);
    assertFalse(regex("ab*c").find("ab", prefix).complete());
    WalkResult shortest = regex("ab*c").find("ab", prefix.withLimit(2));
    assertEquals(List.of("abc", "abbc"), words(shortest));
    assertTrue(shortest.complete());
  }

  @Test
  void limitTightensTheBudget() {
    Recognizer digits = regex("[0-9]{6}");
    long all = digits.find("000000", edits(2)).steps();
    assertTrue(digits.find("000000", edits(2).withLimit(1)).steps() < all / 10);
  }

  @Test
  void exhaustedBudgetIsReported() {
    for (Recognizer recognizer : List.of(NUMBERS, regex("[0-9]{6}"))) {
      assertFalse(recognizer.find("123456", edits(3).withMaxSteps(1_000)).complete());
      assertTrue(recognizer.find("123456", edits(3)).complete());
    }
  }

  @Test
  void cancellationStopsTheWalk() {
    Runnable cancelled =
        () -> {
          throw new CancellationException();
        };
    for (int edits : new int[] {4, 6}) {
      assertThrows(
          CancellationException.class, () -> NUMBERS.find("123456", edits(edits), cancelled));
      assertEquals(List.of("123456"), words(NUMBERS.find("123456", edits(0))));
    }
  }

  @Test
  void allocatesNothingPerArc() {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Recognizer framed =
        Recognizer.ofWords(
            IntStream.range(0, 200_000).mapToObj(i -> "abcdef" + i + "uvwxyz").toList());
    for (int edits : new int[] {4, 5}) {
      String input = "abcdef" + "-".repeat(edits + 1) + "uvwxyz";
      framed.find(input, edits(edits));
      long before = thread.getCurrentThreadAllocatedBytes();
      WalkResult result = framed.find(input, edits(edits));
      long allocated = thread.getCurrentThreadAllocatedBytes() - before;
      assertTrue(
          result.steps() > 2_000 && allocated < result.steps() / 2,
          result.steps() + " " + allocated);
    }
  }

  @Test
  void longestInput() {
    String word = "ab".repeat(WalkOptions.MAX_INPUT_LENGTH / 2);
    String input = "x" + word.substring(1, word.length() - 1) + "y";
    Recognizer recognizer = Recognizer.ofWords(List.of(word));
    for (int edits : new int[] {2, 6}) {
      assertEquals(List.of(new Match(word, 2)), recognizer.find(input, edits(edits)).matches());
    }
    assertThrows(IllegalArgumentException.class, () -> recognizer.find(word + "a", edits(0)));
  }

  @ParameterizedTest
  @EnumSource
  void readsAnFst(FST.INPUT_TYPE type) throws IOException {
    NoOutputs outputs = NoOutputs.getSingleton();
    FSTCompiler<Object> compiler = new FSTCompiler.Builder<>(type, outputs).build();
    List<String> words = List.of("", "a😀", "çé");
    for (String word : words) {
      IntsRefBuilder labels = new IntsRefBuilder();
      compiler.add(
          switch (type) {
            case BYTE1 -> Util.toIntsRef(new BytesRef(word), labels);
            case BYTE2 -> Util.toUTF16(word, labels);
            case BYTE4 -> Util.toUTF32(word, labels);
          },
          outputs.getNoOutput());
    }
    FST<Object> fst = FST.fromFSTReader(compiler.compile(), compiler.getFSTReader());
    assertEquals(words, words(Recognizer.of(fst).find("", edits(2))));
  }

  private static Recognizer regex(String regex) {
    return Recognizer.of(new RegExp(regex).toAutomaton());
  }

  private static WalkOptions edits(int edits) {
    return WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(edits));
  }

  private static List<String> words(WalkResult result) {
    return result.matches().stream().map(Match::word).toList();
  }
}
