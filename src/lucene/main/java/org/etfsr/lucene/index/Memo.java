package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.walk.StepBudget;
import org.jspecify.annotations.Nullable;

/**
 * What searches have worked out about single words, kept with one compiled field of a segment. All
 * users share it, so nothing in it may depend on which documents are live or visible. Thread-safe.
 *
 * <p>Entries are kept in two generations. When the young one has half of the limit, the old one is
 * dropped, but for what was used meanwhile. A hit in the young one takes no lock.
 */
public final class Memo {
  /** A short word's objects, as a string or as bytes, with a record that holds them. */
  private static final int WORD_BYTES = 80;

  /** A map's node and slot, an entry, and the records of a key and a value. */
  private static final int ENTRY_BYTES = 160;

  /** The budget is asked for this much at a time. */
  private static final int GRANT_BYTES = 8192;

  /** No entry takes more than this part of the limit. */
  private static final int LEAST_ENTRIES = 4;

  /** A host counts each refusal as a tripped breaker, so this many offers pass before the next. */
  private static final int OFFERS_PER_REFUSAL = 1 << 16;

  private static final AtomicLong IDS = new AtomicLong();
  private static final Map<Object, Long> MODEL_IDS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Keeps nothing. */
  public static final Memo NONE = new Memo(MemoryBudget.of(0), 0);

  /** Names all that a value of the type {@code V} depends on, beside the segment. */
  interface Key<V> {
    /** The text that the key holds, which counts towards the entry's size. */
    int length();
  }

  /** A value with the steps that it took. */
  record Worked<V>(V value, long steps, long stepsOnWords) {}

  private record Entry(Object value, long bytes) {}

  /** Stands for the segment in keys. */
  final long id = IDS.incrementAndGet();

  private final MemoryBudget budget;
  private volatile long limit;
  private volatile Map<Key<?>, Entry> young = new ConcurrentHashMap<>();
  private volatile Map<Key<?>, Entry> old = Map.of();
  private long youngBytes;
  private long oldBytes;
  private long reserved;
  private int offersToPass;

  Memo(MemoryBudget budget, long limit) {
    this.budget = budget;
    this.limit = limit;
  }

  /** Stands for a part of a model in keys, which must not keep a replaced model on the heap. */
  static long idOf(Object model) {
    return MODEL_IDS.computeIfAbsent(model, it -> IDS.incrementAndGet());
  }

  /** No less than a word of this length takes in a value. */
  static long wordBytes(int length) {
    return WORD_BYTES + 2L * length;
  }

  boolean isOn() {
    return limit > 0;
  }

  @SuppressWarnings("unchecked") // Only put() adds entries, and it ties a value's type to its key.
  <V> @Nullable V get(Key<V> key) {
    Entry entry = young.get(key);
    if (entry == null) {
      entry = old.get(key);
      if (entry == null) {
        return null;
      }
      keep(key, entry);
    }
    return (V) entry.value;
  }

  /** Keeps a value if there is room. It must never change. */
  <V> void put(Key<V> key, V value, long valueBytes) {
    if (isOn()) {
      keep(key, new Entry(value, ENTRY_BYTES + wordBytes(key.length()) + valueBytes));
    }
  }

  /**
   * The result of some work, which is done only if it is not known. A known result is charged the
   * steps that it first took, so a budget runs out at the same point whatever is known.
   */
  <V> V worked(Key<Worked<V>> key, StepBudget steps, IOSupplier<V> work, ToLongFunction<V> bytes)
      throws IOException {
    Worked<V> known = get(key);
    if (known != null) {
      steps.repeat(known.steps, known.stepsOnWords);
      return known.value;
    }
    long before = steps.spent();
    long beforeOnWords = steps.spentOnWords();
    V value = work.get();
    put(
        key,
        new Worked<>(value, steps.spent() - before, steps.spentOnWords() - beforeOnWords),
        bytes.applyAsLong(value));
    return value;
  }

  /** Whether a value of this size would be kept now. */
  synchronized boolean makeRoom(long valueBytes) {
    return fits(ENTRY_BYTES + wordBytes(0) + valueBytes);
  }

  private boolean fits(long bytes) {
    if (bytes > limit / LEAST_ENTRIES) {
      return false;
    }
    if (youngBytes + bytes > limit / 2) {
      age();
    }
    if (reserve(youngBytes + oldBytes + bytes - reserved)) {
      return true;
    }
    // What was granted before goes on serving the newest words.
    if (bytes > reserved / LEAST_ENTRIES) {
      return false;
    }
    while (youngBytes + oldBytes + bytes > reserved) {
      age();
    }
    return true;
  }

  private synchronized void keep(Key<?> key, Entry entry) {
    if (!fits(entry.bytes)) {
      return;
    }
    Entry replaced = young.put(key, entry);
    youngBytes += entry.bytes - (replaced == null ? 0 : replaced.bytes);
  }

  private void age() {
    old = young;
    oldBytes = youngBytes;
    young = new ConcurrentHashMap<>();
    youngBytes = 0;
  }

  private boolean reserve(long lacking) {
    if (lacking <= 0) {
      return true;
    }
    if (offersToPass > 0) {
      offersToPass--;
      return false;
    }
    long grant = Math.min(Math.max(lacking, GRANT_BYTES), limit - reserved);
    boolean granted = budget.tryReserve(grant);
    reserved += granted ? grant : 0;
    offersToPass = granted ? 0 : OFFERS_PER_REFUSAL;
    return granted;
  }

  public synchronized long bytes() {
    return reserved;
  }

  /** Forgets everything, and gives its memory back. */
  public synchronized void clear() {
    young = new ConcurrentHashMap<>();
    old = Map.of();
    youngBytes = 0;
    oldBytes = 0;
    if (reserved > 0) {
      budget.release(reserved);
    }
    reserved = 0;
  }

  /** Leaves the budget alone for a while, so that a compile can have it. */
  synchronized void giveWay() {
    clear();
    offersToPass = OFFERS_PER_REFUSAL;
  }

  /** Searches that are still under way can add nothing after this. */
  synchronized void close() {
    limit = 0;
    clear();
  }
}
