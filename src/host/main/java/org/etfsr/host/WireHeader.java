package org.etfsr.host;

import java.io.IOException;

/**
 * Starts the bytes of each query and suggester. The percolator stores those bytes, so they have a
 * version. The request cache takes them for its key, so they hold the generation of this node's
 * models from before the request could use any: a result that a replaced model gave, however late
 * it is cached, is never found by a later request.
 */
final class WireHeader {
  /** The format that the bytes after the header were read in. */
  final int version;

  private final long modelGeneration;

  WireHeader(NodeServices node) {
    version = 1;
    modelGeneration = node.models().generation();
  }

  /** The sender's generation means nothing here, so this node's takes its place. */
  WireHeader(NodeServices node, HostStreams.In in, int newestVersion) throws IOException {
    modelGeneration = node.models().generation();
    version = in.readVInt();
    if (version < 1 || version > newestVersion) {
      throw new IllegalArgumentException(
          "the request is in format " + version + " of a newer etfsr; upgrade this node's plugin");
    }
    in.readVLong();
  }

  /** A request names the oldest format that can hold it, so that older nodes can serve it. */
  void writeTo(HostStreams.Out out, int neededVersion) throws IOException {
    out.writeVInt(neededVersion);
    out.writeVLong(modelGeneration);
  }
}
