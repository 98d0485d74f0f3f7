package org.etfsr.adapter;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.etfsr.host.FuzzyOptions;
import org.etfsr.host.MappedField;
import org.jspecify.annotations.Nullable;

/** The host's field type as a {@link MappedField}. */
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
    return HostFields.isTextOrKeyword(field);
  }

  @Override
  public boolean hasTerms() {
    return HostFields.hasTerms(field);
  }

  @Override
  public @Nullable String parent() {
    return HostFields.parentOf(name(), context);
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
    return HostFields.stockFuzzy(field, value, edits, options, rewrite, context);
  }
}
