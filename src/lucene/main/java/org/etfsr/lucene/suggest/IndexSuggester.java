package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.etfsr.Internal;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.index.AnalyzerTokens.Token;
import org.etfsr.lucene.index.IndexAccess;
import org.etfsr.lucene.index.TermVocabulary;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/**
 * Corrects text from the words of one or more fields. Immutable and thread-safe.
 *
 * <p>A text with too many words gets an {@link IllegalArgumentException}, and a search that runs
 * out of steps a {@link org.etfsr.walk.StepLimitException}. To bound the time, search through an
 * {@link org.apache.lucene.index.ExitableDirectoryReader}.
 */
public abstract sealed class IndexSuggester
    permits TermSuggester, PhraseSuggester, CompletionSuggester {
  private static final int DEFAULT_SIZE = 5;
  static final int DEFAULT_MAX_EDITS = 2;

  // A shard that leaves a word out also leaves its count out of the sum, so shards are generous.
  private static final int LEAST_DEFAULT_SHARD_SIZE = 200;
  private static final long SHARD_SIZE_FACTOR = 10;

  /** The first of the fields with the highest boost, for which a text is analysed. */
  final String field;

  final Map<String, Float> fields;
  final Analyzer analyzer;
  final int size;
  final int shardSize;
  final int maxEdits;
  final TypoPolicy policy;
  final IndexAccess access;

  /** Empty unless the fields hold shingles and the text is read as single words. */
  private final String shingleSeparator;

  IndexSuggester(Builder<?> builder, Map<String, Float> fields, Analyzer analyzer) {
    Builder.require(!fields.isEmpty(), "fields", "at least one field", 0);
    fields
        .values()
        .forEach(
            it ->
                Builder.require(
                    it >= 0 && Float.isFinite(it), "fields", "boosted by 0 or more", it));
    this.fields = Map.copyOf(fields);
    field =
        Collections.max(new TreeMap<>(fields).entrySet(), Map.Entry.comparingByValue()).getKey();
    this.analyzer = Objects.requireNonNull(analyzer, "analyzer");
    String separator =
        builder.shingleSeparator.isEmpty()
            ? AnalyzerTokens.shingleSeparator(analyzer, field)
            : builder.shingleSeparator;
    shingleSeparator =
        separator.isEmpty() || AnalyzerTokens.cutsAtSpaces(analyzer, field) ? separator : "";
    size = builder.size;
    shardSize =
        builder.shardSize == 0 ? builder.defaultShardSize(size) : Math.max(size, builder.shardSize);
    maxEdits = builder.maxEdits;
    policy = builder.policy();
    access =
        IndexAccess.of(
            builder.cache == null ? AutomatonCache.shared() : builder.cache, builder.filter);
  }

  /** The suggestions from one index. */
  public List<SuggestEntry> suggest(IndexSearcher searcher, String text) throws IOException {
    return collect(searcher, text).rank();
  }

  /** Counts on one shard. {@link Figures#merge} adds the shards up. */
  public abstract Figures collect(IndexSearcher searcher, String text) throws IOException;

  /** The figures of a shard with no documents, to stand in for one that ran out of time. */
  @Internal
  public abstract Figures empty(String text) throws IOException;

  TermVocabulary open(IndexSearcher searcher) throws IOException {
    TermVocabulary terms =
        new TermVocabulary(searcher.getIndexReader(), fields, access, policy, true);
    // A short walk over compiled terms would never ask the reader whether time is up.
    terms.steps().poll();
    return terms;
  }

  List<Token> tokens(String text, int limit) {
    List<Token> tokens = AnalyzerTokens.of(analyzer, field, text, limit);
    if (tokens.size() > limit) {
      throw new IllegalArgumentException("[text] must have at most [" + limit + "] words");
    }
    tokens.removeIf(Token::isShingle);
    return tokens;
  }

  /** Whether a term is one word, and no shingle of several. */
  boolean isWord(String term) {
    return shingleSeparator.isEmpty() || !term.contains(shingleSeparator);
  }

  /** The options of every suggester. A value out of range is refused at once, by its name. */
  public abstract static sealed class Builder<B extends Builder<B>>
      permits TermSuggester.Builder, PhraseSuggester.Builder, CompletionSuggester.Builder {
    private int size = DEFAULT_SIZE;
    private int shardSize;
    private int maxEdits = DEFAULT_MAX_EDITS;
    TypoPolicy policy = TypoPolicy.DEFAULT;
    private @Nullable Query filter;
    private @Nullable AutomatonCache cache;
    private String shingleSeparator = "";

    Builder() {}

    abstract B self();

    /** Words with digits are corrected too, and no near word is left out. */
    TypoPolicy policy() {
      return policy.withTyposInNumbers(true).with(it -> it.withLimit(Integer.MAX_VALUE));
    }

    int defaultShardSize(int size) {
      return Math.clamp(SHARD_SIZE_FACTOR * size, LEAST_DEFAULT_SHARD_SIZE, Integer.MAX_VALUE);
    }

    /** Builds a suggester for a field, whose input the analyzer splits into words. */
    public abstract IndexSuggester build(String field, Analyzer analyzer);

    /**
     * For several fields, each with its boost. A word that only fields of a lower boost hold counts
     * as rarer by that ratio.
     */
    public abstract IndexSuggester build(Map<String, Float> fields, Analyzer analyzer);

    /** The most corrections in an entry; 5 by default. */
    public B size(int size) {
      require(size >= 1, "size", "at least 1", size);
      this.size = size;
      return self();
    }

    /**
     * How many a shard reports; by default 200 or ten times the size, whichever is more. For
     * completions it is 30 or six times the size.
     */
    public B shardSize(int shardSize) {
      require(shardSize >= 1, "shard_size", "at least 1", shardSize);
      this.shardSize = shardSize;
      return self();
    }

    /** The most edits in a word; 2 by default. */
    public B maxEdits(int maxEdits) {
      boolean valid = maxEdits >= 1 && maxEdits <= Fuzziness.MAX_EDITS;
      require(valid, "max_edits", "from 1 to " + Fuzziness.MAX_EDITS, maxEdits);
      this.maxEdits = maxEdits;
      return self();
    }

    /** See {@link WalkOptions#withPrefixLength}. */
    public B prefixLength(int prefixLength) {
      policy = policy.with(it -> it.withPrefixLength(prefixLength));
      return self();
    }

    /** Whether swapping two neighbours is one edit; true by default. */
    public B transpositions(boolean transpositions) {
      policy = policy.with(it -> it.withTranspositions(transpositions));
      return self();
    }

    /** Prices the errors, and adds its free rules to the search. By default edits cost alike. */
    public B errorModel(ErrorModel errorModel) {
      policy = policy.with(it -> it.withErrorModel(errorModel));
      return self();
    }

    /** Only the live documents that match this query supply words and counts. */
    public B filter(@Nullable Query filter) {
      this.filter = filter;
      return self();
    }

    /** See {@link WalkOptions#withMaxSteps}. The budget covers all words of a text together. */
    public B maxSteps(long maxSteps) {
      policy = policy.with(it -> it.withMaxSteps(maxSteps));
      return self();
    }

    /** {@link AutomatonCache#shared} by default. */
    public B cache(AutomatonCache cache) {
      this.cache = Objects.requireNonNull(cache, "cache");
      return self();
    }

    /** What parts the words of the fields' shingles, which the search analyzer may not tell. */
    @Internal
    public B shingleSeparator(String separator) {
      shingleSeparator = separator;
      return self();
    }

    static void require(boolean valid, String option, String range, Number value) {
      if (!valid) {
        throw new IllegalArgumentException(
            "[" + option + "] must be " + range + ", but was [" + value + "]");
      }
    }

    static float shareOrCount(String option, float value) {
      boolean valid = value >= 0 && (value < 1 || value % 1 == 0);
      require(valid, option, "a fraction from 0 to 1, or a whole number", value);
      return value;
    }
  }
}
