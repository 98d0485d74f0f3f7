package org.etfsr.adapter;

import java.io.IOException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.transport.AbstractTransportRequest;

/** Asks one node for its report. */
final class CompatNodeRequest extends AbstractTransportRequest {
  CompatNodeRequest() {}

  CompatNodeRequest(StreamInput in) throws IOException {
    super(in);
  }
}
