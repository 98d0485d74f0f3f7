package org.etfsr.adapter;

import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.search.Queries;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.mapper.TextFieldMapper;
import org.opensearch.index.query.QueryShardContext;

/** Questions about a mapping that OpenSearch answers in its own way. */
final class HostFields {
  private HostFields() {}

  static boolean isTextOrKeyword(MappedFieldType field) {
    MappedFieldType plain = CompatCalls.unwrap(field);
    return plain instanceof TextFieldMapper.TextFieldType
        || plain instanceof KeywordFieldMapper.KeywordFieldType;
  }

  static boolean hasTerms(MappedFieldType field) {
    return field.isSearchable();
  }

  static @Nullable String parentOf(String field, QueryShardContext context) {
    String above = field.substring(0, Math.max(0, field.lastIndexOf('.')));
    return context.getMapperService().fieldType(above) == null ? null : above;
  }

  static @Nullable String nestedPath(String field, QueryShardContext context) {
    return context.getMapperService().documentMapper().mappers().getNestedScope(field);
  }

  static Set<String> matchingNames(String pattern, QueryShardContext context) {
    // A name without a wildcard comes back even if it is not mapped.
    return context.simpleMatchToIndexNames(pattern).stream()
        .filter(name -> context.fieldMapper(name) != null)
        .collect(Collectors.toSet());
  }

  static Set<String> matchingNames(String pattern, MapperService mapping) {
    return mapping.simpleMatchToFullName(pattern);
  }

  static @Nullable Query topLevelDocuments(QueryShardContext context) {
    return context.getMapperService().hasNested() ? Queries.newNonNestedFilter() : null;
  }

  static Analyzer indexAnalyzer(QueryShardContext context) {
    return context.getMapperService().indexAnalyzer();
  }

  /** The mapping in the form that a suggester's base class takes. */
  static MapperService mappingOf(QueryShardContext context) {
    return context.getMapperService();
  }

  static Query stockFuzzy(
      MappedFieldType field,
      String value,
      int edits,
      FuzzyOptions options,
      @Nullable RewriteMethod rewrite,
      QueryShardContext context) {
    Query stock =
        field.fuzzyQuery(
            new BytesRef(value),
            Fuzziness.fromEdits(edits),
            options.prefixLength(),
            options.maxExpansions(),
            options.transpositions(),
            rewrite,
            context);
    return stock instanceof IndexOrDocValuesQuery either ? either.getIndexQuery() : stock;
  }
}
