package org.etfsr.lucene.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.etfsr.Internal;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.index.AnalyzedField;
import org.etfsr.lucene.index.FormSource;
import org.etfsr.lucene.index.IndexAccess;
import org.etfsr.lucene.index.WrittenIndex;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.SharedCounts;
import org.etfsr.model.Model;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a user typed into a query that forgives typos in every word. Not thread-safe; its
 * queries are.
 *
 * {@snippet :
 * Query query =
 *     new EtfsrMatch().field("title", 2, analyzer).type(MatchType.BOOL_PREFIX).query("brass telsec");
 * }
 */
public final class EtfsrMatch {

  private final List<AnalyzedField> fields = new ArrayList<>();
  private BiFunction<String, MatchType, List<Query>> otherFields = (text, type) -> List.of();
  private final Map<String, PhraseField> phraseFields = new HashMap<>();
  private Prefix prefix = Prefix.NONE;
  private Typos typos = Typos.ALWAYS;
  private Syntax syntax = Syntax.PLAIN;
  private @Nullable Query filter;
  private Set<String> exactFields = Set.of();
  private final IdentityHashMap<Analyzer, NavigableSet<String>> analyzerWords =
      new IdentityHashMap<>();
  private TypoPolicy policy = TypoPolicy.DEFAULT;
  private MatchType type = MatchType.BEST_FIELDS;
  private IntUnaryOperator required = words -> 1;
  private @Nullable Float tieBreaker;
  private int slop;
  private @Nullable Model model;
  private boolean morphology;
  private Scoring scoring = Scoring.RELEVANCE;
  private Collection<Float> requestBoosts = List.of();
  private AutomatonCache cache = AutomatonCache.shared();
  private VisitedReader visited = VisitedReader.NONE;
  private SharedCounts shared = SharedCounts.NONE;
  private @Nullable Query roots;

  /** Adds a field, with the analyzer that its queries use. */
  public EtfsrMatch field(String name, float boost, Analyzer analyzer) {
    fields.add(AnalyzedField.of(name, boost, analyzer));
    return this;
  }

  /** Adds a stemmed field whose typos are measured in another that has the same text unstemmed. */
  public EtfsrMatch field(
      String name, float boost, Analyzer analyzer, String unstemmed, Analyzer unstemmedAnalyzer) {
    AnalyzedField surface = new AnalyzedField(unstemmed, 1, unstemmedAnalyzer, false, null);
    fields.add(new AnalyzedField(name, boost, analyzer, true, surface));
    return this;
  }

  /** Gives the queries that compete with the fields, for those that hold no text. */
  @Internal
  public EtfsrMatch otherFields(BiFunction<String, MatchType, List<Query>> queries) {
    otherFields = queries;
    return this;
  }

  /**
   * Says how a field is searched for a phrase.
   *
   * @param withoutPositions if the field has none, the query for a text of several words
   */
  @Internal
  public EtfsrMatch inPhrases(
      String field,
      Analyzer analyzer,
      @Nullable BiFunction<String, MatchType, Query> withoutPositions) {
    phraseFields.put(field, new PhraseField(analyzer, withoutPositions));
    return this;
  }

  /** Which words may be unfinished, with any {@link #type}. */
  public EtfsrMatch prefix(Prefix prefix) {
    this.prefix = Objects.requireNonNull(prefix, "prefix");
    return this;
  }

  /** {@link Typos#ALWAYS} by default. */
  public EtfsrMatch typos(Typos typos) {
    this.typos = Objects.requireNonNull(typos, "typos");
    return this;
  }

  /**
   * Only its documents count for {@link Typos#FALLBACK} and in judging corrections. It filters no
   * hit.
   */
  public EtfsrMatch filter(@Nullable Query filter) {
    this.filter = filter;
    return this;
  }

  /** Those of the fields that take no typos. */
  public EtfsrMatch exactFields(Collection<String> names) {
    exactFields = Set.copyOf(names);
    return this;
  }

  /** Words that are never corrected, in any letter case: at most 10,000, of 256 characters each. */
  public EtfsrMatch exactWords(Collection<String> words) {
    policy = policy.withExactWords(words);
    return this;
  }

