package org.etfsr.adapter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.opensearch.OpenSearchStatusException;
import org.opensearch.action.IndicesRequest;
import org.opensearch.action.search.SearchTransportService;
import org.opensearch.common.util.concurrent.ThreadContext;
import org.opensearch.core.rest.RestStatus;
import org.opensearch.search.fetch.FetchSubPhase;

/**
 * What OpenSearch's security plugin tells through the thread context, since it has no API.
 *
 * <p>The plugin joins an ordinary role to a search's query on each shard, and a role with a terms
 * lookup on the coordinator. Either way the shard's reader still shows every document.
 */
final class HostRoles {
  private static final String PREFIX = "_opendistro_security_";
  private static final String USER = PREFIX + "user";
  private static final String ACTION = PREFIX + "action_name";
  private static final String ROLE_QUERIES = PREFIX + "dls_query";

  /** The header that says that a role has been joined on the coordinator. */
  private static final String JOINED = PREFIX + "filter_level_dls_done";

  /** The transients by which the plugin finds a user's roles. */
  private static final List<String> IDENTITY =
      List.of(
          USER,
          PREFIX + "origin",
          PREFIX + "remote_address",
          "injected_user",
          "injected_user_custom_attributes",
          "opendistro_security_injected_roles",
          "opendistro_security_injected_roles_validation");

  private HostRoles() {}

  /** A remote cluster has roles of its own, of which this one knows nothing. */
  static boolean mayHideFrom(IndicesRequest request, ThreadContext threads) {
    boolean remote =
        request.indices() != null
            && Arrays.stream(request.indices()).anyMatch(index -> index.contains(":"));
    return mayHaveRole(threads) || (remote && threads.getTransient(USER) != null);
  }

  /**
   * The reader does apply an ordinary role outside a search, and in a phase whose request has a
   * suggester or a parent or child query.
   */
  static boolean mayHideOnShard(NodeServices node) {
    ThreadContext threads = node.host().threadContext();
    String action = threads.getTransient(ACTION);
    boolean inReader =
        (action != null && !action.startsWith("indices:data/read/search"))
            || threads.getTransient(PREFIX + "issuggest") != null
            || threads.getTransient(PREFIX + "is_parent_child_query") != null;
    return threads.getHeader(JOINED) != null || (mayHaveRole(threads) && !inReader);
  }

  /** A scroll's later pages have only the mode's header. */
  private static boolean mayHaveRole(ThreadContext threads) {
    return threads.getHeader(JOINED) != null
        || threads.getHeader(PREFIX + "dls_mode") != null
        || threads.getHeader(ROLE_QUERIES) != null
        || (!CompatCalls.SENDS_ROLES_IN_HEADERS && threads.getTransient(USER) != null);
  }

  /**
   * A suggester sees only the reader. The plugin applies no role there if it has joined one on the
   * coordinator, nor in the query phase that follows a DFS phase.
   */
  static void requireFitForSuggesters(NodeServices node) {
    ThreadContext threads = node.host().threadContext();
    if (threads.getHeader(JOINED) != null) {
      throw refusal("a role with a terms lookup, or in the security plugin's filter-level mode");
    }
    if (threads.getHeader(ROLE_QUERIES) != null
        && SearchTransportService.QUERY_ID_ACTION_NAME.equals(threads.getTransient(ACTION))) {
      throw refusal("document-level security with [dfs_query_then_fetch]");
    }
  }

  static List<FetchSubPhase> fetchPhases(NodeServices node) {
    return List.of(new ReportPhase(node.requests()));
  }

  private static RuntimeException refusal(String cause) {
    return new OpenSearchStatusException(
        "etfsr's suggesters would offer the words of hidden documents under " + cause,
        RestStatus.FORBIDDEN);
  }

  /**
   * Makes the plugin apply the user's roles to the next search, which it would skip once it has
   * joined one. A header can only be removed by starting from an empty context.
   *
   * @return the context as it was
   */
  static ThreadContext.StoredContext applyAfresh(ThreadContext threads) {
    if (threads.getHeader(JOINED) == null) {
      return threads.newStoredContext(true);
    }
    // A search without a user would run as the node itself, which sees everything.
    Objects.requireNonNull(threads.getTransient(USER), "a role was applied, but there is no user");
    Map<String, Object> identity = new HashMap<>();
    IDENTITY.forEach(key -> identity.compute(key, (same, none) -> threads.getTransient(key)));
    Map<String, String> headers = new HashMap<>(threads.getRequestHeadersOnly());
    headers.remove(JOINED);
    headers.remove(PREFIX + "doc_allowlist");
    ThreadContext.StoredContext before = threads.stashContext();
    headers.keySet().removeAll(threads.getRequestHeadersOnly().keySet());
    threads.putHeader(headers);
    identity.forEach(threads::putTransient);
    return before;
  }
}
