package org.etfsr.model;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.automaton.Lexicon;

/** Words that are valid and never changed. They are few, so a file holds them uncompiled. */
record UserWords(List<String> words, Lexicon lexicon) {
  static final UserWords NONE = of(List.of());

  static UserWords of(Collection<String> words) {
    return new UserWords(words.stream().distinct().sorted().toList(), Lexicon.of(words));
  }

  /** What a corrector leaves alone. It reads a word at a time, so "iPhone 15" guards iPhone. */
  List<String> guarded() {
    return words.stream().flatMap(entry -> Stream.of(entry.split(" +"))).toList();
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOfCollection(words) + lexicon.ramBytesUsed();
  }
}
