package org.etfsr.lucene;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** Matches nothing, but reports the statistics of some fields and words to a distributed search. */
final class StatisticsQuery extends Query {
  private final Set<String> fields;
  private final List<Query> words;
  private final String description;

  StatisticsQuery(Set<String> fields, List<Query> words, String description) {
    this.fields = fields;
    this.words = words;
    this.description = description;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    // Hosts collect statistics in this mode, so a search for the top hits is spared the work.
    if (scoreMode == ScoreMode.COMPLETE) {
      for (String field : fields) {
        searcher.collectionStatistics(field);
      }
      for (Query word : words) {
        word.createWeight(searcher, scoreMode, boost);
      }
    }
    return new CompatWeight(this) {
      @Override
      public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf) {
        return null;
      }

      @Override
      public Explanation explain(LeafReaderContext leaf, int doc) {
        return Explanation.noMatch(description);
      }

      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return words.stream().allMatch(it -> !(it instanceof ExpandedQuery word) || word.isSmall());
      }
    };
  }

  /** It is no clause, and has no terms to highlight. */
  @Override
  public void visit(QueryVisitor visitor) {}

  @Override
  public String toString(String defaultField) {
    return description;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StatisticsQuery that
        && fields.equals(that.fields)
        && words.equals(that.words);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * classHash() + fields.hashCode()) + words.hashCode();
  }
}
