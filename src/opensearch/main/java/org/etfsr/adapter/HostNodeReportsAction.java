package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import org.opensearch.action.ActionRequest;
import org.opensearch.action.ActionType;
import org.opensearch.action.FailedNodeException;
import org.opensearch.action.support.ActionFilters;
import org.opensearch.action.support.nodes.BaseNodesRequest;
import org.opensearch.action.support.nodes.TransportNodesAction;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.rest.RestRequest;
import org.opensearch.transport.TransportService;

/** How OpenSearch sends a {@link NodeReportsAction} to all nodes. */
abstract class HostNodeReportsAction
    extends TransportNodesAction<
        HostNodeReportsAction.Request, NodeReports, CompatNodeRequest, NodeReports.Report> {
  /** To all nodes. */
  static final class Request extends BaseNodesRequest<Request> {
    Request() {
      super(new String[0]);
    }

    Request(StreamInput in) throws IOException {
      super(in);
    }
  }

  HostNodeReportsAction(
      String name,
      ClusterService cluster,
      TransportService transport,
      ActionFilters filters,
      String pool) {
    super(
        name,
        transport.getThreadPool(),
        cluster,
        transport,
        filters,
        Request::new,
        CompatNodeRequest::new,
        pool,
        NodeReports.Report.class);
  }

  static ActionType<NodeReports> typeNamed(String name) {
    return new ActionType<>(name, NodeReports::new);
  }

  static ActionRequest requestOf(RestRequest http) {
    return new Request().timeout(http.param("timeout"));
  }

  abstract NodeReports.Report report();

  @Override
  protected CompatNodeRequest newNodeRequest(Request request) {
    return new CompatNodeRequest();
  }

  @Override
  protected NodeReports.Report nodeOperation(CompatNodeRequest request) {
    return report();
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
