package org.etfsr.elasticsearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.elasticsearch.action.ActionType;
import org.elasticsearch.action.FailedNodeException;
import org.elasticsearch.action.support.ActionFilters;
import org.elasticsearch.action.support.nodes.TransportNodesAction;
import org.elasticsearch.cluster.node.DiscoveryNode;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.injection.guice.Inject;
import org.elasticsearch.tasks.Task;
import org.elasticsearch.threadpool.ThreadPool;
import org.elasticsearch.transport.TransportService;
import org.etfsr.host.NodeServices;

/** Has every node do something and report on it. An action's name decides who may call it. */
public abstract class NodeReportsAction
    extends TransportNodesAction<
        CompatNodesRequest, NodeReports, CompatNodeRequest, NodeReports.Report, Void> {
  static final ActionType<NodeReports> STATS = new ActionType<>(NodeServices.STATS_ACTION);
  static final ActionType<NodeReports> RELOAD = new ActionType<>(NodeServices.RELOAD_ACTION);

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
    super(
        type.name(),
        cluster,
        transport,
        filters,
        CompatNodeRequest::new,
        transport.getThreadPool().executor(pool));
    this.operation = operation;
  }

  @Override
  protected CompatNodeRequest newNodeRequest(CompatNodesRequest request) {
    return new CompatNodeRequest();
  }

  @Override
  protected NodeReports.Report nodeOperation(CompatNodeRequest request, Task task) {
    return new NodeReports.Report(clusterService.localNode(), operation.get());
  }

  @Override
  protected NodeReports.Report newNodeResponse(StreamInput in, DiscoveryNode node)
      throws IOException {
    return new NodeReports.Report(in, node);
  }

  @Override
  protected NodeReports newResponse(
      CompatNodesRequest request,
      List<NodeReports.Report> reports,
      List<FailedNodeException> failures) {
    return new NodeReports(clusterService.getClusterName(), reports, failures);
  }
}
