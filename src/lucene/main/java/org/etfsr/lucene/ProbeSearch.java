package org.etfsr.lucene;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/** Searches that a query or a suggester runs for its own decisions. */
@Internal
public final class ProbeSearch {
  private ProbeSearch() {}

  /**
   * A searcher on the same reader. The request's own would profile what is no clause of the user's.
   */
  public static IndexSearcher beside(IndexSearcher searcher) {
    IndexSearcher plain = new IndexSearcher(searcher.getIndexReader());
    plain.setQueryCache(null);
    return plain;
  }

  public static Query both(Query query, @Nullable Query filter) {
    return filter == null
        ? query
        : new BooleanQuery.Builder().add(query, Occur.FILTER).add(filter, Occur.FILTER).build();
  }

  /** Whether a live document matches a query and a filter. */
  public static boolean findsAny(IndexSearcher searcher, Query query, @Nullable Query filter)
      throws IOException {
    List<Query> choices = choices(query);
    // One choice that matches saves opening the others, of which a prefix is costly.
    for (Query choice : choices) {
      if (findsAny(searcher, choice, filter)) {
        return true;
      }
    }
    if (!choices.isEmpty()) {
      return false;
    }
    IndexSearcher plain = beside(searcher);
    Weight weight =
        plain.createWeight(plain.rewrite(both(query, filter)), ScoreMode.COMPLETE_NO_SCORES, 1);
    for (LeafReaderContext leaf : plain.getLeafContexts()) {
      Scorer scorer = weight.scorer(leaf);
      Bits live = leaf.reader().getLiveDocs();
      DocIdSetIterator docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (live == null || live.get(docs.docID())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The clauses of a query that matches whatever any of them does; none for any other query. */
  private static List<Query> choices(Query query) {
    return switch (query) {
      case DisjunctionMaxQuery best -> List.copyOf(best.getDisjuncts());
      case BooleanQuery all
          when all.getMinimumNumberShouldMatch() <= 1
              && all.clauses().stream().allMatch(it -> Compat.occurOf(it) == Occur.SHOULD) ->
          all.clauses().stream().map(Compat::queryOf).toList();
      default -> List.of();
    };
  }
}
