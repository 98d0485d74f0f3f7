package org.etfsr.host;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.search.Query;

/** One of etfsr's queries, as a request gave it. The host adds {@code boost} and {@code _name}. */
public interface QueryRequest {
  NodeServices node();

  /** The query's name in the DSL. */
  String name();

  /** The options as JSON, in the order in which they are printed. */
  Map<String, Object> toJson();

  void writeTo(HostStreams.Out out) throws IOException;

  Query toQuery(Shard shard) throws IOException;
}
