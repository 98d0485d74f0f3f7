package org.etfsr.host;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.lucene.analysis.FilterOptions;
import org.etfsr.lucene.analysis.RecentRewrites;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A node's models, by name. Each is loaded when first needed. One that a token filter has used is
 * only ever replaced, so a shard that has started never loses its model. Whatever loads, replaces,
 * removes or pins a model holds the lock of its name.
 */
public final class NodeModels {
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");
  private static final int LONGEST_QUOTED_NAME = 100;

  /**
   * A load can take many seconds to fail, so it is not repeated until the files change or this time
   * has passed: the cause may have been a full heap.
   */
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(30);

  private record Failure(List<Object> stamp, long nanoTime, IOException cause) {}

  /** The breaker has no room for a model. */
  private static final class NoRoomException extends IOException {
    private static final long serialVersionUID = 1;

    NoRoomException(long needed, long room) {
      super(
          "it needs %s bytes, and the fielddata breaker has %s left; raise [indices.breaker.fielddata.limit]"
              .formatted(needed, Math.max(0, room)));
    }
  }

  private final @Nullable Path config;
  private final String nodeName;
  private final CompiledDictionaries compiled;
  private final ModelBreaker breaker;
  private final Map<String, LoadedModel> loaded = new ConcurrentHashMap<>();

  /** The names that a token filter has used. */
  private final Set<String> pinned = ConcurrentHashMap.newKeySet();

  private final Map<String, Failure> failures = new ConcurrentHashMap<>();
  private final Map<String, Object> locks = new ConcurrentHashMap<>();
  private final AtomicLong generation = new AtomicLong();

  /** What the breaker holds for the loaded models. Guarded by this object. */
  private long charged;

  public NodeModels(@Nullable Path config, String nodeName, CompiledDictionaries compiled) {
    this(config, nodeName, compiled, ModelBreaker.NONE);
  }

  /** Without a config folder there are only the built-in models. */
  public NodeModels(
      @Nullable Path config, String nodeName, CompiledDictionaries compiled, ModelBreaker breaker) {
    this.breaker = breaker;
    this.compiled = compiled;
    this.config = config;
    this.nodeName = nodeName;
  }

