package org.etfsr.adapter;

import java.io.IOException;
import org.opensearch.core.common.io.stream.StreamInput;

/** Asks one node for its report. */
@SuppressWarnings("deprecation") // The action's base class demands it.
final class CompatNodeRequest extends org.opensearch.action.support.nodes.BaseNodeRequest {
  CompatNodeRequest() {}

  CompatNodeRequest(StreamInput in) throws IOException {
    super(in);
  }
}
