package org.etfsr.adapter;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.Term;
import org.elasticsearch.ElasticsearchStatusException;
import org.elasticsearch.common.settings.ClusterSettings;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.env.Environment;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.threadpool.Scheduler.Cancellable;
import org.etfsr.host.CompiledDictionaries;
import org.etfsr.host.NodeModels;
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
  static final Setting<Long> MAX_STEPS =
      Setting.longSetting(
          "etfsr.max_steps",
          WalkOptions.DEFAULT_MAX_STEPS,
          1,
          Setting.Property.NodeScope,
          Setting.Property.Dynamic);

  /** Has one thread, so that compiling never takes more than a core from searches. */
  static final String COMPILE_POOL = "etfsr_compile";

  /** Measuring a model reads all its user words, so it is not done at every tick. */
  private static final int TICKS_PER_RECHARGE = 8;

  final BreakerBudget breaker = new BreakerBudget();
  private final AtomicLong ticks = new AtomicLong();
  private final FieldWarmer warmer = new FieldWarmer();
  private final RunningRequests requests = new RunningRequests();
  private volatile NodeModels models = new NodeModels(null, "", CompiledDictionaries.inPlace());
  private volatile long maxSteps = WalkOptions.DEFAULT_MAX_STEPS;
  private volatile AutomatonCache cache = AutomatonCache.none();
  private volatile @Nullable PluginNode host;
  private volatile @Nullable Cancellable warming;

  NodeServices() {}

  void start(PluginNode host) {
    this.host = host;
    Environment environment = host.environment();
    CompiledDictionaries compiled =
        new CompiledDictionaries(
            environment.dataDirs()[0].resolve("etfsr"),
            host.threads().generic(),
            CompiledDictionaries.SEARCH_PATIENCE,
            message -> new ElasticsearchStatusException(message, RestStatus.SERVICE_UNAVAILABLE));
    models =
        new NodeModels(
            HostCalls.configFolder(environment), host.cluster().getNodeName(), compiled, host);
    cache = new AutomatonCache(host.threads().executor(COMPILE_POOL), breaker, host::requireRoom);
    maxSteps = MAX_STEPS.get(environment.settings());
    ClusterSettings settings = host.cluster().getClusterSettings();
    settings.addSettingsUpdateConsumer(MAX_STEPS, steps -> maxSteps = steps);
    // Starting afresh frees memory under a lower limit, and retries refusals under a higher one.
    BreakerBudget.onResize(settings, cache::clear);
    warming = HostPlugin.repeat(this::warm, FieldWarmer.INTERVAL, host.threads());
  }

  /** The host's own tests of a query rewrite it without a node. */
  boolean hasStarted() {
    return host != null;
  }

  PluginNode host() {
    return Objects.requireNonNull(host, "the node has not started");
  }

  FieldWarmer warmer() {
    return warmer;
  }

  private void warm() {
    if (ticks.incrementAndGet() % TICKS_PER_RECHARGE == 0) {
      models.recharge();
    }
    warmer.warm(cache);
  }

  RunningRequests requests() {
    return requests;
  }

  /** Begins a query that uses this node's cache and step budget. */
  EtfsrFuzzyQuery.Builder newQuery(Term term, SearchExecutionContext context) {
    return EtfsrFuzzyQuery.builder(term).maxSteps(maxSteps).cache(cacheFor(context));
  }

  /** Makes a suggester use this node's cache and step budget. */
  void equip(IndexSuggester.Builder<?> suggester, SearchExecutionContext context) {
    suggester.maxSteps(maxSteps).cache(cacheFor(context));
  }

  EtfsrMatch equip(EtfsrMatch match, SearchExecutionContext context) {
    return match.maxSteps(maxSteps).cache(cacheFor(context));
  }

  private AutomatonCache cacheFor(SearchExecutionContext context) {
    return cache.within(limitsOf(context));
  }

  /** Has each hit of a request name the text that was searched in place of the typed one. */
  void report(String meant, SearchExecutionContext context) {
    String name = EtfsrQueryBuilder.NAME + ":" + meant;
    context.addNamedQuery(name, Compat.matchAll());
    requests.addReport(context.searcher(), name);
  }

  RequestLimits limitsOf(SearchExecutionContext context) {
    return requests.limitsOf(context.searcher(), maxSteps);
  }

  /** Plain maps cross the wire, so nodes with different releases of etfsr understand each other. */
  Map<String, Object> stats() {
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
        EtfsrMatchQueryBuilder.WIRE_VERSION);
  }

  Map<String, Object> reload() {
    PluginNode started = host();
    long before = models.generation();
    Map<String, Object> results = models.reload(started.usesModels());
    // A request's own queries are keyed by generation, but those of a security role are not.
    if (models.generation() != before) {
      started.clearRequestCache();
    }
    return Map.of("models", results);
  }

  NodeModels models() {
    return models;
  }

  @Override
  public void close() {
    Cancellable started = warming;
    if (started != null) {
      started.cancel();
    }
    cache.close();
  }
}
