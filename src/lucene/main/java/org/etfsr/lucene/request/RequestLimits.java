package org.etfsr.lucene.request;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What all of one request's queries and suggesters may spend on one shard: a number of steps, and
 * the time until the host stops them.
 *
 * <p>Hosts rewrite some queries before they {@linkplain #watch watch} the request, and so before
 * they can time it out or cancel it: a {@code filter} aggregation's, and on OpenSearch the main
 * query too. A rewrite that runs long at that stage is given up, and left to a {@link
 * PostponedQuery}.
 */
@Internal
public final class RequestLimits {
  /** For work outside a host, which only each word's own budget bounds. */
  public static final RequestLimits NONE = new RequestLimits(null, Long.MAX_VALUE);

  /** Some milliseconds of work, and more than an ordinary search takes in all. */
  private static final long UNWATCHED_STEPS = 1 << 20;

  /**
   * How the host stops a request.
   *
   * @param check throws once the request has timed out or is cancelled
   * @param endsEarly whether an exception of that check lets the search return the hits that it has
   *     so far
   */
  public record Watch(Runnable check, Predicate<RuntimeException> endsEarly) {
    /** Never stops anything. */
    public static final Watch IDLE = new Watch(() -> {}, e -> false);
  }

  /** Unwinds a rewrite that is to be done later. */
  private static final class TooEarly extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooEarly() {
      super(null, null, false, false);
    }
  }

  /** A cached query may outlive the request. */
  private final WeakReference<IndexSearcher> searcher;

  private final long maxSteps;
  private final AtomicLong spent = new AtomicLong();
  private volatile @Nullable Watch watch;

  /**
   * Whether a rewrite that may be given up is under way. Until it is watched, a request has one
   * thread.
   */
  private volatile boolean trying;

  /** Whether a rewrite is under way that cannot wait, although the request is not watched. */
  private volatile boolean urgent;

  /** For the request that has this searcher. */
  public RequestLimits(@Nullable IndexSearcher searcher, long maxSteps) {
    this.searcher = new WeakReference<>(searcher);
    this.maxSteps = maxSteps;
  }

  /** Replaces any earlier watch, as a request passes from one phase to the next. */
  public void watch(Watch watch) {
    this.watch = watch;
  }

  /** Throws if the host wants the request to stop. */
  public void check() {
    Watch current = watch;
    if (current != null) {
      current.check.run();
    }
  }

  /** Gives up a rewrite that the host cannot stop yet, before work that has no price in steps. */
  public void requireWatch() {
    if (trying) {
      throw new TooEarly();
    }
  }

  /** Counts work, and throws if the request must stop. */
  public void spend(long steps) {
    if (equals(NONE)) {
      return;
    }
    long total = spent.addAndGet(steps);
    if (trying && total > UNWATCHED_STEPS) {
      throw new TooEarly();
    }
    if (total > maxSteps) {
      throw new IllegalArgumentException(
          "the request needs more than ["
              + maxSteps
              + "] steps for all its words; send fewer words, lower [fuzziness], or raise [max_steps]");
    }
    check();
  }

  /** Rewrites a query by the given work, now or when the host can stop it. */
  public Query rewrite(Query query, IndexSearcher searcher, IOSupplier<Query> work)
      throws IOException {
    if (!trying && isTooEarlyOn(searcher)) {
      trying = true;
      try {
        return work.get();
      } catch (TooEarly e) {
        return new PostponedQuery(query, this);
      } finally {
        trying = false;
      }
    }
    try {
      return work.get();
    } catch (RuntimeException e) {
      return expired(e);
    }
  }

  /** Rewrites a query whose weight is needed, watched or not. */
  Query rewriteNow(Query query, IndexSearcher other) throws IOException {
    if (!isTooEarlyOn(other)) {
      return other.rewrite(query);
    }
    urgent = true;

    try {
      return other.rewrite(query);
    } finally {
      urgent = false;
    }
  }

  /** For a query that walks terms as it makes its scorer, as one on doc values does. */
  public Query stoppable(Query query) {
    return new StoppableQuery(query, this);
  }

  /** Throws the exception again unless it is a timeout that allows partial results. */
  public Query expired(RuntimeException e) {
    Watch current = watch;
    if (current == null || !current.endsEarly.test(e)) {
      throw e;
    }
    return new ExpiredQuery(e);
  }

  /** Whether a rewrite is for the request, and may still wait for the host to watch it. */
  private boolean isTooEarlyOn(IndexSearcher other) {
    return watch == null && !urgent && hasSameReader(other);
  }

  boolean hasSameReader(IndexSearcher other) {
    IndexSearcher own = searcher.get();
    return own != null && own.getIndexReader().equals(other.getIndexReader());
  }
}
