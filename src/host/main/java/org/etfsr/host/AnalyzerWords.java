package org.etfsr.host;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.StopwordAnalyzerBase;
import org.apache.lucene.analysis.en.EnglishAnalyzer;

/** The stop words and synonyms of an index's analyzers, as far as a plugin can see them. */
public final class AnalyzerWords {
  private static final Map<Analyzer, NavigableSet<String>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final Pattern SYNONYM_SEPARATOR = Pattern.compile(",|=>");

  private final NavigableSet<String> words = new TreeSet<>();

  private AnalyzerWords() {}

  /**
   * Lists an analyzer's words once, in lower case.
   *
   * @param analyzer without the host's named wrapper, which equals any other of its name
   * @param filters adds the words of the analyzer's token filters
   */
  public static NavigableSet<String> of(Analyzer analyzer, Consumer<AnalyzerWords> filters) {
    return KNOWN.computeIfAbsent(
        analyzer,
        it -> {
          AnalyzerWords found = new AnalyzerWords();
          if (it instanceof StopwordAnalyzerBase known) {
            found.addStopWords(known.getStopwordSet());
          }
          filters.accept(found);
          return found.words;
        });
  }

  /** Takes strings, or the arrays of a {@code CharArraySet}. */
  public void addStopWords(Set<?> stopWords) {
    stopWords.forEach(
        it -> add(it instanceof char[] letters ? new String(letters) : it.toString()));
  }

  /**
   * A host's ready-made filters do not tell their words. Its {@code stop} drops Lucene's English
   * ones.
   */
  public void addPreconfigured(String filter) {
    if (filter.equals("stop")) {
      addStopWords(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET);
    }
  }

  /** Takes rules such as {@code tv, television}. */
  public void addSynonyms(List<String> rules) {
    rules.stream().flatMap(SYNONYM_SEPARATOR::splitAsStream).forEach(this::add);
  }

  private void add(String word) {
    words.add(word.strip().toLowerCase(Locale.ROOT));
  }
}
