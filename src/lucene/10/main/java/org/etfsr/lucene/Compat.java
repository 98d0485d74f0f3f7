package org.etfsr.lucene;

import java.util.List;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TotalHits;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.etfsr.Internal;
import org.etfsr.lucene.query.BulkBestOfScorer;
import org.etfsr.lucene.query.BulkEditScorer;
import org.etfsr.lucene.query.EditScorer;

/** Calls that Lucene 10 spells in its own way. Each version's build has a class of this name. */
@Internal
public final class Compat {
  private Compat() {}

  public static Query queryOf(BooleanClause clause) {
    return clause.query();
  }

  public static Occur occurOf(BooleanClause clause) {
    return clause.occur();
  }

  @SuppressWarnings("deprecation") // Early versions of Lucene 10 lack the shared instance.
  public static Query matchAll() {
    return new MatchAllDocsQuery();
  }

  public static long valueOf(TotalHits hits) {
    return hits.value();
  }

  /** Runs a deterministic automaton over bytes. */
  public static ByteRunAutomaton runBinary(Automaton automaton) {
    return new ByteRunAutomaton(automaton, true);
  }

  public static Scorer bestOf(Weight weight, List<Scorer> scorers) {
    return new BulkBestOfScorer(weight, scorers);
  }

  /** Lets a version that scores in bulk do so. */
  public static SimScorer inBulk(EditScorer scorer) {
    return scorer.isLinear() ? new BulkEditScorer(scorer) : scorer;
  }
}
