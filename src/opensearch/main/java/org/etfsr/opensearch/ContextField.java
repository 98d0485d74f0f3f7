package org.etfsr.opensearch;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.etfsr.host.FuzzyOptions;
import org.etfsr.host.MappedField;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.TextFieldMapper;
import org.opensearch.index.query.QueryShardContext;

/** OpenSearch's field type as a {@link MappedField}. */
record ContextField(QueryShardContext context, MappedFieldType field) implements MappedField {
  @Override
  public String name() {
    return field.name();
  }

  @Override
  public String type() {
    return field.typeName();
  }

  @Override
  public boolean isTextOrKeyword() {
    MappedFieldType plain = CompatCalls.unwrap(field);
    return plain instanceof TextFieldMapper.TextFieldType
        || plain instanceof KeywordFieldMapper.KeywordFieldType;
  }

  @Override
  public boolean hasTerms() {
    return field.isSearchable();
  }

  @Override
  public @Nullable String parent() {
    String above = name().substring(0, Math.max(0, name().lastIndexOf('.')));
    return context.getMapperService().fieldType(above) == null ? null : above;
  }

  @Override
  public boolean isTokenized() {
    return field.getTextSearchInfo().isTokenized();
  }

  @Override
  public boolean hasPositions() {
    return field.getTextSearchInfo().hasPositions();
  }

  @Override
  public Analyzer searchAnalyzer() {
    return field.getTextSearchInfo().getSearchAnalyzer();
  }

  @Override
  public Analyzer searchQuoteAnalyzer() {
    return field.getTextSearchInfo().getSearchQuoteAnalyzer();
  }

  @Override
  public Query stockFuzzy(
      String value, int edits, FuzzyOptions options, @Nullable RewriteMethod rewrite) {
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
