package org.etfsr.adapter;

import java.util.Map;
import java.util.function.Supplier;
import org.elasticsearch.action.ActionType;
import org.elasticsearch.action.support.ActionFilters;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.injection.guice.Inject;
import org.elasticsearch.threadpool.ThreadPool;
import org.elasticsearch.transport.TransportService;

/** Has every node do something and report on it. An action's name decides who may call it. */
public abstract class NodeReportsAction extends HostNodeReportsAction {
  static final ActionType<NodeReports> STATS = typeNamed("cluster:monitor/etfsr/stats");
  static final ActionType<NodeReports> RELOAD = typeNamed("cluster:admin/etfsr/reload");

  /** {@code GET /_etfsr/stats}. */
  public static final class Stats extends NodeReportsAction {
    @Inject
    public Stats(
        ClusterService cluster,
        TransportService transport,
        ActionFilters filters,
        NodeServices node) {
      super(STATS, cluster, transport, filters, ThreadPool.Names.MANAGEMENT, node::stats);
    }
  }

  /**
   * {@code POST /_etfsr/_reload}. It may take many seconds, so it leaves the management pool free.
   */
  public static final class Reload extends NodeReportsAction {
    @Inject
    public Reload(
        ClusterService cluster,
        TransportService transport,
        ActionFilters filters,
        NodeServices node) {
      super(RELOAD, cluster, transport, filters, ThreadPool.Names.GENERIC, node::reload);
    }
  }

  private final Supplier<Map<String, Object>> operation;

  private NodeReportsAction(
      ActionType<NodeReports> type,
      ClusterService cluster,
      TransportService transport,
      ActionFilters filters,
      String pool,
      Supplier<Map<String, Object>> operation) {
    super(type.name(), cluster, transport, filters, pool);
    this.operation = operation;
  }

  @Override
  NodeReports.Report report() {
    return new NodeReports.Report(clusterService.localNode(), operation.get());
  }
}
