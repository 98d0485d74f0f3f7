package org.etfsr.lucene;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TopTermsRewrite;
import org.apache.lucene.util.AttributeSource;
import org.etfsr.lucene.index.Expansion;
import org.etfsr.lucene.index.FieldSearch;
import org.etfsr.lucene.index.ListedTerms;
import org.etfsr.lucene.query.BoostedTermsEnum;
import org.etfsr.lucene.query.RunAutomata;
import org.etfsr.walk.WordHit;
import org.jspecify.annotations.Nullable;

/**
 * Applies one of Lucene's rewrite methods. Those see only a segment's {@code Terms}, which do not
 * lead to its compiled automaton, so the terms are found first and handed over as a list.
 */
final class StockRewrite extends CompatRewrite {
  /** More terms than this are streamed from the direct path instead of being held. */
  private static final int MAX_LISTED_TERMS = 1 << 14;

  private final MultiTermQuery.RewriteMethod method;

  StockRewrite(MultiTermQuery.RewriteMethod method) {
    this.method = method;
  }

  @Override
  public Query rewrite(IndexSearcher searcher, MultiTermQuery query) throws IOException {
    EtfsrFuzzyQuery fuzzy = (EtfsrFuzzyQuery) query;
    return fuzzy.limits().rewrite(fuzzy, searcher, () -> expand(fuzzy, searcher));
  }

  private Query expand(EtfsrFuzzyQuery fuzzy, IndexSearcher searcher) throws IOException {
    FieldSearch search = fuzzy.search(searcher.getIndexReader());
    // A stream of terms cannot leave out those of hidden documents.
    int limit = search.isRestricted() ? Integer.MAX_VALUE : MAX_LISTED_TERMS;
    List<Expansion> expansions = fuzzy.expand(search, fuzzy.needle(limit));
    if (expansions.size() >= limit) {
      return apply(method, searcher, fuzzy.unrelaxed(expansions.getFirst().edits()));
    }
    List<WordHit> hits = Expansion.hits(expansions);
    return apply(method, searcher, new Listed(fuzzy, hits, method));
  }

  /**
   * The terms that a top-terms method keeps, for a span query, which never runs that method. Null
   * for any other method, and for more terms than can be listed.
   */
  @Nullable Query topTerms(EtfsrFuzzyQuery fuzzy, IndexReader reader) throws IOException {
    if (!(method instanceof TopTermsRewrite<?> top)) {
      return null;
    }
    List<Expansion> all = fuzzy.expand(fuzzy.search(reader), fuzzy.needle(MAX_LISTED_TERMS));
    if (all.size() >= MAX_LISTED_TERMS) {
      return null;
    }
    // The sort is stable, so ties go to the first in term order, as in Lucene.
    List<Expansion> kept =
        all.stream()
            .sorted(
                Comparator.comparingDouble(
                    it -> -BoostedTermsEnum.boost(it.term(), it.edits(), fuzzy.inputLength())))
            .limit(top.getSize())
            .sorted(Comparator.comparing(Expansion::term))
            .toList();
    return new Listed(fuzzy, Expansion.hits(kept), method);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StockRewrite that && method.equals(that.method);
  }

  @Override
  public int hashCode() {
    return method.hashCode();
  }

  private static final class Listed extends MultiTermQuery {
    private final EtfsrFuzzyQuery origin;
    private final List<WordHit> hits;

    Listed(EtfsrFuzzyQuery origin, List<WordHit> hits, RewriteMethod method) {
      super(origin.getField(), method);
      this.origin = origin;
      this.hits = hits;
    }

    @Override
    protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
      return new BoostedTermsEnum(new ListedTerms(terms.iterator(), hits), origin.inputLength());
    }

    @Override
    public void visit(QueryVisitor visitor) {
      if (visitor.acceptField(field)) {
        visitor.consumeTermsMatching(
            this, field, () -> RunAutomata.ofTerms(hits.stream().map(WordHit::word)));
      }
    }

    @Override
    public String toString(String defaultField) {
      return origin.toString(defaultField);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return super.equals(other)
          && other instanceof Listed that
          && origin.equals(that.origin)
          && hits.equals(that.hits);
    }

    @Override
    public int hashCode() {
      return Objects.hash(super.hashCode(), origin, hits);
    }
  }
}
