package org.etfsr.lucene;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocValuesRewriteMethod;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.AttributeSource;
import org.etfsr.Internal;
import org.etfsr.automaton.Utf8;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.index.Expansion;
import org.etfsr.lucene.index.FieldSearch;
import org.etfsr.lucene.index.FormSearch;
import org.etfsr.lucene.index.FormSource;
import org.etfsr.lucene.index.ListedTerms;
import org.etfsr.lucene.index.MatchingTerms;
import org.etfsr.lucene.query.BoostedTermsEnum;
import org.etfsr.lucene.query.ExpandedQuery;
import org.etfsr.lucene.query.RewriteCache;
import org.etfsr.lucene.query.RunAutomata;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.query.WordQueries;
import org.etfsr.lucene.request.RequestLimits;
import org.etfsr.lucene.request.SharedCounts;
import org.etfsr.model.Model;
import org.etfsr.morphology.Morphology;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WalkOptions;
import org.etfsr.walk.WordHit;
import org.jspecify.annotations.Nullable;

/**
 * Matches the documents that hold a term within up to six edits of a given term. An edit inserts,
 * deletes or replaces a code point, or swaps two neighbours (optimal string alignment). Immutable
 * and thread-safe.
 *
 * {@snippet :
 * Query query = EtfsrFuzzyQuery.builder(new Term("title", "recoginze")).build();
 * }
 *
 * <p>By default the budget is {@link Fuzziness#AUTO}, and the query rewrites to the {@value
 * #DEFAULT_MAX_EXPANSIONS} closest terms. Unlike {@link FuzzyQuery}, it counts as one clause, and a
 * document scores only its best term, as {@link Scoring} describes. The terms come from the {@link
 * AutomatonCache} or, until that is ready, from the term dictionary; the result is the same.
 *
 * <p>Terms that are not UTF-8 never match. A search that runs out of steps throws {@link
 * org.etfsr.walk.StepLimitException}; it never returns just some of the terms.
 */
public final class EtfsrFuzzyQuery extends MultiTermQuery {
  public static final int DEFAULT_MAX_EXPANSIONS = TypoPolicy.DEFAULT_MAX_EXPANSIONS;

  private final Term term;
  private final SearchInput needle;
  private final FormSource forms;
  private final AutomatonCache cache;
  private final VisitedReader visited;

  private final SharedCounts shared;
  final RewriteCache rewritten;

  /** What a top-terms method keeps on the visited reader, once that is known. */
  private volatile @Nullable Query topTerms;

  private volatile boolean settled;

  private EtfsrFuzzyQuery(
      Term term,
      WalkOptions options,
      FormSource forms,
      RewriteMethod rewriteMethod,
      AutomatonCache cache,
      VisitedReader visited,
      SharedCounts shared) {
    super(term.field(), rewriteMethod);
    this.term = term;
    this.needle = new SearchInput(term.bytes().utf8ToString(), options);
    this.forms = forms;
    this.cache = cache;
    this.visited = visited;
    this.shared = shared;
    rewritten = new RewriteCache(visited, cache.limits(), this::bestOfTerms);
  }

  public static Builder builder(Term term) {
    return new Builder(term);
  }

  public Term getTerm() {
    return term;
  }

  /** The edit budget, with {@code AUTO} resolved. */
  public int getMaxEdits() {
    return needle.maxEdits();
  }

  /** The closest terms, up to {@code maxExpansions}; at equal distance, the most frequent first. */
  public List<TermMatch> matchingTerms(IndexReader reader) throws IOException {
    List<Expansion> expansions = expand(search(reader), needle);
    expansions.sort(Expansion.BEST_FIRST);
    TermMatch[] matches = new TermMatch[expansions.size()];
    for (int i = 0; i < matches.length; i++) {
      Expansion match = expansions.get(i);
      matches[i] = new TermMatch(match.term().utf8ToString(), match.edits(), match.docFreq());
    }
    return List.of(matches);
  }

  FieldSearch search(IndexReader reader) throws IOException {
    return new FieldSearch(reader, field, cache, needle.options().maxSteps());
  }

  List<Expansion> expand(FieldSearch search, SearchInput sought) throws IOException {
    List<Expansion> near = search.expand(sought);
    CandidatePricer pricing = new CandidatePricer(sought);
    // Only the default rewrite, and the search for forms, look at the weights.
    if (rewriteMethod instanceof BestExpansionRewrite || !forms.isEmpty()) {
      near.replaceAll(it -> it.withWeight(pricing.worth(it.term().utf8ToString(), it.edits())));
    }
    return FormSearch.add(near, search, sought, forms);
  }

