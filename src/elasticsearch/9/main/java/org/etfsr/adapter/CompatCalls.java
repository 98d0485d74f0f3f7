package org.etfsr.adapter;

import org.apache.lucene.search.Query;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.Metadata;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.shard.IndexShard;
import org.jspecify.annotations.Nullable;

/** Calls that Elasticsearch 9 spells in its own way. */
final class CompatCalls {
  private CompatCalls() {}

  static boolean hasTerms(MappedFieldType field) {
    return field.indexType().hasTerms();
  }

  static @Nullable IndexMetadata findIndex(Metadata metadata, Index index) {
    return metadata.findIndex(index).orElse(null);
  }

  static @Nullable Engine engineOf(IndexShard shard) {
    return shard.tryWithEngineOrNull(current -> current);
  }

  /** Stock already gives a Lucene query for a keyword that has only doc values. */
  static Query withPlainDocValues(Query stock, MappedFieldType field, String value) {
    return stock;
  }
}
