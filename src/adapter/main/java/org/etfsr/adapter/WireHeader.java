package org.etfsr.adapter;

import java.io.IOException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;

/**
 * Starts the bytes of each query and suggester. The percolator stores those bytes, so they have a
 * version. The request cache takes them for its key, so they hold the generation of this node's
 * models from before the request could use any: a result that a replaced model gave, however late
 * it is cached, is never found by a later request.
 */
final class WireHeader {

  private final long modelGeneration;

  WireHeader(NodeServices node) {

    modelGeneration = node.models().generation();
  }

  /** Returns the format. The sender's generation means nothing here, and is passed over. */
  static int readFormat(StreamInput in, int newestVersion) throws IOException {
    int version = in.readVInt();
    if (version < 1 || version > newestVersion) {
      throw new IllegalArgumentException(
          "the request is in format " + version + " of a newer etfsr; upgrade this node's plugin");
    }
    in.readVLong();
    return version;
  }

  /** A request names the oldest format that can hold it, so that older nodes can serve it. */
  void writeTo(StreamOutput out, int neededVersion) throws IOException {
    out.writeVInt(neededVersion);
    out.writeVLong(modelGeneration);
  }
}
