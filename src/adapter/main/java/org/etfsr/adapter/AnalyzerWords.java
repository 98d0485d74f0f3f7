package org.etfsr.adapter;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.StopwordAnalyzerBase;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.AnalyzerComponentsProvider;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.analysis.StopTokenFilterFactory;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.query.SearchExecutionContext;

/** The stop words and synonyms of an index's analyzers, as far as a plugin can see them. */
final class AnalyzerWords {
  private static final Map<Analyzer, NavigableSet<String>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final Pattern SYNONYM_SEPARATOR = Pattern.compile(",|=>");

  private final NavigableSet<String> words = new TreeSet<>();

  private AnalyzerWords(Analyzer analyzer, Settings index) {
    if (analyzer instanceof StopwordAnalyzerBase known) {
      addStopWords(known.getStopwordSet());
    }
    if (analyzer instanceof AnalyzerComponentsProvider custom) {
      for (TokenFilterFactory filter : custom.getComponents().getTokenFilters()) {
        addFilter(filter, index);
      }
    }
  }

  /** Lists an analyzer's words once, in lower case. */
  static NavigableSet<String> of(Analyzer analyzer, SearchExecutionContext context) {
    // The host's named wrapper equals any other of its name, and so cannot be a key.
    if (analyzer instanceof NamedAnalyzer named) {
      return of(named.analyzer(), context);
    }
    Settings index = context.getIndexSettings().getSettings();
    return KNOWN.computeIfAbsent(analyzer, it -> new AnalyzerWords(it, index).words);
  }

  private void addFilter(TokenFilterFactory filter, Settings index) {
    if (filter instanceof StopTokenFilterFactory stop) {
      addStopWords(stop.stopWords());
    } else if (filter.name().equals("stop")) {
      // The host's ready-made filters do not tell their words. This one drops Lucene's English
      // ones.
      addStopWords(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET);
    }
    List<String> rules = index.getAsList("index.analysis.filter." + filter.name() + ".synonyms");
    rules.stream().flatMap(SYNONYM_SEPARATOR::splitAsStream).forEach(this::add);
  }

  /** Takes strings, or the arrays of a {@code CharArraySet}. */
  private void addStopWords(Set<?> stopWords) {
    stopWords.forEach(
        it -> add(it instanceof char[] letters ? new String(letters) : it.toString()));
  }

  private void add(String word) {
    words.add(word.strip().toLowerCase(Locale.ROOT));
  }
}