  /** {@link Syntax#PLAIN} by default. */
  public EtfsrMatch syntax(Syntax syntax) {
    this.syntax = Objects.requireNonNull(syntax, "syntax");
    return this;
  }

  /**
   * An analyzer's stop words and synonyms, in lower case, so that they can be corrected to, and
   * hits stay while one is typed. The stop words of Lucene's own analyzers are known without this.
   * The set is not copied.
   */
  public EtfsrMatch analyzerWords(Analyzer analyzer, NavigableSet<String> words) {
    analyzerWords.put(analyzer, Objects.requireNonNull(words, "words"));
    return this;
  }

  /**
   * The boosts that the request names, which must count also on an index that lacks their fields.
   */
  @Internal
  public EtfsrMatch requestBoosts(Collection<Float> boosts) {
    requestBoosts = boosts;
    return this;
  }

  /** {@link MatchType#BEST_FIELDS} by default. */
  public EtfsrMatch type(MatchType type) {
    this.type = Objects.requireNonNull(type, "type");
    return this;
  }

  /** From the number of words to how many must match; {@code words -> words} needs all. */
  public EtfsrMatch minimumShouldMatch(IntUnaryOperator required) {
    this.required = Objects.requireNonNull(required, "required");
    return this;
  }

  /** The share of their scores that fields other than the best add, from 0 to 1. */
  public EtfsrMatch tieBreaker(float tieBreaker) {
    if (!(tieBreaker >= 0 && tieBreaker <= 1)) {
      throw new IllegalArgumentException(
          "[tie_breaker] must be from 0 to 1, but was [" + tieBreaker + "]");
    }
    this.tieBreaker = tieBreaker;
    return this;
  }

  /** How far the words of a phrase may be out of place. */
  public EtfsrMatch slop(int slop) {
    if (slop < 0) {
      throw new IllegalArgumentException("[slop] must be at least 0, but was [" + slop + "]");
    }
    this.slop = slop;
    return this;
  }

  /** For each word. An unfinished one gets at most one edit for three letters. */
  public EtfsrMatch fuzziness(Fuzziness fuzziness) {
    policy = policy.with(it -> it.withFuzziness(fuzziness));
    return this;
  }

  /**
   * Sets all of a walk's options at once. With its {@code prefix}, every word may be unfinished.
   */
  @Internal
  public EtfsrMatch walk(WalkOptions options) {
    policy = policy.with(it -> options.withLimit(it.limit()).withPrefix(false));
    return prefix(options.prefix() ? Prefix.ALL : Prefix.NONE);
  }

  /** See {@link WalkOptions#withPrefixLength}. */
  public EtfsrMatch prefixLength(int prefixLength) {
    policy = policy.with(it -> it.withPrefixLength(prefixLength));
    return this;
  }

  /** The corrections kept for each word. It never cuts the completions of a prefix typed right. */
  public EtfsrMatch maxExpansions(int maxExpansions) {
    policy = policy.with(it -> it.withLimit(maxExpansions));
    return this;
  }

  /** See {@link WalkOptions#withTranspositions}. */
  public EtfsrMatch transpositions(boolean transpositions) {
    policy = policy.with(it -> it.withTranspositions(transpositions));
    return this;
  }

  /**
   * See {@link WalkOptions#withMaxSteps}. The budget is for each word, or phrase, in each field.
   */
  public EtfsrMatch maxSteps(long maxSteps) {
    policy = policy.with(it -> it.withMaxSteps(maxSteps));
    return this;
  }

  /** Its errors weigh the corrections, and its words let typos be measured on stemmed fields. */
  public EtfsrMatch model(Model model) {
    this.model = model;
    policy = policy.with(it -> it.withErrorModel(model.errorModel()));
    return this;
  }

  /**
   * Whether a word also matches its other forms. It needs a model with a morphology or a stemmer.
   */
  public EtfsrMatch morphology(boolean morphology) {
    this.morphology = morphology;
    return this;
  }

  /** {@link Scoring#RELEVANCE} by default. */
  public EtfsrMatch scoring(Scoring scoring) {
    this.scoring = Objects.requireNonNull(scoring, "scoring");
    return this;
  }

