package org.etfsr.adapter;

import java.io.IOException;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.AbstractQueryBuilder;

/** The base class of a query without children, in Elasticsearch 8. */
abstract class CompatQueryBuilder<B extends CompatQueryBuilder<B>> extends AbstractQueryBuilder<B> {
  CompatQueryBuilder() {}

  CompatQueryBuilder(StreamInput in) throws IOException {
    super(in);
  }
}
