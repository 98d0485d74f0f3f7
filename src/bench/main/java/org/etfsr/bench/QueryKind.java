package org.etfsr.bench;

import org.apache.lucene.index.Term;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.Query;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.Scoring;

/** The one-word queries that are compared, each at its defaults. */
public enum QueryKind {
  STOCK,
  CLOSEST_FIRST,
  RELEVANCE;

  Query create(String input, int edits, AutomatonCache cache) {
    Term term = new Term(Indices.FIELD, input);
    return this == STOCK
        ? new FuzzyQuery(term, edits)
        : EtfsrFuzzyQuery.builder(term)
            .fuzziness(Fuzziness.of(edits))
            .scoring(Scoring.valueOf(name()))
            .cache(cache)
            .build();
  }
}
