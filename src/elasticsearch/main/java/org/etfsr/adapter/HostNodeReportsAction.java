package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.ActionType;
import org.elasticsearch.action.FailedNodeException;
import org.elasticsearch.action.support.ActionFilters;
import org.elasticsearch.action.support.nodes.TransportNodesAction;
import org.elasticsearch.cluster.node.DiscoveryNode;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.rest.RestRequest;
import org.elasticsearch.rest.RestUtils;
import org.elasticsearch.tasks.Task;
import org.elasticsearch.transport.TransportService;

/** How Elasticsearch sends a {@link NodeReportsAction} to all nodes. */
abstract class HostNodeReportsAction
    extends TransportNodesAction<
        CompatNodesRequest, NodeReports, CompatNodeRequest, NodeReports.Report, Void> {
  HostNodeReportsAction(
      String name,
      ClusterService cluster,
      TransportService transport,
      ActionFilters filters,
      String pool) {
    super(
        name,
        cluster,
        transport,
        filters,
        CompatNodeRequest::new,
        transport.getThreadPool().executor(pool));
  }

  static ActionType<NodeReports> typeNamed(String name) {
    return new ActionType<>(name);
  }

  static ActionRequest requestOf(RestRequest http) {
    return new CompatNodesRequest(RestUtils.getTimeout(http));
  }

  abstract NodeReports.Report report();

  @Override
  protected CompatNodeRequest newNodeRequest(CompatNodesRequest request) {
    return new CompatNodeRequest();
  }

  @Override
  protected NodeReports.Report nodeOperation(CompatNodeRequest request, Task task) {
    return report();
  }

  @Override
  protected NodeReports.Report newNodeResponse(StreamInput in, DiscoveryNode node)
      throws IOException {
    return new NodeReports.Report(in);
  }

  @Override
  protected NodeReports newResponse(
      CompatNodesRequest request,
      List<NodeReports.Report> reports,
      List<FailedNodeException> failures) {
    return new NodeReports(clusterService.getClusterName(), reports, failures);
  }
}
