package org.etfsr.adapter;

import java.io.IOException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.LeafQueryBuilder;

/** The base class of a query without children, in Elasticsearch 9. */
abstract class CompatQueryBuilder<B extends CompatQueryBuilder<B>> extends LeafQueryBuilder<B> {
  CompatQueryBuilder() {}

  CompatQueryBuilder(StreamInput in) throws IOException {
    super(in);
  }
}
