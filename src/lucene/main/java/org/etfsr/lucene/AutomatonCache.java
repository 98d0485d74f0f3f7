package org.etfsr.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.Accountable;
import org.etfsr.Internal;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.lucene.index.CompiledField;
import org.etfsr.lucene.index.CompiledField.FieldPart;
import org.etfsr.lucene.index.PairTable;
import org.etfsr.lucene.request.RequestLimits;
import org.jspecify.annotations.Nullable;

/**
 * Holds each segment's terms as a compiled automaton, which makes searches many times faster and
 * never changes their results. Thread-safe.
 *
 * <p>The first search of a field starts its compile in the background and does not wait for it. An
 * automaton is dropped when its segment closes, or when memory is short and it lies idle. A field
 * that does not fit is searched directly and tried again later.
 *
 * <p>Beside an automaton, it keeps a table of the words that stand near each other. That is charged
 * to the same budget, and gives way to automata.
 */
public final class AutomatonCache implements Closeable {
  /** When memory is short, automata that were not used for this long make room. */
  private static final long IDLE_NANOS = TimeUnit.MINUTES.toNanos(5);

  private static final int SHARED_HEAP_PERCENT = 10;

  private static final AutomatonCache NONE = new AutomatonCache(Runnable::run, MemoryBudget.of(0));
  private static final AutomatonCache SHARED =
      new AutomatonCache(
          idlingThread(),
          MemoryBudget.of(Runtime.getRuntime().maxMemory() / 100 * SHARED_HEAP_PERCENT));

  static {
    NONE.closed.set(true);
  }

  /**
   * A snapshot of a cache's figures.
   *
   * @param automata the automata held now, one for each field and segment
   * @param bytes the heap that they take, with their pair tables
   * @param pending the compiles that are queued or running
   * @param builds the compiles that have succeeded
   * @param refusals the compiles that did not fit in the budget
   */
  public record Stats(int automata, long bytes, int pending, long builds, long refusals) {}

  /** Told now and then how many more bytes a search may soon need. It may throw to stop it. */
  private final LongConsumer heapCheck;

  private final Executor executor;
  private final MemoryBudget budget;

  private final LongSupplier nanoClock;
  private final Map<IndexReader.CacheKey, Map<FieldPart, CompiledField>> segments;
  private final LongAdder builds;
  private final LongAdder refusals;
  private final AtomicLong lastSweep;
  private final AtomicBoolean closed;
  private final RequestLimits limits;

  /** Compiles on the executor. The budget covers finished automata and compiles under way. */
  public AutomatonCache(Executor executor, MemoryBudget budget) {
    this(executor, budget, bytes -> {});
  }

  /** As the other, with a check that throws when the heap is nearly full. */
  @Internal
  public AutomatonCache(Executor executor, MemoryBudget budget, LongConsumer heapCheck) {
    this(executor, budget, heapCheck, System::nanoTime);
  }

  AutomatonCache(
      Executor executor, MemoryBudget budget, LongConsumer heapCheck, LongSupplier nanoClock) {
    this.heapCheck = heapCheck;
    this.executor = executor;
    this.budget = budget;
    this.nanoClock = nanoClock;
    lastSweep = new AtomicLong(nanoClock.getAsLong());
    segments = new ConcurrentHashMap<>();
    builds = new LongAdder();
    refusals = new LongAdder();
    closed = new AtomicBoolean();
    limits = RequestLimits.NONE;
  }

  private AutomatonCache(AutomatonCache shared, RequestLimits limits) {
    heapCheck = shared.heapCheck;
    executor = shared.executor;
    budget = shared.budget;
    nanoClock = shared.nanoClock;
    lastSweep = shared.lastSweep;
    segments = shared.segments;
    builds = shared.builds;
    refusals = shared.refusals;
    closed = shared.closed;
    this.limits = limits;
  }

  /**
   * A view of this cache for one request. Every walk that is given it counts against the limits.
   */
  @Internal
  public AutomatonCache within(RequestLimits limits) {
    return new AutomatonCache(this, limits);
  }

  @Internal
  public LongConsumer heapCheck() {
    return heapCheck;
  }

  @Internal
  public RequestLimits limits() {
    return limits;
  }

  /** The default: a tenth of the heap, and one daemon thread that ends when it has no work. */
  public static AutomatonCache shared() {
    return SHARED;
  }

  /** Compiles nothing, so that every search walks the term dictionary directly. */
  public static AutomatonCache none() {
    return NONE;
  }

  private static Executor idlingThread() {
    return new ThreadPoolExecutor(
        0,
        1,
        100,
        TimeUnit.MILLISECONDS,
        new LinkedBlockingQueue<>(),
        Thread.ofPlatform().name("etfsr-compile").daemon().factory());
  }

