package org.etfsr.adapter;

import org.apache.lucene.index.Term;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.Metadata;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.mapper.KeywordFieldMapper;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.shard.IndexShard;
import org.jspecify.annotations.Nullable;

/** Calls that Elasticsearch 8 spells in its own way. */
final class CompatCalls {
  private CompatCalls() {}

  static boolean hasTerms(MappedFieldType field) {
    return field.isIndexed();
  }

  static @Nullable IndexMetadata findIndex(Metadata metadata, Index index) {
    return metadata.index(index);
  }

  static @Nullable Engine engineOf(IndexShard shard) {
    return shard.getEngineOrNull();
  }

  /**
   * Stock searches a keyword that has only doc values by a script, which hides the term. This query
   * names it, and is only read, never run.
   */
  static Query withPlainDocValues(Query stock, MappedFieldType field, String value) {
    // The script lets an empty value match every short term, which a walk would not.
    if (value.isEmpty()
        || !(field instanceof KeywordFieldMapper.KeywordFieldType)
        || field.isIndexed()
        || !field.hasDocValues()) {
      return stock;
    }
    Term term =
        new Term(
            field.name(),
            field.getTextSearchInfo().searchAnalyzer().normalize(field.name(), value));
    return new FuzzyQuery(term, 0, 0, 1, true, MultiTermQuery.DOC_VALUES_REWRITE);
  }
}
