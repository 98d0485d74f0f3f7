package org.etfsr.lucene.query;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.AttributeSource;
import org.etfsr.Internal;
import org.etfsr.lucene.CompatFilterWeight;
import org.etfsr.lucene.CompatRewrite;
import org.etfsr.lucene.WrapperQuery;
import org.jspecify.annotations.Nullable;

/**
 * Matches and scores as another query does, but its explanations name only what was typed and what
 * the explained document holds.
 *
 * <p>It serves a host that hides documents by adding a clause to the search. The reader then shows
 * the terms of hidden documents, so a query expands to them, and explanations quote rewritten
 * queries. This one keeps the description that it had before it was rewritten. A profile still
 * shows the rewritten query, as its child.
 */
@Internal
public final class DiscreetQuery extends WrapperQuery {
  private final String description;

  private DiscreetQuery(Query query, String description) {
    super(query, description);
    this.description = description;
  }

  /** Wraps a query that has not been rewritten. One that a span query could hold stays so. */
  public static Query of(Query query) {
    return switch (query) {
      case ConstantScoreQuery constant when constant.getQuery() instanceof MultiTermQuery terms ->
          new ConstantScoreQuery(new OfTerms(terms));
      case MultiTermQuery terms -> new OfTerms(terms);
      default -> new DiscreetQuery(query, query.toString());
    };
  }

  /** It stays even around a query without hits, which would tell that no hidden term is near. */
  @Override
  @SuppressWarnings("ReferenceEquality") // A rewrite that changes nothing returns the same object.
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = query.rewrite(searcher);
    return rewritten == query ? this : new DiscreetQuery(rewritten, description);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return new CompatFilterWeight(this, searcher.createWeight(query, scoreMode, boost)) {
      @Override
      public Explanation explain(LeafReaderContext leaf, int doc) throws IOException {
        return DiscreetExplanation.of(in.explain(leaf, doc), description);
      }
    };
  }

  @Override
  public String toString(String defaultField) {
    return description;
  }

  /** Lists another query's terms for those who ask, and otherwise rewrites to the wrapper. */
  private static final class OfTerms extends MultiTermQuery {
    private static final RewriteMethod WRAP =
        new CompatRewrite() {
          @Override
          public Query rewrite(IndexSearcher searcher, MultiTermQuery wrapper) {
            Query query = ((OfTerms) wrapper).query;
            return new DiscreetQuery(query, query.toString());
          }
        };

    private final MultiTermQuery query;

    OfTerms(MultiTermQuery query) {
      super(query.getField(), WRAP);
      this.query = query;
    }

    /** A span query reads from the method how many terms it keeps. A rewrite does not ask. */
    @Override
    public RewriteMethod getRewriteMethod() {
      return query.getRewriteMethod();
    }

    @Override
    protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
      return query.getTermsEnum(terms);
    }

    @Override
    public void visit(QueryVisitor visitor) {
      query.visit(visitor);
    }

    @Override
    public String toString(String defaultField) {
      return query.toString(defaultField);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OfTerms that && query.equals(that.query);
    }

    @Override
    public int hashCode() {
      return 31 * classHash() + query.hashCode();
    }
  }
}
