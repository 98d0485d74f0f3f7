package org.etfsr.opensearch;

import java.util.List;
import org.opensearch.action.ActionType;
import org.opensearch.rest.RestRequest;

/** The route of a {@link NodeReportsAction}. */
final class RestNodeReports extends CompatRestHandler {
  private final Route route;
  private final ActionType<NodeReports> action;

  RestNodeReports(RestRequest.Method method, String path, ActionType<NodeReports> action) {
    route = new Route(method, path);
    this.action = action;
  }

  @Override
  public String getName() {
    return "etfsr_" + action.name().substring(action.name().lastIndexOf('/') + 1);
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
  ActionType<NodeReports> action() {
    return action;
  }
}
