package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.StopwordAnalyzerBase;
import org.apache.lucene.index.IndexReader;
import org.etfsr.correct.TypoPolicy;
import org.jspecify.annotations.Nullable;

/**
 * A field to search.
 *
 * @param stemmed whether its terms are stems, on which typos are hard to measure
 * @param unstemmed a field with the same text, unstemmed, if there is one
 */
public record AnalyzedField(
    String name,
    float boost,
    Analyzer analyzer,
    boolean stemmed,
    @Nullable AnalyzedField unstemmed) {
  /** A boost of 0 must not make a cost endless. */
  private static final double MAX_BOOST_RATIO = 1000;

  public static AnalyzedField of(String name, float boost, Analyzer analyzer) {
    return new AnalyzedField(name, boost, analyzer, AnalyzerTokens.stems(analyzer, name), null);
  }

  /** What a suggestion costs for being only in fields of a lower boost than the highest. */
  static float handicap(float boost, float top, TypoPolicy policy) {
    return boost == top
        ? 0
        : (float) (policy.frequencyWeight() * Math.log(Math.min(MAX_BOOST_RATIO, top / boost)));
  }

  /**
   * The twin, unless it was mapped after some documents were indexed, or is hidden from this user.
   */
  public @Nullable AnalyzedField unstemmedIn(IndexReader reader) throws IOException {
    return unstemmed != null && reader.getDocCount(unstemmed.name) >= reader.getDocCount(name)
        ? unstemmed
        : null;
  }

  @SuppressWarnings("ReferenceEquality")
  public AnalyzedField withAnalyzer(Analyzer other) {
    // A host's analyzers are equal if their names are, as a keyword's two are with a normalizer.
    if (other == analyzer) {
      return this;
    }
    boolean stems = AnalyzerTokens.stems(other, name);
    return new AnalyzedField(name, boost, other, stems, stems ? unstemmed : null);
  }

  /** The field with its terms taken as they are, whether they are stems or not. */
  public AnalyzedField literal() {
    return new AnalyzedField(name, boost, analyzer, false, null);
  }

  public List<AnalyzerTokens.Token> tokensOf(String word) {
    return AnalyzerTokens.ofWord(analyzer, name, word);
  }

  /** What the analyzer makes of a word, without its synonyms. */
  public List<String> termsOf(String word) {
    return tokensOf(word).stream()
        .filter(it -> !it.isSynonym())
        .map(AnalyzerTokens.Token::term)
        .toList();
  }

  public String normalize(String word) {
    return analyzer.normalize(name, word).utf8ToString();
  }

  /**
   * What the terms of an unfinished word may start with. "any" has another stem than "anything".
   */
  public List<String> startsOf(String word) {
    return Stream.concat(termsOf(word).stream(), Stream.of(normalize(word))).distinct().toList();
  }

  /** Those that start so, if the analyzer tells. */
  public List<String> stopWords(String start) {
    return !(analyzer instanceof StopwordAnalyzerBase known)
        ? List.of()
        : known.getStopwordSet().stream()
            .map(it -> it instanceof char[] letters ? new String(letters) : it.toString())
            .filter(it -> it.startsWith(start))
            .sorted()
            .toList();
  }
}
