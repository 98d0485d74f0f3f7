package org.etfsr.adapter;

import org.elasticsearch.action.support.nodes.BaseNodesRequest;
import org.elasticsearch.core.TimeValue;
import org.jspecify.annotations.Nullable;

/** Asks all nodes for their reports. */
final class CompatNodesRequest extends BaseNodesRequest {
  CompatNodesRequest(@Nullable TimeValue timeout) {
    super(new String[0]);
    setTimeout(timeout);
  }
}
