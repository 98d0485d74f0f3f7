package org.etfsr.lucene;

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
import org.apache.lucene.util.BytesRef;
import org.etfsr.automaton.BudgetedAllocator;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.automaton.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** The cache's entry for one field of one segment: its automaton, or the way to it. */
final class CompiledField {
  enum Outcome {
    BUILT,
    REFUSED,
    SKIPPED
  }

  private static final long FIRST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long LAST_RETRY_NANOS = TimeUnit.MINUTES.toNanos(5);

  /** A memo's limit follows the automaton's size, and so the number of words to remember. */
  private static final int MEMO_BYTES_PER_BYTE = 32;

  private static final long LEAST_MEMO_BYTES = 256 << 10;
  private static final long MOST_MEMO_BYTES = 32 << 20;

  private final String field;
  private final MemoryBudget budget;
  private final MemoryBudget memoBudget;

  /** Held through a compile. Searches take only this object's own lock, and briefly. */
  private final Object compiling = new Object();

  private volatile @Nullable CountedLexicon lexicon;
  private volatile Memo memo = Memo.NONE;
  private volatile long termCount;
  private volatile boolean used;
  private volatile boolean dropped;

  /** The newest reader seen, not yet referenced: a queued compile must not keep files open. */
  private @Nullable LeafReader source;

  private boolean pending;
  private long retryDelay;
  private long retryTime;

  CompiledField(String field, MemoryBudget budget, MemoryBudget memoBudget) {
    this.field = field;
    this.budget = budget;
    this.memoBudget = memoBudget;
  }

  @Nullable CountedLexicon use() {
    if (!used) {
      used = true;
    }
    return lexicon;
  }

  Memo memo() {
    return memo;
  }

  boolean hasTermCount(long count) {
    return termCount == count;
  }

  long bytes() {
    CountedLexicon held = lexicon;
    return held == null ? 0 : held.ramBytesUsed();
  }

  synchronized boolean isPending() {
    return pending;
  }

  /** Returns true if the caller must schedule {@link #compile}. */
  synchronized boolean request(LeafReader reader, long now) {
    if (retryDelay > 0 && now - retryTime < 0) {
      return false;
    }
    boolean wasPending = pending;
    offer(reader);
    return pending && !wasPending;
  }

  synchronized void offer(LeafReader reader) {
    if (lexicon == null && !dropped) {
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
  synchronized void postpone(long now) {
    retryDelay = Math.clamp(2 * retryDelay, FIRST_RETRY_NANOS, LAST_RETRY_NANOS);
    retryTime = now + retryDelay;
    settle();
  }

  private synchronized void settle() {
    pending = false;
    source = null;
  }

  Outcome compile(LongSupplier nanoClock) throws IOException {
    synchronized (compiling) {
      LeafReader reader = acquireSource();
      if (reader == null) {
        return Outcome.SKIPPED;
      }
      try (BudgetedAllocator allocator = new BudgetedAllocator(budget)) {
        return publish(read(reader, allocator).build(this::throwIfDropped), allocator);
      } catch (BudgetedAllocator.RefusedException e) {
        return Outcome.REFUSED;
      } catch (CancellationException e) {
        return Outcome.SKIPPED;
      } finally {
        if (lexicon == null) {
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
      Terms terms = Terms.getTerms(reader, field);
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

  private void throwIfDropped() {
    if (dropped) {
      throw new CancellationException();
    }
  }

  private synchronized Outcome publish(CountedLexicon built, BudgetedAllocator allocator) {
    throwIfDropped();
    allocator.handOver(built.ramBytesUsed());
    memo =
        new Memo(
            memoBudget,
            Math.clamp(
                MEMO_BYTES_PER_BYTE * built.ramBytesUsed(), LEAST_MEMO_BYTES, MOST_MEMO_BYTES));
    lexicon = built;
    used = true;
    settle();
    return Outcome.BUILT;
  }

  /** Drops an automaton that no search has used since the last call. */
  synchronized boolean dropIfIdle() {
    boolean idle = lexicon != null && !used;
    used = false;
    if (idle) {
      drop();
    }
    return idle;
  }

  synchronized void drop() {
    dropped = true;
    budget.release(bytes());
    memo.close();
    lexicon = null;
    settle();
  }
}