  /** The default rewrite: a query that scores the best of the terms. */
  private Query bestOfTerms(IndexSearcher searcher) throws IOException {
    FieldSearch search =
        new FieldSearch(
            searcher.getIndexReader(), field, cache, needle.options().maxSteps(), shared);
    List<Expansion> all = expand(search, needle);
    return new WordQueries(Map.of())
        .of(term, all, ((BestExpansionRewrite) rewriteMethod).scoring, search);
  }

  SearchInput needle(int limit) {
    return new SearchInput(term.bytes().utf8ToString(), needle.options().withLimit(limit));
  }

  RequestLimits limits() {
    return cache.limits();
  }

  int inputLength() {
    return needle.length();
  }

  /** This query with relaxing settled for the whole reader, instead of segment by segment. */
  EtfsrFuzzyQuery unrelaxed(int closestEdits) {
    WalkOptions options = needle.options();
    if (!options.relax()) {
      return this;
    }
    WalkOptions settled = options.withRelax(false).withFuzziness(Fuzziness.of(closestEdits));
    return new EtfsrFuzzyQuery(term, settled, forms, rewriteMethod, cache, visited, shared);
  }

  /** Spans and highlighters see one segment or document, but must take the whole shard's terms. */
  private @Nullable Query onVisitedReader() throws IOException {
    if (rewriteMethod instanceof BestExpansionRewrite) {
      return rewritten.onOwnReader();
    }
    IndexReader reader = visited.reader();
    if (!settled && reader != null && rewriteMethod instanceof StockRewrite stock) {
      topTerms = stock.topTerms(this, reader);
      settled = true;
    }
    return topTerms;
  }

