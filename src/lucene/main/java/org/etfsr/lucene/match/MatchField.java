package org.etfsr.lucene.match;

import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.StopwordAnalyzerBase;
import org.etfsr.lucene.AnalyzerTokens;
import org.jspecify.annotations.Nullable;

/**
 * A field to search.
 *
 * @param stemmed whether its terms are stems, on which typos are hard to measure
 * @param unstemmed a field with the same text, unstemmed, if there is one
 */
record MatchField(
    String name, float boost, Analyzer analyzer, boolean stemmed, @Nullable MatchField unstemmed) {
  @SuppressWarnings("ReferenceEquality")
  MatchField withAnalyzer(Analyzer other) {
    // A host's analyzers are equal if their names are, as a keyword's two are with a normalizer.
    if (other == analyzer) {
      return this;
    }
    boolean stems = AnalyzerTokens.stems(other, name);
    return new MatchField(name, boost, other, stems, stems ? unstemmed : null);
  }

  /** The field with its terms taken as they are, whether they are stems or not. */
  MatchField literal() {
    return new MatchField(name, boost, analyzer, false, null);
  }

  List<AnalyzerTokens.Token> tokensOf(String word) {
    return AnalyzerTokens.ofWord(analyzer, name, word);
  }

  /** What the analyzer makes of a word, without its synonyms. */
  List<String> termsOf(String word) {
    return tokensOf(word).stream()
        .filter(it -> !it.isSynonym())
        .map(AnalyzerTokens.Token::term)
        .toList();
  }

  String normalize(String word) {
    return analyzer.normalize(name, word).utf8ToString();
  }

  /**
   * What the terms of an unfinished word may start with. "any" has another stem than "anything".
   */
  List<String> startsOf(String word) {
    return Stream.concat(termsOf(word).stream(), Stream.of(normalize(word))).distinct().toList();
  }

  /** Those that start so, if the analyzer tells. */
  List<String> stopWords(String start) {
    return !(analyzer instanceof StopwordAnalyzerBase known)
        ? List.of()
        : known.getStopwordSet().stream()
            .map(it -> it instanceof char[] letters ? new String(letters) : it.toString())
            .filter(it -> it.startsWith(start))
            .sorted()
            .toList();
  }
}
