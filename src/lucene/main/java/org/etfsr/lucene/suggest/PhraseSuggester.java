package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.Internal;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AnalyzerTokens;
import org.etfsr.lucene.LiveField;
import org.etfsr.model.Model;
import org.etfsr.reading.MergedCounts;
import org.etfsr.reading.Reading;
import org.etfsr.reading.ReadingProposer;
import org.etfsr.reading.SearchLattice;
import org.etfsr.reading.TypedWord;
import org.etfsr.reading.TypingState;
import org.etfsr.reading.TypoPolicy;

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

  private final PhraseRanking ranking;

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
  }

  public static Builder builder() {
    return new Builder();
  }

  @Internal
  @Override
  public Figures empty(String text) throws IOException {
    return new PhraseFigures(ranking, text, words(text), Set.of(), MergedCounts.EMPTY);
  }

  @Override
  public Figures collect(IndexSearcher searcher, String text) throws IOException {
    List<TypedWord> words = words(text);
    LiveField live = open(searcher);
    List<Reading> readings =
        ReadingProposer.propose(
                text,
                words,
                policy.withSplitJoin(AnalyzerTokens.cutsAtSpaces(analyzer, field)),
                live,
                live,
                TypingState.DONE)
            .stream()
            .filter(it -> !it.isCorrection() || it.terms().stream().allMatch(this::isWord))
            .toList();
    // Ranking here counts all that one shard needs. Beside others, a reading may win that lost
    // here.
    SearchLattice lattice = new SearchLattice(words, readings, live, policy.frequencyWeight());
    ranking.rank(text, words, lattice, live);
    lattice.countPairs(ranking.margin());
    lattice.search(
        ranking.margin(),
        Math.min(shardSize, PhraseRanking.MAX_CHOICES),
        ranking.errorsIn(words),
        true,
        it -> true);
    return new PhraseFigures(ranking, text, words, Set.copyOf(readings), live.tally());
  }

  private List<TypedWord> words(String text) {
    List<AnalyzerTokens.Token> tokens = AnalyzerTokens.unstacked(tokens(text, MAX_WORDS));
    if (tokens.stream().anyMatch(it -> it.type().equals("shingle"))) {
      throw new IllegalArgumentException(
          "[" + field + "] is analysed into shingles without their words; use a field of words");
    }
    return words(text, tokens);
  }

  /** Collects a phrase suggester's options. */
  public static final class Builder extends IndexSuggester.Builder<Builder> {
    private float maxErrors = MAX_WORDS;
    private float confidence = 1;
    private boolean requireHit;
    private List<String> tags = List.of();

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
