package org.etfsr.adapter;

import java.io.IOException;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.transport.TransportRequest;

/** Asks one node for its report. */
final class CompatNodeRequest extends TransportRequest {
  CompatNodeRequest() {}

  CompatNodeRequest(StreamInput in) throws IOException {
    super(in);
  }
}
