package org.etfsr.host;

import java.io.IOException;
import java.util.function.Consumer;

/** The node that rewrites a request, perhaps before it is sent to the shards. */
public interface Coordinator {
  /** One step of rewriting. It returns the same object if nothing changes. */
  Object rewrite(Object hostQuery) throws IOException;

  /** Only the node that coordinates a request knows its indices. */
  boolean knowsIndices();

  /** Whether a part of the request, such as a terms lookup, waits for an answer. */
  boolean hasLookups();

  /** Runs an action together with the lookups, so that the request is rewritten again after it. */
  void withLookups(Runnable action);

  /**
   * Searches the request's indices or its point in time, as its user, and tells whether there is a
   * hit.
   */
  void findAny(MatchRequest request, Consumer<Boolean> answer);
}