  /** Whether a missing or extra space is one edit; true by default. */
  public EtfsrMatch splitJoin(boolean splitJoin) {
    policy = policy.withSplitJoin(splitJoin);
    return this;
  }

  /** Whether a word with a digit may have typos; false by default. */
  public EtfsrMatch typosInNumbers(boolean typosInNumbers) {
    policy = policy.withTyposInNumbers(typosInNumbers);
    return this;
  }

  /** {@link AutomatonCache#shared} by default. */
  public EtfsrMatch cache(AutomatonCache cache) {
    this.cache = Objects.requireNonNull(cache, "cache");
    return this;
  }

  /** Places the query on a host's shard; see {@link IndexAccess}. */
  @Internal
  public EtfsrMatch onShard(
      VisitedReader reader, SharedCounts counts, @Nullable Query topLevelDocuments) {
    visited = reader;
    shared = counts;
    roots = topLevelDocuments;
    return this;
  }

  /**
   * Decides what a text meant, and runs your own query on that. The fields, the model, the edits,
   * the exact words, the filter and {@link #prefix} apply to the decision.
   *
   * @param queries gives the query for a text, or null if the text has no words
   */
  public EtfsrQuery wrap(String text, Function<String, @Nullable Query> queries) {
    MatchPlan plan = plan().withAllWords();
    TextQueries anyField =
        new TextQueries(
            text,
            plan,
            MatchType.CROSS_FIELDS,
            prefix,
            syntax,
            forgiving().none(),
            new MatchNoDocsQuery("the text has no words"));
    return EtfsrQuery.around(queries, anyField, decider(), visited);
  }

  @Internal
  public TextDecider decider() {
    ExpansionOptions options = forgiving();
    return new TextDecider(
        new WrittenIndex.Options(
            fields.stream().distinct().toList(),
            exactFields,
            options.policy(),
            options.morphologies(),
            analyzerWords::get,
            access(),
            false),
        syntax == Syntax.SIMPLE ? SearchSyntax.SIMPLE : SearchSyntax.PLAIN,
        unfinished());
  }

  /**
   * The query, which matches nothing if the text has no words.
   *
   * @throws IllegalArgumentException if the text has more than 1,024 tokens
   */
  public Query query(String text) {
    return query(text, new MatchNoDocsQuery("the text has no words"));
  }

  /** As the other, with the query for the fields in which the text has no words. */
  @Internal
  public Query query(String text, Query withoutWords) {
    ExpansionOptions forgiving = forgiving();
    TextQueries exact =
        new TextQueries(
            text, plan(), type, unfinished(), syntax, forgiving.withoutTypos(), withoutWords);
    return switch (typos) {
      case ALWAYS -> exact.forgiving(forgiving);
      case NEVER -> exact.apply(text);
      case FALLBACK ->
          new FallbackQuery(exact.apply(text), exact.forgiving(forgiving), access(), visited);
      case LIKELY -> new EtfsrQuery(text, decider(), exact, exact::allTypedWords, visited);
    };
  }

  private Prefix unfinished() {
    return prefix == Prefix.NONE && type.endsInPrefix() ? Prefix.LAST : prefix;
  }

  private IndexAccess access() {
    return new IndexAccess(cache, filter, roots, shared);
  }

  private ExpansionOptions forgiving() {
    return new ExpansionOptions(
        policy
            .withCommonSlips()
            .withDictionary(model != null && model.hasWords() ? model.speller() : null),
        morphology ? FormSource.of(model) : FormSource.NONE,
        scoring);
  }

  private MatchPlan plan() {
    boolean asStock =
        !policy.allowsEdits() && model == null && prefix == Prefix.NONE && syntax == Syntax.PLAIN;
    List<Float> boosts =
        Stream.concat(requestBoosts.stream(), fields.stream().map(AnalyzedField::boost))
            .filter(it -> it > 0)
            .sorted()
            .toList();
    return new MatchPlan(
        List.copyOf(fields),
        exactFields,
        phraseFields,
        otherFields,
        required,
        analyzerWords::get,
        asStock,
        new TextQuery.Settings(
            tieBreaker,
            slop,
            boosts.isEmpty() ? 0 : boosts.getFirst(),
            boosts.isEmpty() ? 0 : boosts.getLast(),
            access(),
            visited));
  }
}
