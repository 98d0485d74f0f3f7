package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.etfsr.Internal;
import org.etfsr.correct.Decision;
import org.etfsr.lucene.query.RewriteCache;
import org.etfsr.lucene.query.VisitedReader;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a typed text meant, and runs another query on that text. Its hits and scores are
 * those of that query. A document that holds all words of the text as typed is found too, with no
 * score. Immutable and thread-safe.
 *
 * {@snippet :
 * QueryBuilder stock = new QueryBuilder(analyzer);
 * Query query =
 *     new EtfsrMatch()
 *         .field("title", 1, analyzer)
 *         .wrap("brsas lantren", text -> stock.createBooleanQuery("title", text));
 * }
 */
public final class EtfsrQuery extends Query {
  private final String typed;
  private final TextDecider decider;
  private final Function<String, ? extends @Nullable Query> queries;

  private final Supplier<Query> allTypedWords;
  private final RewriteCache rewritten;

  /** The supplier gives the documents that hold all words of the typed text. */
  EtfsrQuery(
      String typed,
      TextDecider decider,
      Function<String, ? extends @Nullable Query> queries,
      Supplier<Query> allTypedWords,
      VisitedReader visited) {
    this.typed = typed;
    this.decider = decider;
    this.queries = queries;
    this.allTypedWords = allTypedWords;

    rewritten =
        new RewriteCache(visited, decider.options().access().cache().limits(), this::decided);
  }

  /** Around a query of the user's, whose own filters must hold for the typed text too. */
  static EtfsrQuery around(
      Function<String, @Nullable Query> queries,
      TextQueries fields,
      TextDecider decider,
      VisitedReader visited) {
    Supplier<Query> allWords =
        () ->
            new BooleanQuery.Builder()
                .add(queryFor(queries, fields.typed()), Occur.FILTER)
                .add(fields.allTypedWords(), Occur.FILTER)
                .build();
    return new EtfsrQuery(fields.typed(), decider, queries, allWords, visited);
  }

  private static Query queryFor(Function<String, ? extends @Nullable Query> queries, String text) {
    return Objects.requireNonNullElseGet(
        queries.apply(text), () -> new MatchNoDocsQuery("the text has no words"));
  }

  /** The text that is searched for in an index. It is the typed one if that is likeliest right. */
  public String meantText(IndexReader reader) throws IOException {
    return decider.meant(decider.decide(reader, typed), typed);
  }

  private Query decided(IndexSearcher searcher) throws IOException {
    return on(decider.decide(searcher.getIndexReader(), typed));
  }

  /** The query for a decision that has been made. */
  @Internal
  public Query on(Decision decision) {
    if (decision.changes().isEmpty()) {
      return queryFor(queries, typed);
    }
    Query meant = queryFor(queries, decider.meant(decision, typed));
    return !decision.typedHasHit()
        ? meant
        : new BooleanQuery.Builder()
            .add(meant, Occur.SHOULD)
            .add(new BoostQuery(new ConstantScoreQuery(allTypedWords.get()), 0), Occur.SHOULD)
            .build();
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    return rewritten.rewrite(this, searcher);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    rewritten.orElse(queryFor(queries, typed)).visit(visitor);
  }

  @Override
  public String toString(String defaultField) {
    return "etfsr(" + queryFor(queries, typed).toString(defaultField) + ")";
  }

  /** What a function gives for other texts cannot be compared, so it must be the same one. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EtfsrQuery that
        && typed.equals(that.typed)
        && queries.equals(that.queries)
        && decider.identity().equals(that.decider.identity());
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), typed);
  }
}
