package org.etfsr.adapter;

import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.elasticsearch.common.lucene.search.Queries;
import org.elasticsearch.common.unit.Fuzziness;
import org.elasticsearch.index.mapper.KeywordFieldMapper;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.MapperService;
import org.elasticsearch.index.mapper.TextFieldMapper;
import org.elasticsearch.index.mapper.flattened.FlattenedFieldMapper;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.jspecify.annotations.Nullable;

/** Questions about a mapping that Elasticsearch answers in its own way. */
final class HostFields {
  private HostFields() {}

  static boolean isTextOrKeyword(MappedFieldType field) {
    return field.familyTypeName().equals(TextFieldMapper.CONTENT_TYPE)
        || field instanceof KeywordFieldMapper.KeywordFieldType
        || field instanceof FlattenedFieldMapper.RootFlattenedFieldType;
  }

  static boolean hasTerms(MappedFieldType field) {
    return CompatCalls.hasTerms(field);
  }

  static @Nullable String parentOf(String field, SearchExecutionContext context) {
    return context.isMultiField(field) ? context.parentPath(field) : null;
  }

  static @Nullable String nestedPath(String field, SearchExecutionContext context) {
    return context.nestedLookup().getNestedParent(field);
  }

  static Set<String> matchingNames(String pattern, SearchExecutionContext context) {
    return context.getMatchingFieldNames(pattern);
  }

  static Set<String> matchingNames(String pattern, MapperService mapping) {
    return mapping.mappingLookup().getMatchingFieldNames(pattern);
  }

  static @Nullable Query topLevelDocuments(SearchExecutionContext context) {
    return context.nestedLookup().getNestedMappers().isEmpty()
        ? null
        : Queries.newNonNestedFilter(context.indexVersionCreated());
  }

  static Analyzer indexAnalyzer(SearchExecutionContext context) {
    return context.getIndexAnalyzer(unmapped -> null);
  }

  /** The mapping in the form that a suggester's base class takes. */
  static SearchExecutionContext mappingOf(SearchExecutionContext context) {
    return context;
  }

  static Query stockFuzzy(
      MappedFieldType field,
      String value,
      int edits,
      FuzzyOptions options,
      @Nullable RewriteMethod rewrite,
      SearchExecutionContext context) {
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
