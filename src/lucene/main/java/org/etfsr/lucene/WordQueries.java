package org.etfsr.lucene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.etfsr.Internal;
import org.etfsr.lucene.BlendedStatistics.Scope;
import org.etfsr.walk.WalkOptions;

/** Makes the queries of one clause's words on one index, and shares their statistics. */
@Internal
public final class WordQueries {
  private final int clause;
  private final Map<String, List<String>> blended;
  private final Map<List<Object>, Scope> scopes = new HashMap<>();
  private final List<Query> scored = new ArrayList<>();
  private final Set<String> fieldsLackingAWord = new TreeSet<>();

  /**
   * Starts a clause.
   *
   * @param clause see {@link #signature}
   * @param blended for a field, all those in which a word counts as equally frequent
   */
  public WordQueries(int clause, Map<String, List<String>> blended) {
    this.clause = clause;
    this.blended = blended;
  }

  /** A number for a clause's options that is the same on every node. */
  public static int signature(WalkOptions walk, FormSource forms, Scoring scoring, String rest) {
    // The step budget is a setting of each node.
    return Objects.hash(
        walk.withMaxSteps(WalkOptions.DEFAULT_MAX_STEPS), forms.isEmpty(), scoring.name(), rest);
  }

  /** Scores the best of a word's expansions, which it takes in term order. */
  public Query of(Term word, List<Expansion> expansions, Scoring scoring, FieldSearch search) {
    if (expansions.isEmpty()) {
      fieldsLackingAWord.add(word.field());
      return new MatchNoDocsQuery("no term is close enough, " + search.origin());
    }
    List<String> fields = blended.getOrDefault(word.field(), List.of(word.field()));
    Scope scope =
        scopes.computeIfAbsent(
            List.of(fields, word.bytes()), added -> new Scope(clause, fields, new HashMap<>()));
    if (fields.size() > 1) {
      expansions.forEach(it -> scope.docFreqs().merge(it.tier(), it.docFreq(), Math::max));
    }
    scored.add(new ExpandedQuery(word, scope, expansions, scoring, search.origin()));
    return scored.getLast();
  }

  /** Notes a term that Lucene's own phrase query scores. */
  public void inPhrase(Term term) {
    scored.add(new TermQuery(term));
  }

  /**
   * The clause's whole query. Lucene drops a word without terms, and the words that must match with
   * it, but their statistics still count on the other shards of a distributed search.
   */
  public Query complete(Query query) {
    if (fieldsLackingAWord.isEmpty()) {
      return query;
    }
    boolean alone = query instanceof MatchNoDocsQuery;
    Query statistics =
        new StatisticsQuery(
            Set.copyOf(fieldsLackingAWord),
            List.copyOf(scored),
            alone ? query.toString() : "statistics");
    return alone
        ? statistics
        : new BooleanQuery.Builder().add(query, Occur.SHOULD).add(statistics, Occur.SHOULD).build();
  }
}
