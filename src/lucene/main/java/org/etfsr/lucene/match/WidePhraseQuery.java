package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.etfsr.lucene.CompatRewrite;
import org.etfsr.lucene.CompatWeight;
import org.jspecify.annotations.Nullable;

/**
 * Runs a phrase of many terms as one clause. It is a {@link MultiTermQuery} for the highlighters
 * that do not ask a query for its matches, which then mark its terms wherever they stand.
 */
final class WidePhraseQuery extends MultiTermQuery {
  private static final RewriteMethod NO_REWRITE =
      new CompatRewrite() {
        @Override
        public Query rewrite(IndexSearcher searcher, MultiTermQuery query) {
          return query;
        }
      };

  /** About what a reader of one term's positions takes. */
  private static final long BYTES_PER_TERM = 8 << 10;

  final MultiPhraseQuery phrase;
  private final LongConsumer heapCheck;

  WidePhraseQuery(String field, MultiPhraseQuery phrase, LongConsumer heapCheck) {
    super(field, NO_REWRITE);
    this.phrase = phrase;
    this.heapCheck = heapCheck;
  }

  @Override
  protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
    List<BytesRef> all =
        Stream.of(phrase.getTermArrays()).flatMap(Stream::of).map(Term::bytes).toList();
    return new TermInSetQuery(field, all).getTermsEnum(terms);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    Weight weight = searcher.createWeight(phrase.rewrite(searcher), scoreMode, boost);
    long terms = Stream.of(phrase.getTermArrays()).mapToLong(it -> it.length).sum();
    return new CompatWeight(this) {
      /** The clause limit does not bound what such phrases hold together, so the heap is asked. */
      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf) throws IOException {
        heapCheck.accept(terms * BYTES_PER_TERM);
        return weight.scorerSupplier(leaf);
      }

      @Override
      public Explanation explain(LeafReaderContext leaf, int doc) throws IOException {
        return weight.explain(leaf, doc);
      }

      @Override
      public @Nullable Matches matches(LeafReaderContext leaf, int doc) throws IOException {
        return weight.matches(leaf, doc);
      }

      /** The cache would hold the terms without accounting for them. */
      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return false;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public String toString(String defaultField) {
    return phrase.toString(defaultField);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WidePhraseQuery that && phrase.equals(that.phrase);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + phrase.hashCode();
  }
}
