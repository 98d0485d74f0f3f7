package org.etfsr.lucene.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.StopwordAnalyzerBase;
import org.apache.lucene.util.WeakIdentityMap;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WordHit;
import org.jspecify.annotations.Nullable;

/**
 * The stop words and synonyms that an analyzer is known to have. No index lists them. Immutable.
 */
final class AnalyzerLexicon {
  private static final WeakIdentityMap<Set<?>, AnalyzerLexicon> COMPILED =
      WeakIdentityMap.newConcurrentHashMap();

  /** For each word of a synonym such as "flash drive". */
  private static final int MAX_PHRASES = 8;

  private final Recognizer words;
  private final Map<String, List<String>> phrases = new HashMap<>();
  private final boolean hasSynonyms;

  private AnalyzerLexicon(Set<?> entries, AnalyzedField field) {
    List<String> texts =
        entries.stream()
            .map(it -> it instanceof char[] letters ? new String(letters) : it.toString())
            .toList();
    Set<String> all = new HashSet<>();
    for (String text : texts) {
      List<String> parts = List.of(text.split("\\s+"));
      all.addAll(parts);
      for (String part : parts.size() > 1 ? parts : List.<String>of()) {
        List<String> holders = phrases.computeIfAbsent(part, added -> new ArrayList<>());
        if (holders.size() < MAX_PHRASES) {
          holders.add(text);
        }
      }
    }
    all.remove("");
    words = Recognizer.ofWords(all);
    hasSynonyms = !phrases.isEmpty() || all.stream().anyMatch(it -> !field.tokensOf(it).isEmpty());
  }

  /**
   * Compiles the given entries, or else the analyzer's own stop words, once. Null without either.
   */
  static @Nullable AnalyzerLexicon of(@Nullable Set<?> given, AnalyzedField field) {
    Set<?> entries =
        given == null && field.analyzer() instanceof StopwordAnalyzerBase known
            ? known.getStopwordSet()
            : given;
    AnalyzerLexicon lexicon = entries == null ? null : COMPILED.get(entries);
    if (entries != null && lexicon == null) {
      lexicon = new AnalyzerLexicon(entries, field);
      COMPILED.put(entries, lexicon);
    }
    return lexicon;
  }

  boolean has(String word) {
    return words.contains(word);
  }

  boolean hasSynonyms() {
    return hasSynonyms;
  }

  List<WordHit> near(SearchInput needle, StepBudget steps) {
    return words.hits(needle, needle.maxEdits(), steps);
  }

  /** The synonyms of several words that have this one among them. */
  List<String> phrasesWith(String word) {
    return phrases.getOrDefault(word, List.of());
  }
}
