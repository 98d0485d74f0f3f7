package org.etfsr.bench;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** Seeded word lists of sizes and shapes that no real list has. */
final class SyntheticWords {
  private static final int CONTEXT = 3;
  private static final int HAN_CHARACTERS = 6_000;

  private SyntheticWords() {}

  /** Words from a model of the sample's letter sequences. */
  static Set<String> like(List<String> sample, int count) {
    Map<String, StringBuilder> followers = new HashMap<>();
    for (String word : sample) {
      String padded = " ".repeat(CONTEXT) + word + " ";
      for (int i = CONTEXT; i < padded.length(); i++) {
        followers
            .computeIfAbsent(padded.substring(i - CONTEXT, i), context -> new StringBuilder())
            .append(padded.charAt(i));
      }
    }
    Random random = new Random(count);
    return distinct(
        count,
        () -> {
          StringBuilder word = new StringBuilder(" ".repeat(CONTEXT));
          do {
            StringBuilder next = followers.get(word.substring(word.length() - CONTEXT));
            word.append(next.charAt(random.nextInt(next.length())));
          } while (word.charAt(word.length() - 1) != ' ');
          return word.toString().strip();
        });
  }

  /** Words of two to six Han characters, whose frequencies follow Zipf's law. */
  static Set<String> han(int count) {
    Random random = new Random(count);
    return distinct(
        count,
        () -> {
          StringBuilder word = new StringBuilder();
          for (int i = 2 + random.nextInt(5); i > 0; i--) {
            int rank = (int) (10 * Math.pow(HAN_CHARACTERS / 10.0 + 1, random.nextDouble())) - 10;
            word.appendCodePoint(0x4E00 + rank * 7919 % 20_000);
          }
          return word.toString();
        });
  }

  static Set<String> uuids(int count) {
    Random random = new Random(count);
    return distinct(count, () -> new UUID(random.nextLong(), random.nextLong()).toString());
  }

  private static Set<String> distinct(int count, Supplier<String> source) {
    Set<String> words = new HashSet<>();
    while (words.size() < count) {
      words.add(source.get());
    }
    return words;
  }
}
