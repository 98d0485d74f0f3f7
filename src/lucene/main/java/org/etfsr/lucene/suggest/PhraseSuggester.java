package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.Internal;
import org.etfsr.correct.Edge;
import org.etfsr.correct.Graph;
import org.etfsr.correct.GraphRanking;
import org.etfsr.correct.Input;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.index.AnalyzedField;
import org.etfsr.lucene.index.FormSource;
import org.etfsr.lucene.index.IndexAccess;
import org.etfsr.lucene.index.WrittenIndex;
import org.etfsr.lucene.index.WrittenWords;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Corrects a whole text in context, on an ordinary field: word sequences are counted from its
 * positions.
 *
 * {@snippet :
 * PhraseSuggester suggester = PhraseSuggester.builder().build("body", new StandardAnalyzer());
 * List<SuggestEntry.Option> best = suggester.suggest(searcher, "noble prise").getFirst().options();
 * }
 */
public final class PhraseSuggester extends IndexSuggester {
  /** The most words in a text, with any synonyms and shingles that the analyzer adds. */
  static final int MAX_WORDS = 128;

  /** For each option, a shard counts the hits of so many readings. */
  private static final int SPARE_READINGS = 8;

  private final PhraseRanking ranking;
  private final Function<IndexAccess, WrittenIndex.Options> options;

  private PhraseSuggester(Builder builder, Map<String, Float> fields, Analyzer analyzer) {
    super(builder, fields, analyzer);
    ranking =
        new PhraseRanking(
            size,
            policy.frequencyWeight(),
            builder.maxErrors,
            builder.confidence,
            builder.requireHit,
            builder.tags);
    List<AnalyzedField> analyzed = new ArrayList<>();
    new TreeMap<>(fields)
        .forEach(
            (name, boost) ->
                analyzed.add(
                    name.equals(field) ? 0 : analyzed.size(),
                    AnalyzedField.of(name, boost, analyzer)));
    NavigableSet<String> listed = builder.analyzerWords;
    options =
        way ->
            new WrittenIndex.Options(
                analyzed, Set.of(), policy, FormSource.NONE, it -> listed, way, true);
  }

  public static Builder builder() {
    return new Builder();
  }

  @Internal
  @Override
  public Figures empty(String text) throws IOException {
    // A host asks for this once the request has timed out, so its limits must not apply.
    return collect(new MultiReader(), IndexAccess.of(AutomatonCache.shared(), null), text);
  }

  @Override
  public Figures collect(IndexSearcher searcher, String text) throws IOException {
    IndexReader shown = access.documents(searcher.getIndexReader()).restrictedReader();
    return collect(shown, access.withoutFilter(), text);
  }

  private Figures collect(IndexReader reader, IndexAccess way, String text) throws IOException {
    if (tokens(text, MAX_WORDS).stream().anyMatch(it -> it.type().equals("shingle"))) {
      throw new IllegalArgumentException(
          "[" + field + "] is analysed into shingles without their words; use a field of words");
    }
    WrittenWords index = new WrittenWords(reader, options.apply(way), "");
    Input input = index.input(text, 0);
    BitSet doubted = ranking.doubts(input.words(), index);
    List<Edge> edges =
        input.graph(new Input.Reach(doubted, doubted, false)).edges().stream()
            .filter(it -> !it.isCorrection() || it.words().stream().allMatch(this::isWord))
            .map(it -> it.priced(policy.weights()))
            .toList();
    Graph graph = new Graph(input.words(), edges);
    // Ranking here counts all that one shard needs. Beside others, a reading may win that lost
    // here.
    ranking.rank(text, graph, index);
    GraphRanking paths = input.ranking(graph);
    paths.countPairs(ranking.margin());
    paths.best(
        Math.min(shardSize, SPARE_READINGS * size), ranking.limits(input.words()), it -> true);
    return new PhraseFigures(ranking, text, input.words(), Set.copyOf(edges), index.tally());
  }

  /** Collects a phrase suggester's options. */
  public static final class Builder extends IndexSuggester.Builder<Builder> {
    private float maxErrors = MAX_WORDS;
    private float confidence = 1;
    private boolean requireHit;
    private List<String> tags = List.of();
    private @Nullable NavigableSet<String> analyzerWords;

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** The policy of a query with the same options, so that it finds what is suggested. */
    @Override
    TypoPolicy policy() {
      return policy.withCommonSlips();
    }

    /** In place of {@link Fuzziness#AUTO}. A word gets at most one edit for two letters. */
    @Override
    public Builder maxEdits(int maxEdits) {
      super.maxEdits(maxEdits);
      policy = policy.with(it -> it.withFuzziness(Fuzziness.of(maxEdits)));
      return this;
    }

    /** Its errors price the corrections, and its words are changed less readily. */
    public Builder model(Model model) {
      policy = policy.withDictionary(model.hasWords() ? model.speller() : null);
      return errorModel(model.errorModel());
    }

    /** See {@link org.etfsr.lucene.match.EtfsrMatch#analyzerWords}. */
    @Internal
    public Builder analyzerWords(NavigableSet<String> words) {
      analyzerWords = words;
      return this;
    }

    /** Whether to offer only texts whose words one document holds; false by default. */
    public Builder requireHit(boolean requireHit) {
      this.requireHit = requireHit;
      return this;
    }

    /** The most corrections in a suggestion; below 1, a share of the words. Any, by default. */
    public Builder maxErrors(float maxErrors) {
      require(maxErrors > 0 && Float.isFinite(maxErrors), "max_errors", "above 0", maxErrors);
      this.maxErrors = maxErrors;
      return this;
    }

    /** How many times likelier than the typed text a suggestion must be; 1 by default. */
    public Builder confidence(float confidence) {
      boolean valid = confidence >= 0 && Float.isFinite(confidence);
      require(valid, "confidence", "at least 0", confidence);
      this.confidence = confidence;
      return this;
    }

    /** Also gives each suggestion with these tags around its changes. Nothing is escaped. */
    public Builder highlight(String preTag, String postTag) {
      tags =
          List.of(
              Objects.requireNonNull(preTag, "preTag"), Objects.requireNonNull(postTag, "postTag"));
      return this;
    }

    @Override
    public PhraseSuggester build(String field, Analyzer analyzer) {
      return build(Map.of(field, 1f), analyzer);
    }

    @Override
    public PhraseSuggester build(Map<String, Float> fields, Analyzer analyzer) {
      return new PhraseSuggester(this, fields, analyzer);
    }
  }
}