  @Override
  protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
    Query known = onVisitedReader();
    if (known != null) {
      return known instanceof MultiTermQuery it ? it.getTermsEnum(terms) : TermsEnum.EMPTY;
    }
    // A span query asks for the terms itself, and only the reader knows which of them are hidden.
    IndexReader restricted = visited.ifRestricted();
    FieldSearch search =
        restricted != null
            ? search(restricted)
            : new FieldSearch(terms, field, cache.limits(), needle.options().maxSteps());
    if (restricted != null || !forms.isEmpty()) {
      List<WordHit> hits = Expansion.hits(expand(search, needle(Integer.MAX_VALUE)));
      return new BoostedTermsEnum(new ListedTerms(terms.iterator(), hits), needle.length());
    }
    StepBudget steps = search.steps();
    int budget = needle.options().relax() ? 0 : needle.maxEdits();
    while (budget < needle.maxEdits()
        && MatchingTerms.walking(terms, needle, budget, steps).next() == null) {
      budget++;
    }
    return new BoostedTermsEnum(
        MatchingTerms.walking(terms, needle, budget, steps), needle.length());
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (!visitor.acceptField(field)) {
      return;
    }
    boolean onShard = visited.reader() != null && rewriteMethod instanceof BestExpansionRewrite;
    if (!onShard && forms.isEmpty() && RunAutomata.isAffordable(needle)) {
      visitor.consumeTermsMatching(this, field, () -> RunAutomata.of(needle));
    } else {
      visited.visit(this, field, visitor, this::matched);
    }
  }

  private VisitedReader.Matched matched(IndexReader reader) throws IOException {
    List<Expansion> terms =
        onVisitedReader() instanceof ExpandedQuery it
            ? it.expansions
            : expand(search(reader), needle);
    return new VisitedReader.Matched(terms.stream().map(Expansion::term).toList(), List.of());
  }

  @Override
  public String toString(String defaultField) {
    return (field.equals(defaultField) ? "" : field + ":")
        + term.text()
        + (needle.options().prefix() ? "*~" : "~")
        + needle.maxEdits()
        + (forms.isEmpty() ? "" : "+forms");
  }

  /** The cache and the visited reader are left out: they never change a result. */
  @Override
  public boolean equals(@Nullable Object other) {
    return super.equals(other)
        && other instanceof EtfsrFuzzyQuery that
        && term.equals(that.term)
        && forms.equals(that.forms)
        && needle.options().equals(that.needle.options());
  }

  @Override
  public int hashCode() {
    return Objects.hash(super.hashCode(), term, needle.options(), forms);
  }

  /** Collects a query's options. The defaults are those of {@link WalkOptions#DEFAULT}. */
  public static final class Builder {
    private final Term term;
    private WalkOptions options = TypoPolicy.DEFAULT.walk();
    private FormSource forms = FormSource.NONE;
    private Scoring scoring = Scoring.CLOSEST_FIRST;
    private @Nullable RewriteMethod rewriteMethod;
    private @Nullable AutomatonCache cache;
    private VisitedReader visited = VisitedReader.NONE;
    private SharedCounts shared = SharedCounts.NONE;

    private Builder(Term term) {
      if (!Utf8.isWellFormed(term.bytes())) {
        throw new IllegalArgumentException("the term [" + term + "] is not UTF-8");
      }
      this.term = term;
    }

    public Builder fuzziness(Fuzziness fuzziness) {
      options = options.withFuzziness(fuzziness);
      return this;
    }

    /** See {@link WalkOptions#withErrorModel}. Likelier errors also score higher. */
    public Builder errorModel(ErrorModel errorModel) {
      options = options.withErrorModel(errorModel);
      return this;
    }

    /**
     * Also matches the terms that share a lemma with the corrected value. They rank below its
     * corrections, and do not count against {@link #maxExpansions}.
     */
    public Builder morphologies(List<Morphology> morphologies) {
      forms = new FormSource(List.copyOf(morphologies), null);
      return this;
    }

    /**
     * As {@link #morphologies}, with the model's, or else with its stemmer.
     *
     * @throws IllegalArgumentException if it has neither, or the stemmer's jar is missing
     */
    public Builder morphologyOf(Model model) {
      forms = FormSource.of(model);
      return this;
    }

    /** See {@link WalkOptions#withPrefixLength}. */
    public Builder prefixLength(int prefixLength) {
      options = options.withPrefixLength(prefixLength);
      return this;
    }

    /** Keeps this many terms: the closest, and among equally close ones the most frequent. */
    public Builder maxExpansions(int maxExpansions) {
      if (maxExpansions < 1) {
        throw new IllegalArgumentException(
            "[max_expansions] must be at least 1, but was [" + maxExpansions + "]");
      }
      options = options.withLimit(maxExpansions);
      return this;
    }

    /** See {@link WalkOptions#withTranspositions}. */
    public Builder transpositions(boolean transpositions) {
      options = options.withTranspositions(transpositions);
      return this;
    }

    /** See {@link WalkOptions#withPrefix}. */
    public Builder prefix(boolean prefix) {
      options = options.withPrefix(prefix);
      return this;
    }

    /** See {@link WalkOptions#withRelax}. Terms that no live document holds do not count. */
    public Builder relax(boolean relax) {
      options = options.withRelax(relax);
      return this;
    }

    /** See {@link WalkOptions#withMaxSteps}. The budget covers all segments together. */
    public Builder maxSteps(long maxSteps) {
      options = options.withMaxSteps(maxSteps);
      return this;
    }

    /** {@link Scoring#CLOSEST_FIRST} by default. */
    public Builder scoring(Scoring scoring) {
      this.scoring = Objects.requireNonNull(scoring, "scoring");
      return this;
    }

    /** Scores as {@link FuzzyQuery} does with this method, ignoring scoring and maxExpansions. */
    public Builder rewriteMethod(@Nullable RewriteMethod rewriteMethod) {
      this.rewriteMethod = rewriteMethod;
      return this;
    }

    /** {@link AutomatonCache#shared} by default. */
    public Builder cache(AutomatonCache cache) {
      this.cache = Objects.requireNonNull(cache, "cache");
      return this;
    }

    /** Places the query on a host's shard. */
    @Internal
    public Builder onShard(VisitedReader reader, SharedCounts counts) {
      visited = reader;
      shared = counts;
      return this;
    }

    /**
     * Builds the query.
     *
     * @throws IllegalArgumentException if the term is longer than {@link
     *     WalkOptions#MAX_INPUT_LENGTH}
     */
    public EtfsrFuzzyQuery build() {
      // As in stock, an empty value does not match every short term.
      WalkOptions settled =
          term.bytes().length == 0 ? options.withFuzziness(Fuzziness.of(0)) : options;
      return new EtfsrFuzzyQuery(
          term,
          settled,
          forms,
          method(),
          cache == null ? AutomatonCache.shared() : cache,
          // This method caches the query itself, which must then be the same for every user.
          rewriteMethod instanceof DocValuesRewriteMethod ? VisitedReader.NONE : visited,
          shared);
    }

    private RewriteMethod method() {
      if (rewriteMethod == null) {
        return new BestExpansionRewrite(scoring);
      }
      // Doc values have a dictionary of their own, which is never compiled.
      return rewriteMethod instanceof DocValuesRewriteMethod
          ? rewriteMethod
          : new StockRewrite(rewriteMethod);
    }
  }
}
