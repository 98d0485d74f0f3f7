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
import org.etfsr.lucene.query.BestOfScorer;
import org.etfsr.lucene.query.EditScorer;

/** Calls that Lucene 9 spells in its own way. Each version's build has a class of this name. */
@Internal
public final class Compat {
  private Compat() {}

  public static Query queryOf(BooleanClause clause) {
    return clause.getQuery();
  }

  public static Occur occurOf(BooleanClause clause) {
    return clause.getOccur();
  }

  public static Query matchAll() {
    return new MatchAllDocsQuery();
  }

  public static long valueOf(TotalHits hits) {
    return hits.value;
  }

  /** Runs a deterministic automaton over bytes. */
  public static ByteRunAutomaton runBinary(Automaton automaton) {
    return new ByteRunAutomaton(automaton, true, Integer.MAX_VALUE);
  }

  public static Scorer bestOf(Weight weight, List<Scorer> scorers) {
    return new BestOfScorer(weight, scorers);
  }

  /** Lets a version that scores in bulk do so. */
  public static SimScorer inBulk(EditScorer scorer) {
    return scorer;
  }
}
