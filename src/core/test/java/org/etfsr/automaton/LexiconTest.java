package org.etfsr.automaton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.etfsr.Oracle;
import org.etfsr.RandomWords;
import org.etfsr.Seeds;
import org.junit.jupiter.api.Test;

class LexiconTest {
  @Test
  void holdsExactlyItsWordsInBothDirections() {
    for (int draw = 0; draw < 200; draw++) {
      assertHolds(new RandomWords(Seeds.random(draw), 1 + draw * 3).words());
    }
    assertHolds(List.of());
    assertHolds(List.of(""));
  }

  @Test
  void takesMoreSymbolsThanTwoBytesNumber() {
    assertHolds(
        IntStream.range(0, 7_000)
            .mapToObj(i -> IntStream.range(0, 10).map(j -> 0x20000 + 10 * i + j).toArray())
            .map(codePoints -> new String(codePoints, 0, codePoints.length))
            .toList());
  }

  @Test
  void keepsACountForEachWord() {
    for (int draw = 0; draw < 100; draw++) {
      RandomWords list = new RandomWords(Seeds.random(draw), 300);
      List<String> words =
          list.words().stream().distinct().sorted(Oracle.CODE_POINT_ORDER).toList();
      CountedLexicon.Builder builder = new CountedLexicon.Builder(BudgetedAllocator.unlimited(), 0);
      IntStream.range(0, words.size()).forEach(i -> builder.add(new BytesRef(words.get(i)), i + 1));
      CountedLexicon counted = builder.build(() -> {});
      for (int round = 0; round < 300; round++) {
        String word = list.input();
        assertEquals(words.indexOf(word) + 1, counted.count(new BytesRef(word)));
      }
    }
  }

  @Test
  void sharesSuffixes() {
    List<String> numbers = IntStream.range(100_000, 200_000).mapToObj(Integer::toString).toList();
    assertTrue(Lexicon.of(numbers).ramBytesUsed() < 2_000);
  }

  @Test
  void refusedBuildGivesItsMemoryBack() {
    MemoryBudget budget = MemoryBudget.of(10_000);
    try (BudgetedAllocator allocator = new BudgetedAllocator(budget)) {
      CountedLexicon.Builder builder = new CountedLexicon.Builder(allocator, 0);
      assertThrows(
          BudgetedAllocator.RefusedException.class,
          () -> IntStream.range(0, 10_000).forEach(i -> builder.add(new BytesRef("w" + i), 1)));
    }
    assertFalse(budget.tryReserve(10_001));
    assertTrue(budget.tryReserve(10_000));
  }

  @Test
  void wellFormedMeansWhatTheJdkMeans() {
    Random random = Seeds.random(1);
    int[] edges = {0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xE0, 0xED, 0xF0, 0xF4};
    for (int round = 0; round < 100_000; round++) {
      byte[] bytes = new byte[random.nextInt(5)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (edges[random.nextInt(edges.length)] + random.nextInt(12) / 10 * 11);
      }
      byte[] again = new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
      assertEquals(Arrays.equals(bytes, again), Utf8.isWellFormed(new BytesRef(bytes)));
    }
  }

  private static void assertHolds(List<String> words) {
    Lexicon lexicon = Lexicon.of(words);
    assertEquals(Set.copyOf(words), language(lexicon.forward()));
    assertEquals(
        words.stream()
            .map(word -> new StringBuilder(word).reverse().toString())
            .collect(Collectors.toSet()),
        language(lexicon.backward()));
  }

  private static Set<String> language(Machine machine) {
    Set<String> words = new HashSet<>();
    collect(machine, machine.start(), "", words);
    return words;
  }

  private static void collect(Machine machine, int state, String path, Set<String> words) {
    if (machine.isFinal(state)) {
      words.add(path);
    }
    for (int arc = 0; arc < machine.arcCount(state); arc++) {
      int label = machine.firstLabel(state, arc);
      assertEquals(machine.target(state, arc), machine.step(state, label));
      collect(machine, machine.target(state, arc), path + Character.toString(label), words);
    }
  }
}
