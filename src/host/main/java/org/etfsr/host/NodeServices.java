package org.etfsr.host;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.Term;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.request.RequestLimits;
import org.etfsr.lucene.suggest.IndexSuggester;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/**
 * What the requests of one node share. A node asks for its parsers before it has a thread pool, so
 * this is made first and {@linkplain #start started} later.
 */
public final class NodeServices implements AutoCloseable {
  /** The cluster setting for {@link #maxSteps}. */
  public static final String MAX_STEPS = "etfsr.max_steps";

  /** Has one thread, so that compiling never takes more than a core from searches. */
  public static final String COMPILE_POOL = "etfsr_compile";

  public static final String STATS_ACTION = "cluster:monitor/etfsr/stats";
  public static final String STATS_ROUTE = "/_etfsr/stats";
  public static final String RELOAD_ACTION = "cluster:admin/etfsr/reload";
  public static final String RELOAD_ROUTE = "/_etfsr/_reload";

  /** What a host's node provides. */
  public interface Node {
    String name();

    Path configFolder();

    Path dataFolder();

    /** Whether it holds data or runs ingest pipelines. */
    boolean usesModels();

    /** The executor of a thread pool. */
    Executor pool(String name);

    /** Throws the host's own error if the heap cannot take so many more bytes. */
    void requireRoom(long bytes);

    ModelBreaker modelBreaker();

    void clearRequestCache();

    /** An error that a client gets as a 503. */
    RuntimeException unavailable(String message);
  }

  /** Measuring a model reads all its user words, so it is not done at every tick. */
  private static final int TICKS_PER_RECHARGE = 8;

  private final Breaker breaker;
  private final AtomicLong ticks = new AtomicLong();
  private final FieldWarmer warmer = new FieldWarmer();
  private final RunningRequests requests = new RunningRequests();
  private volatile NodeModels models = new NodeModels(null, "", CompiledDictionaries.inPlace());
  private volatile long maxSteps = WalkOptions.DEFAULT_MAX_STEPS;
  private volatile AutomatonCache cache = AutomatonCache.none();
  private volatile @Nullable Node node;

  public NodeServices(Breaker breaker) {
    this.breaker = breaker;
  }

  public void start(Node node) {
    this.node = node;
    CompiledDictionaries compiled =
        new CompiledDictionaries(
            node.dataFolder().resolve("etfsr"),
            node.pool("generic"),
            CompiledDictionaries.SEARCH_PATIENCE,
            node::unavailable);
    models = new NodeModels(node.configFolder(), node.name(), compiled, node.modelBreaker());
    cache = new AutomatonCache(node.pool(COMPILE_POOL), breaker, node::requireRoom);
  }

  public Node node() {
    return Objects.requireNonNull(node, "the node has not started");
  }

  public void maxSteps(long steps) {
    maxSteps = steps;
  }

  /** Starting afresh frees memory under a lower limit, and retries refusals under a higher one. */
  public void onBreakerResized() {
    cache.clear();
  }

  public FieldWarmer warmer() {
    return warmer;
  }

  /** The host calls this at each {@link FieldWarmer#INTERVAL}. */
  public void warm() {
    if (ticks.incrementAndGet() % TICKS_PER_RECHARGE == 0) {
      models.recharge();
    }
    warmer.warm(cache);
  }

  public RunningRequests requests() {
    return requests;
  }

  /** Begins a query that uses this node's cache and step budget. */
  EtfsrFuzzyQuery.Builder newQuery(Term term, Shard shard) {
    return EtfsrFuzzyQuery.builder(term).maxSteps(maxSteps).cache(cacheFor(shard));
  }

  /** Makes a suggester use this node's cache and step budget. */
  void equip(IndexSuggester.Builder<?> suggester, Shard shard) {
    suggester.maxSteps(maxSteps).cache(cacheFor(shard));
  }

  EtfsrMatch equip(EtfsrMatch match, Shard shard) {
    return match.maxSteps(maxSteps).cache(cacheFor(shard));
  }

  private AutomatonCache cacheFor(Shard shard) {
    return cache.within(limitsOf(shard));
  }

  /** Has each hit of a request name the text that was searched in place of the typed one. */
  void report(String meant, Shard shard) {
    String name = EtfsrRequest.NAME + ":" + meant;
    shard.addNamedQuery(name, Compat.matchAll());
    requests.addReport(shard.searcher(), name);
  }

  public RequestLimits limitsOf(Shard shard) {
    return requests.limitsOf(shard.searcher(), maxSteps);
  }

  /** Plain maps cross the wire, so nodes with different releases of etfsr understand each other. */
  public Map<String, Object> stats() {
    models.recharge();
    AutomatonCache.Stats automata = cache.stats();
    return Map.of(
        "automata",
        Map.of(
            "count", automata.automata(),
            "size_in_bytes", automata.bytes(),
            "reserved_in_bytes", breaker.reserved(),
            "limit_in_bytes", breaker.limit(),
            "pending", automata.pending(),
            "builds", automata.builds(),
            "refusals", automata.refusals()),
        "models",
        models.stats(),
        "wire_version",
        MatchRequest.WIRE_VERSION);
  }

  public Map<String, Object> reload() {
    Node started = node();
    long before = models.generation();
    Map<String, Object> results = models.reload(started.usesModels());
    // A request's own queries are keyed by generation, but those of a security role are not.
    if (models.generation() != before) {
      started.clearRequestCache();
    }
    return Map.of("models", results);
  }

  /** A report with its keys in order at every level, as replies show it. */
  public static Map<String, Object> sorted(Map<?, ?> report) {
    Map<String, Object> sorted = new TreeMap<>();
    report.forEach(
        (key, value) ->
            sorted.put(
                String.valueOf(key), value instanceof Map<?, ?> inner ? sorted(inner) : value));
    return sorted;
  }

  NodeModels models() {
    return models;
  }

  @Override
  public void close() {
    cache.close();
  }
}