  /** Compiles a field on the calling thread, for every segment that lacks it and where it fits. */
  public void warm(IndexReader reader, String field) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = leaf.reader().terms(field);
      // A pair table must not take the room that a refused automaton is waiting for.
      if (terms != null
          && compileNow(leaf.reader(), new FieldPart(field, false))
          && terms.hasPositions()) {
        compileNow(leaf.reader(), new FieldPart(field, true));
      }
    }
  }

  /** Returns whether the part is ready. */
  private boolean compileNow(LeafReader reader, FieldPart key) throws IOException {
    CompiledField entry = entry(reader, key);
    if (entry != null) {
      entry.offer(reader);
      compile(entry);
    }
    return entry != null && entry.bytes() > 0;
  }

  /** Starts in the background the compiles that a search of the field would start. */
  @Internal
  public void request(IndexReader reader, String field) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = leaf.reader().terms(field);
      if (terms != null) {
        get(leaf.reader(), field, terms.size());
        pairs(leaf.reader(), field, terms);
      }
    }
  }

  /**
   * The field's automaton, or null if it is not ready; its compile is then on its way.
   *
   * @param termCount as the reader reports it. One that shows only some terms gets no automaton.
   */
  @Internal
  public @Nullable CountedLexicon get(LeafReader reader, String field, long termCount) {
    return (CountedLexicon) get(reader, new FieldPart(field, false), termCount);
  }

  /** As {@link #get}, for the field's pair table. A field without positions has none. */
  @Internal
  public @Nullable PairTable pairs(LeafReader reader, String field, Terms terms)
      throws IOException {
    return terms.hasPositions()
        ? (PairTable) get(reader, new FieldPart(field, true), terms.size())
        : null;
  }

  private @Nullable Accountable get(LeafReader reader, FieldPart key, long termCount) {
    CompiledField entry = entry(reader, key);
    if (entry == null) {
      return null;
    }
    Accountable compiled = entry.use();
    if (compiled == null && entry.request(reader, nanoClock.getAsLong())) {
      try {
        executor.execute(() -> compileInBackground(entry));
      } catch (RejectedExecutionException e) {
        entry.postpone(nanoClock.getAsLong());
      }
    }
    return entry.hasTermCount(termCount) ? compiled : null;
  }

  private @Nullable CompiledField entry(LeafReader reader, FieldPart key) {
    IndexReader.CacheHelper core = closed.get() ? null : reader.getCoreCacheHelper();
    if (core == null) {
      return null;
    }
    Map<FieldPart, CompiledField> fields = segments.get(core.getKey());
    if (fields == null) {
      fields =
          segments.computeIfAbsent(
              core.getKey(),
              added -> {
                core.addClosedListener(closedKey -> drop(segments.remove(closedKey)));
                return new ConcurrentHashMap<>();
              });
    }
    CompiledField entry = fields.get(key);
    return entry != null
        ? entry
        : fields.computeIfAbsent(key, added -> new CompiledField(key, budget));
  }

  private void compileInBackground(CompiledField entry) {
    try {
      compile(entry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void compile(CompiledField entry) throws IOException {
    CompiledField.Outcome outcome = entry.compile(nanoClock);
    if (outcome == CompiledField.Outcome.BUILT && !entry.isPairTable()) {
      builds.increment();
    } else if (outcome == CompiledField.Outcome.REFUSED && !entry.isPairTable()) {
      refusals.increment();
      segments
          .values()
          .forEach(fields -> fields.values().forEach(it -> it.giveWay(nanoClock.getAsLong())));
      evictIdle();
    }
    if (closed.get()) {
      entry.drop();
    }
  }

  private void evictIdle() {
    long now = nanoClock.getAsLong();
    long last = lastSweep.get();
    if (now - last >= IDLE_NANOS && lastSweep.compareAndSet(last, now)) {
      segments.values().forEach(fields -> fields.values().removeIf(CompiledField::dropIfIdle));
    }
  }

  private static void drop(@Nullable Map<FieldPart, CompiledField> fields) {
    if (fields != null) {
      for (FieldPart key : List.copyOf(fields.keySet())) {
        CompiledField entry = fields.remove(key);
        if (entry != null) {
          entry.drop();
        }
      }
    }
  }

  public Stats stats() {
    int automata = 0;
    long bytes = 0;
    int pending = 0;
    for (Map<FieldPart, CompiledField> fields : segments.values()) {
      for (CompiledField entry : fields.values()) {
        long held = entry.bytes();
        automata += held > 0 && !entry.isPairTable() ? 1 : 0;
        bytes += held;
        pending += entry.isPending() ? 1 : 0;
      }
    }
    return new Stats(automata, bytes, pending, builds.sum(), refusals.sum());
  }

  /** Drops all automata. Later searches compile them again. */
  public void clear() {
    segments.values().forEach(AutomatonCache::drop);
  }

  /** Drops all automata, and compiles no more unless this is the {@linkplain #shared} cache. */
  @Override
  public void close() {
    closed.set(this != SHARED);
    clear();
  }
}
