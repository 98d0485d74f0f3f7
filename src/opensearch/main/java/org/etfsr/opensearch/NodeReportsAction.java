package org.etfsr.opensearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.etfsr.host.NodeServices;
import org.opensearch.action.ActionType;
import org.opensearch.action.FailedNodeException;
import org.opensearch.action.support.ActionFilters;
import org.opensearch.action.support.nodes.BaseNodesRequest;
import org.opensearch.action.support.nodes.TransportNodesAction;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.inject.Inject;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.transport.TransportService;

/** Has every node do something and report on it. An action's name decides who may call it. */
public abstract class NodeReportsAction
    extends TransportNodesAction<
        NodeReportsAction.Request, NodeReports, CompatNodeRequest, NodeReports.Report> {
  static final ActionType<NodeReports> STATS =
      new ActionType<>(NodeServices.STATS_ACTION, NodeReports::new);
  static final ActionType<NodeReports> RELOAD =
      new ActionType<>(NodeServices.RELOAD_ACTION, NodeReports::new);

  /** Reports a node's figures. */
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

  /** Reloads a node's models. That may take many seconds, so it leaves the management pool free. */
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

  /** To all nodes. */
  static final class Request extends BaseNodesRequest<Request> {
    Request() {
      super(new String[0]);
    }

    Request(StreamInput in) throws IOException {
      super(in);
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
        transport.getThreadPool(),
        cluster,
        transport,
        filters,
        Request::new,
        CompatNodeRequest::new,
        pool,
        NodeReports.Report.class);
    this.operation = operation;
  }

  @Override
  protected CompatNodeRequest newNodeRequest(Request request) {
    return new CompatNodeRequest();
  }

  @Override
  protected NodeReports.Report nodeOperation(CompatNodeRequest request) {
    return new NodeReports.Report(clusterService.localNode(), operation.get());
  }

  @Override
  protected NodeReports.Report newNodeResponse(StreamInput in) throws IOException {
    return new NodeReports.Report(in);
  }

  @Override
  protected NodeReports newResponse(
      Request request, List<NodeReports.Report> reports, List<FailedNodeException> failures) {
    return new NodeReports(clusterService.getClusterName(), reports, failures);
  }
}
