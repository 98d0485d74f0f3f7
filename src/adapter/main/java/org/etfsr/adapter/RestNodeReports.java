package org.etfsr.adapter;

import java.util.List;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.ActionType;
import org.elasticsearch.client.internal.node.NodeClient;
import org.elasticsearch.rest.BaseRestHandler;
import org.elasticsearch.rest.RestHandler;
import org.elasticsearch.rest.RestRequest;
import org.elasticsearch.rest.RestRequest.Method;
import org.elasticsearch.rest.action.RestActions.NodesResponseRestListener;

/** The route of a {@link NodeReportsAction}. */
final class RestNodeReports extends BaseRestHandler {
  private final String name;
  private final Route route;
  private final ActionType<NodeReports> action;

  private RestNodeReports(String name, Route route, ActionType<NodeReports> action) {
    this.name = name;
    this.route = route;
    this.action = action;
  }

  static List<RestHandler> all() {
    return List.of(
        new RestNodeReports(
            "etfsr_stats", new Route(Method.GET, "/_etfsr/stats"), NodeReportsAction.STATS),
        new RestNodeReports(
            "etfsr_reload", new Route(Method.POST, "/_etfsr/_reload"), NodeReportsAction.RELOAD));
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public List<Route> routes() {
    return List.of(route);
  }

  /** The figures are wanted most when memory is short. */
  @Override
  public boolean canTripCircuitBreaker() {
    return !action.equals(NodeReportsAction.STATS);
  }

  @Override
  protected RestChannelConsumer prepareRequest(RestRequest http, NodeClient client) {
    ActionRequest request = HostNodeReportsAction.requestOf(http);
    return channel -> client.execute(action, request, new NodesResponseRestListener<>(channel));
  }
}
