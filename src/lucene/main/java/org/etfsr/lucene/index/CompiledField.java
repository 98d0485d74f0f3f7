package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;
import org.etfsr.automaton.BudgetedAllocator;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.automaton.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * The cache's entry for one field of one segment: its automaton or its pair table, or the way to
 * it.
 */
public final class CompiledField {
  /** Names an entry within its segment. */
  public record FieldPart(String field, boolean pairs) {}

  public enum Outcome {
    BUILT,
    REFUSED,
    SKIPPED
  }

  private static final long FIRST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long LAST_RETRY_NANOS = TimeUnit.MINUTES.toNanos(5);

  private final FieldPart key;
  private final MemoryBudget budget;

  /** Held through a compile. Searches take only this object's own lock, and briefly. */
  private final Object compiling = new Object();

  private volatile @Nullable Accountable compiled;

  private volatile long termCount;
  private volatile boolean used;
  private volatile boolean dropped;

  /** The newest reader seen, not yet referenced: a queued compile must not keep files open. */
  private @Nullable LeafReader source;

  private boolean pending;
  private long retryDelay;
  private long retryTime;

  public CompiledField(FieldPart key, MemoryBudget budget) {
    this.key = key;
    this.budget = budget;
  }

  public boolean isPairTable() {
    return key.pairs;
  }

  public @Nullable Accountable use() {
    if (!used) {
      used = true;
    }
    return compiled;
  }

  public boolean hasTermCount(long count) {
    return termCount == count;
  }

  public long bytes() {
    Accountable held = compiled;
    return held == null ? 0 : held.ramBytesUsed();
  }

  public synchronized boolean isPending() {
    return pending;
  }

  /** Returns true if the caller must schedule {@link #compile}. */
  public synchronized boolean request(LeafReader reader, long now) {
    if (retryDelay > 0 && now - retryTime < 0) {
      return false;
    }
    boolean wasPending = pending;
    offer(reader);
    return pending && !wasPending;
  }

  public synchronized void offer(LeafReader reader) {
    if (compiled == null && !dropped) {
      source = unwrap(reader);
      pending = true;
    }
  }

  /** A request's wrappers may hide terms or time out, and do not keep the segment open. */
  private static LeafReader unwrap(LeafReader reader) {
    LeafReader inner =
        switch (reader) {
          case FilterLeafReader filter -> filter.getDelegate();
          case FilterCodecReader filter -> filter.getDelegate();
          default -> null;
        };
    return inner != null && coreKey(inner) == coreKey(reader) ? unwrap(inner) : reader;
  }

  private static IndexReader.@Nullable CacheKey coreKey(LeafReader reader) {
    IndexReader.CacheHelper core = reader.getCoreCacheHelper();
    return core == null ? null : core.getKey();
  }

  /** Gives up for now, and waits twice as long as the last time before the next try. */
  public synchronized void postpone(long now) {
    retryDelay = Math.clamp(2 * retryDelay, FIRST_RETRY_NANOS, LAST_RETRY_NANOS);
    retryTime = now + retryDelay;
    settle();
  }

  private synchronized void settle() {
    pending = false;
    source = null;
  }

  public Outcome compile(LongSupplier nanoClock) throws IOException {
    synchronized (compiling) {
      LeafReader reader = acquireSource();
      if (reader == null) {
        return Outcome.SKIPPED;
      }
      try (BudgetedAllocator allocator = new BudgetedAllocator(budget)) {
        return publish(
            key.pairs
                ? readPairs(reader, allocator)
                : read(reader, allocator).build(this::throwIfDropped),
            allocator);
      } catch (BudgetedAllocator.RefusedException e) {
        return Outcome.REFUSED;
      } catch (CancellationException e) {
        return Outcome.SKIPPED;
      } finally {
        if (compiled == null) {
          postpone(nanoClock.getAsLong());
        }
      }
    }
  }

  private synchronized @Nullable LeafReader acquireSource() {
    if (source != null && source.tryIncRef()) {
      return source;
    }
    settle();
    return null;
  }

  /** Copies the terms and lets the reader go, so that the segment can close during the build. */
  private CountedLexicon.Builder read(LeafReader reader, BudgetedAllocator allocator)
      throws IOException {
    try {
      Terms terms = Terms.getTerms(reader, key.field);
      CountedLexicon.Builder builder =
          new CountedLexicon.Builder(allocator, Math.max(0, terms.size()));
      termCount = terms.size();
      TermsEnum iterator = terms.iterator();
      for (BytesRef term = iterator.next(); term != null; term = iterator.next()) {
        throwIfDropped();
        builder.add(term, iterator.docFreq());
      }
      return builder;
    } finally {
      reader.decRef();
    }
  }

  private PairTable readPairs(LeafReader reader, BudgetedAllocator allocator) throws IOException {
    try {
      Terms terms = Terms.getTerms(reader, key.field);
      termCount = terms.size();
      return new PairTable(terms, reader.maxDoc(), allocator, this::throwIfDropped);
    } finally {
      reader.decRef();
    }
  }

  private void throwIfDropped() {
    if (dropped) {
      throw new CancellationException();
    }
  }

  private synchronized Outcome publish(Accountable built, BudgetedAllocator allocator) {
    throwIfDropped();
    allocator.handOver(built.ramBytesUsed());

    compiled = built;
    used = true;
    settle();
    return Outcome.BUILT;
  }

  /**
   * Frees a pair table for a while, so that an automaton can be compiled, which saves more time.
   */
  public synchronized void giveWay(long now) {

    if (key.pairs) {
      budget.release(bytes());
      compiled = null;
      retryDelay = LAST_RETRY_NANOS;
      postpone(now);
    }
  }

  /** Drops an automaton that no search has used since the last call. */
  public synchronized boolean dropIfIdle() {
    boolean idle = compiled != null && !used;
    used = false;
    if (idle) {
      drop();
    }
    return idle;
  }

  public synchronized void drop() {
    dropped = true;
    budget.release(bytes());

    compiled = null;
    settle();
  }
}
