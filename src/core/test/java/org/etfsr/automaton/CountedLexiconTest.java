package org.etfsr.automaton;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.etfsr.Seeds;
import org.junit.jupiter.api.Test;

class CountedLexiconTest {
  @Test
  void mostFrequentAgreesWithSorting() {
    Random random = Seeds.random(0);
    for (int round = 0; round < 300; round++) {
      int letters = random.nextBoolean() ? 3 : 2 * Alphabet.COMMON;
      Map<String, Integer> counts = new TreeMap<>();
      for (int left = 1 + random.nextInt(400); left > 0; left--) {
        counts.put(word(random, letters, 8), 1 + random.nextInt(30));
      }
      CountedLexicon.Builder builder = new CountedLexicon.Builder(BudgetedAllocator.unlimited(), 0);
      counts.forEach((word, count) -> builder.add(new BytesRef(word), count));
      List<String> prefixes =
          Stream.generate(() -> word(random, letters, 3)).limit(8).sorted().toList();
      int limit = 1 + random.nextInt(200 >> random.nextInt(8));

      Map<String, Integer> found = new TreeMap<>();
      builder
          .build(() -> {})
          .mostFrequent(
              prefixes.stream().map(BytesRef::new).toList(), limit, words -> {}, found::put);

      counts.keySet().removeIf(word -> prefixes.stream().noneMatch(word::startsWith));
      List<Integer> descending = new ArrayList<>(counts.values());
      descending.sort(Comparator.reverseOrder());
      counts.values().removeIf(it -> limit < descending.size() && it < descending.get(limit - 1));
      assertEquals(counts, found);
    }
  }

  private static String word(Random random, int letters, int longest) {
    int[] word = random.ints(1 + random.nextInt(longest), 'a', 'a' + letters).toArray();
    return new String(word, 0, word.length);
  }
}
