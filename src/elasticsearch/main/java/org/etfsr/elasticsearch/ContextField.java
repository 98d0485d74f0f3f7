package org.etfsr.elasticsearch;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.elasticsearch.common.unit.Fuzziness;
import org.elasticsearch.index.mapper.KeywordFieldMapper;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.TextFieldMapper;
import org.elasticsearch.index.mapper.flattened.FlattenedFieldMapper;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.etfsr.host.FuzzyOptions;
import org.etfsr.host.MappedField;
import org.jspecify.annotations.Nullable;

/** Elasticsearch's field type as a {@link MappedField}. */
record ContextField(SearchExecutionContext context, MappedFieldType field) implements MappedField {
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
    return field.familyTypeName().equals(TextFieldMapper.CONTENT_TYPE)
        || field instanceof KeywordFieldMapper.KeywordFieldType
        || field instanceof FlattenedFieldMapper.RootFlattenedFieldType;
  }

  @Override
  public boolean hasTerms() {
    return CompatCalls.hasTerms(field);
  }

  @Override
  public @Nullable String parent() {
    return context.isMultiField(name()) ? context.parentPath(name()) : null;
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
    return field.getTextSearchInfo().searchAnalyzer();
  }

  @Override
  public Analyzer searchQuoteAnalyzer() {
    return field.getTextSearchInfo().searchQuoteAnalyzer();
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
            context,
            rewrite);
    return CompatCalls.withPlainDocValues(stock, field, value);
  }
}
