package org.etfsr.opensearch;

import org.opensearch.action.ActionType;
import org.opensearch.rest.BaseRestHandler;
import org.opensearch.rest.RestRequest;
import org.opensearch.rest.action.RestActions.NodesResponseRestListener;
import org.opensearch.transport.client.node.NodeClient;

/** Runs a route's action with the client of OpenSearch 3. */
abstract class CompatRestHandler extends BaseRestHandler {
  abstract ActionType<NodeReports> action();

  @Override
  protected final RestChannelConsumer prepareRequest(RestRequest http, NodeClient client) {
    NodeReportsAction.Request request =
        new NodeReportsAction.Request().timeout(http.param("timeout"));
    return channel -> client.execute(action(), request, new NodesResponseRestListener<>(channel));
  }
}
