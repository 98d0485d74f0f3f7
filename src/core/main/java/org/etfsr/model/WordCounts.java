package org.etfsr.model;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.etfsr.spell.WordFrequencies;

/** Sums the counts of words from several sources. */
final class WordCounts {
  private final Map<String, Long> counts = new HashMap<>();

  boolean isEmpty() {
    return counts.isEmpty();
  }

  void add(String word, long count) {
    counts.merge(word, count, (a, b) -> a + b < 0 ? Long.MAX_VALUE : a + b);
  }

  void addAll(WordCounts other) {
    other.counts.forEach(this::add);
  }

  /**
   * Adds a text's counts, which are in lower case. A name that is here only with its capitals gets
   * its count too.
   *
   * @param admitted which of the text's other words to take in
   */
  void addUses(Map<String, Long> uses, Locale locale, Predicate<String> admitted) {
    WordCounts more = new WordCounts();
    for (String word : counts.keySet()) {
      String lower = word.toLowerCase(locale);
      if (!counts.containsKey(lower)) {
        more.add(word, uses.getOrDefault(lower, 0L));
      }
    }
    uses.forEach(
        (word, count) -> {
          if (counts.containsKey(word) || admitted.test(word)) {
            more.add(word, count);
          }
        });
    addAll(more);
  }

  WordFrequencies compile() {
    return WordFrequencies.of(counts);
  }
}
