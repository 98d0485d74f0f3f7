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
    EtfsrFuzzyQuery fuzzy = (EtfsrFuzzyQuery) query;
    return fuzzy.limits().rewrite(fuzzy, searcher, () -> expand(fuzzy, searcher));
  }

  private Query expand(EtfsrFuzzyQuery fuzzy, IndexSearcher searcher) throws IOException {
    Query settled = fuzzy.onVisitedReader();
    return settled != null ? settled : fuzzy.expandOn(searcher.getIndexReader(), scoring);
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
