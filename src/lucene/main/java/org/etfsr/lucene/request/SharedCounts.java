package org.etfsr.lucene.request;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.correct.Decision;
import org.jspecify.annotations.Nullable;

/** Gives one clause on one shard the {@link Totals} of all shards in place of its own counts. */
public final class SharedCounts {
  /** For a shard that goes by its own counts alone. */
  public static final SharedCounts NONE = new SharedCounts(Totals.NONE, false);

  private final Totals totals;
  private final boolean blind;
  private final Map<Question, Answer> answered = new ConcurrentHashMap<>();
  private volatile boolean asked;
  private volatile boolean provisional;

  /**
   * Starts from some totals.
   *
   * @param blind whether the reader may show documents that the user must not learn of. Only its
   *     terms and their statistics are then read, as stock's queries read them
   */
  public SharedCounts(Totals totals, boolean blind) {
    this.totals = totals;
    this.blind = blind;
  }

  /** For the search itself, after the rounds that ended in a tally, if there were any. */
  public static SharedCounts of(@Nullable Tally last, boolean blind) {
    return last == null && !blind
        ? NONE
        : new SharedCounts(
            last == null ? Totals.NONE : new Totals(last.answers(), Set.of()), blind);
  }

  public boolean isShared() {
    return !equals(NONE);
  }

  public boolean isBlind() {
    return blind;
  }

  /** The total if it is known, and otherwise this shard's own answer, which is then reported. */
  public Answer ask(Question question, IOSupplier<Answer> own) throws IOException {
    if (!isShared()) {
      return own.get();
    }
    asked = true;
    Answer total = totals.known().get(question);
    if (total != null) {
      return total;
    }
    provisional = true;
    return answer(question, own);
  }

  private Answer answer(Question question, IOSupplier<Answer> own) throws IOException {
    Answer answer = answered.get(question);
    if (answer == null) {
      answer = own.get();
      answered.put(question, answer);
    }
    return answer;
  }

  /** Answers the questions of one scope that other shards asked in the round before. */
  public void answerOpen(String scope, IOFunction<Question, Answer> own) throws IOException {
    for (Question question : totals.open()) {
      if (question.scope().equals(scope)) {
        answer(question, () -> own.apply(question));
      }
    }
  }

  /** The report of a query that counts while it is rewritten. */
  public Tally tallyOfRewrite(Query query, IndexReader reader, RequestLimits limits)
      throws IOException {
    new IndexSearcher(reader).rewrite(query);
    // A rewrite that times out gives a query without hits, and no error.
    limits.check();
    return tally(Map.of());
  }

  /** This shard's report. A shard that maps none of the clause's fields takes no part. */
  public Tally tally(Map<String, Decision> decisions) {
    return !asked && decisions.isEmpty()
        ? Tally.NONE
        : new Tally(1, provisional, answered, decisions);
  }
}
