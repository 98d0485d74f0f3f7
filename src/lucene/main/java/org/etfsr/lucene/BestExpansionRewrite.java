package org.etfsr.lucene;

import java.io.IOException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The default rewrite of an {@link EtfsrFuzzyQuery}, to one clause that scores its best term. */
final class BestExpansionRewrite extends CompatRewrite {
  final Scoring scoring;

  BestExpansionRewrite(Scoring scoring) {
    this.scoring = scoring;
  }

  @Override
  public Query rewrite(IndexSearcher searcher, MultiTermQuery query) throws IOException {
    return ((EtfsrFuzzyQuery) query).rewritten.rewrite(query, searcher);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BestExpansionRewrite that && scoring == that.scoring;
  }

  @Override
  public int hashCode() {
    return scoring.name().hashCode();
  }
}
