package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded misspellings, the same for every engine. */
final class BenchInputs {
  static final int COUNT = 1_000;

  private BenchInputs() {}

  /** Random words, each with this many random edits. New letters come from other words. */
  static List<String> of(Corpus corpus, int edits) throws IOException {
    List<String> words = corpus.inputWords();
    Random random = new Random(edits);
    return Stream.generate(() -> perturb(pick(words, random), edits, words, random))
        .limit(COUNT)
        .toList();
  }

  static String perturb(String word, int edits, List<String> words, Random random) {
    List<Integer> letters = new ArrayList<>(word.codePoints().boxed().toList());
    for (int i = 0; i < edits; i++) {
      int letter = pick(pick(words, random).codePoints().boxed().toList(), random);
      switch (random.nextInt(letters.size() < 2 ? 2 : 4)) {
        case 0 -> letters.add(random.nextInt(letters.size() + 1), letter);
        case 1 -> letters.set(random.nextInt(letters.size()), letter);
        case 2 -> letters.remove(random.nextInt(letters.size()));
        default -> {
          int at = random.nextInt(letters.size() - 1);
          Collections.swap(letters, at, at + 1);
        }
      }
    }
    return new String(letters.stream().mapToInt(letter -> letter).toArray(), 0, letters.size());
  }

  static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