  /** Refuses whatever could be a path. Reads nothing, so parsers may call it. */
  public static String requirePlainName(String name) {
    if (!PLAIN_NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "[model] must be a name of up to 64 ASCII letters, digits, _ and -, with no folder or"
              + " extension, but was ["
              + name.substring(0, Math.min(name.length(), LONGEST_QUOTED_NAME))
              + "]");
    }
    return name;
  }

  public static void requireForMorphology(@Nullable String name, boolean morphology) {
    if (morphology && name == null) {
      throw new IllegalArgumentException("[morphology] needs a [model]");
    }
  }

  /**
   * Null for no name, and on a cluster-state thread, which builds an alias's filter only to
   * validate it.
   */
  public @Nullable LoadedModel find(@Nullable String name) {
    return name == null || NodeThreads.isClusterState() ? null : get(name);
  }

  public LoadedModel get(String name) {
    LoadedModel model = loaded.get(name);
    return model != null ? model : explaining(name, () -> loadOnce(name, false));
  }

  /**
   * What a token filter needs of its model, or null on a cluster-state thread. The first use loads
   * and pins the model in one step, so that no reload can remove it in between.
   */
  public @Nullable RecentRewrites rewrites(String name, FilterOptions options) {
    if (NodeThreads.isClusterState()) {
      return null;
    }
    if (pinned.contains(name)) {
      return get(name).rewrites(options);
    }
    synchronized (explaining(name, () -> lockOfKnown(name))) {
      RecentRewrites rewrites = explaining(name, () -> loadOnce(name, true)).rewrites(options);
      pinned.add(name);
      return rewrites;
    }
  }

  /** The model if it is a built-in alone, or null if it has files. Reads none of them. */
  public @Nullable Model locate(String name) {
    return explaining(name, () -> source(name)).path() == null ? Model.builtIn(name) : null;
  }

  private ModelSource source(String name) throws IOException {
    return ModelSource.find(requirePlainName(name), config);
  }

  private Object lock(String name) {
    return locks.computeIfAbsent(name, added -> new Object());
  }

  /** Requests can make up any number of names, so one without a model gets no lock. */
  private Object lockOfKnown(String name) throws IOException {
    return lock(loaded.containsKey(name) ? name : source(name).name());
  }

  private LoadedModel loadOnce(String name, boolean forFilter) throws IOException {
    synchronized (lockOfKnown(name)) {
      LoadedModel model = loaded.get(name);
      return model != null ? model : update(name, null, forFilter);
    }
  }

  /**
   * Makes what the files hold the name's model, and returns the old version if they still hold
   * that.
   *
   * @param forFilter the breaker must not refuse it, since a shard cannot start without it
   */
  private LoadedModel update(String name, @Nullable LoadedModel old, boolean forFilter)
      throws IOException {
    ModelSource source = source(name);
    List<Object> stamp = source.stamp();
    Failure earlier = failures.get(name);
    if (earlier != null
        && earlier.stamp.equals(stamp)
        && System.nanoTime() - earlier.nanoTime < RETRY_NANOS
        && !(forFilter && earlier.cause instanceof NoRoomException)) {
      throw earlier.cause;
    }
    try {
      String checksum = source.checksum();
      if (old != null && old.checksum.equals(checksum)) {
        return old;
      }
      LoadedModel next = new LoadedModel(source, checksum, source.load(compiled, checksum));
      boolean builtIn = source.path() == null;
      // Removing a file uncovers the built-in of its name, however little that has.
      if (old != null && !(builtIn && !pinned.contains(name) && !Model.isReservedName(name))) {
        old.checkSuccessor(next);
      }
      // A built-in stays in the heap anyway, so refusing it would free nothing.
      install(next, old, !builtIn && !forFilter);
      return next;
    } catch (IOException e) {
      failures.put(name, new Failure(stamp, System.nanoTime(), e));
      throw e;
    }
  }

  private synchronized void install(LoadedModel next, @Nullable LoadedModel old, boolean mayRefuse)
      throws NoRoomException {
    long needed = next.model.ramBytesUsed() - (old == null ? 0 : old.model.ramBytesUsed());
    if (mayRefuse && needed > 0 && needed > breaker.room()) {
      throw new NoRoomException(needed, breaker.room());
    }
    loaded.put(next.source.name(), next);
    if (old != null) {
      generation.incrementAndGet();
    }
    recharge();
  }

  /**
   * Makes the breaker's charge the present size of the loaded models. It is also called at
   * intervals, since a built-in reads its words only when they are first needed.
   */
  public synchronized void recharge() {
    long size = loaded.values().stream().mapToLong(it -> it.model.ramBytesUsed()).sum();
    if (size != charged) {
      breaker.charge(size - charged);
      charged = size;
    }
  }

  private <T> T explaining(String name, IOSupplier<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      // Clients have no business with the node's folders, so the cause is not chained.
      throw new IllegalArgumentException(
          "[model] [%s] cannot be used on the node [%s]: %s".formatted(name, nodeName, reason(e)));
    }
  }

  private String reason(Exception e) {
    String denied = e instanceof AccessDeniedException ? ": permission denied" : "";
    return String.valueOf(e.getMessage()).replace(String.valueOf(config), "config") + denied;
  }

  /** Grows after each replacement of a model, once requests get the new one. */
  public long generation() {
    return generation.get();
  }

  /**
   * Reads the models in use again, and tells what became of each.
   *
   * @param everyFile also load the model files that no request has needed yet
   */
  public Map<String, Object> reload(boolean everyFile) {
    Set<String> files = new TreeSet<>();
    if (everyFile && config != null) {
      files.addAll(explaining("*", () -> ModelSource.fileNames(config)));
    }
    Set<String> names = new TreeSet<>(files);
    names.addAll(loaded.keySet());
    names.addAll(failures.keySet());
    failures.clear();
    Map<String, Object> results = new TreeMap<>();
    for (String name : names) {
      synchronized (lock(name)) {
        results.put(name, reload(name, files.contains(name)));
      }
    }
    return results;
  }

  private Map<String, Object> reload(String name, boolean hasFile) {
    LoadedModel old = loaded.get(name);
    try {
      LoadedModel now = update(name, old, false);
      if (hasFile && Model.isReservedName(name)) {
        throw new IOException("config/etfsr/" + name + ".etfsr has a built-in's name; rename it");
      }
      return Map.of("result", old == null ? "loaded" : now.equals(old) ? "unchanged" : "reloaded");
    } catch (IOException | IllegalArgumentException e) {
      if (e instanceof FileNotFoundException && !pinned.contains(name)) {
        loaded.remove(name);
        generation.incrementAndGet();
        recharge();
        return Map.of("result", "removed");
      }
      return Map.of("result", "failed", "error", reason(e), "old_version_kept", old != null);
    }
  }

  public Map<String, Object> stats() {
    Map<String, Object> stats = new TreeMap<>();
    loaded.forEach((name, model) -> stats.put(name, model.stats()));
    return stats;
  }
}
