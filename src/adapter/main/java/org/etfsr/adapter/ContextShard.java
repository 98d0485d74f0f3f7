package org.etfsr.adapter;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.join.ScoreMode;
import org.elasticsearch.ElasticsearchException;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.AnalyzerComponentsProvider;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.analysis.StopTokenFilterFactory;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.BoolQueryBuilder;
import org.elasticsearch.index.query.MultiMatchQueryBuilder;
import org.elasticsearch.index.query.NestedQueryBuilder;
import org.elasticsearch.index.query.Operator;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.query.ZeroTermsQueryOption;
import org.elasticsearch.index.search.QueryParserHelper;
import org.elasticsearch.search.SearchService;
import org.etfsr.host.AnalyzerWords;
import org.etfsr.host.MappedField;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.NodeServices;
import org.etfsr.host.Shard;
import org.jspecify.annotations.Nullable;

/** The host's search context as a {@link Shard}. */
record ContextShard(SearchExecutionContext context, NodeServices node) implements Shard {
  @Override
  public @Nullable IndexSearcher searcher() {
    return context.searcher();
  }

  @Override
  public @Nullable IndexReader reader() {
    return context.getIndexReader();
  }

  @Override
  public boolean mayHideDocuments() {
    return HostRoles.mayHideOnShard(node);
  }

  @Override
  public @Nullable MappedField field(String name) {
    MappedFieldType type = context.getFieldType(name);
    return type == null ? null : new ContextField(context, type);
  }

  @Override
  public Set<String> matchingNames(String pattern) {
    return HostFields.matchingNames(pattern, context);
  }

  @Override
  public Map<String, Float> searchedFields(Map<String, Float> patterns) {
    return QueryParserHelper.resolveMappingFields(context, patterns);
  }

  @Override
  public List<String> defaultFields() {
    return context.defaultFields();
  }

  @Override
  public @Nullable String nestedPath(String field) {
    return HostFields.nestedPath(field, context);
  }

  @Override
  public Analyzer indexAnalyzer() {
    return HostFields.indexAnalyzer(context);
  }

  @Override
  public @Nullable Analyzer analyzer(String name) {
    return context.getIndexAnalyzers().get(name);
  }

  @Override
  public NavigableSet<String> wordsOf(Analyzer analyzer) {
    if (analyzer instanceof NamedAnalyzer named) {
      return wordsOf(named.analyzer());
    }
    Settings index = context.getIndexSettings().getSettings();
    return AnalyzerWords.of(
        analyzer,
        words -> {
          if (analyzer instanceof AnalyzerComponentsProvider custom) {
            for (TokenFilterFactory filter : custom.getComponents().getTokenFilters()) {
              if (filter instanceof StopTokenFilterFactory stop) {
                words.addStopWords(stop.stopWords());
              } else {
                words.addPreconfigured(filter.name());
              }
              words.addSynonyms(
                  index.getAsList("index.analysis.filter." + filter.name() + ".synonyms"));
            }
          }
        });
  }

  @Override
  public void requireExpensiveQueries(String query) {
    if (!context.allowExpensiveQueries()) {
      throw new ElasticsearchException(
          "[{}] queries cannot be executed when '{}' is set to false.",
          query,
          SearchService.ALLOW_EXPENSIVE_QUERIES.getKey());
    }
  }

  @Override
  public Query explainable(Query query) {
    return HostCalls.explainable(query, context);
  }

  @Override
  public Query toQuery(Object hostQuery) throws IOException {
    return ((QueryBuilder) hostQuery).toQuery(context);
  }

  @Override
  public void addNamedQuery(String name, Query query) {
    context.addNamedQuery(name, query);
  }

  @Override
  public @Nullable Query topLevelDocuments() {
    return HostFields.topLevelDocuments(context);
  }

  @Override
  public Query stockMatch(StockMatch match) throws IOException {
    return new MultiMatchQueryBuilder(match.text(), match.field())
        .type(MultiMatchQueryBuilder.Type.valueOf(match.type().name()))
        .slop(match.slop())
        .operator(match.needsAllWords() ? Operator.AND : Operator.OR)
        .minimumShouldMatch(match.minimumShouldMatch())
        .analyzer(match.analyzer())
        .lenient(match.lenient())
        .zeroTermsQuery(
            match.allWithoutWords() ? ZeroTermsQueryOption.ALL : ZeroTermsQueryOption.NONE)
        .toQuery(context);
  }

  @Override
  public Query anywhere(MatchRequest request, @Nullable Object filter, List<String> nestedPaths)
      throws IOException {
    BoolQueryBuilder both = new BoolQueryBuilder().filter(new EtfsrMatchQueryBuilder(request));
    if (filter != null) {
      both.filter((QueryBuilder) filter);
    }
    BoolQueryBuilder anywhere = new BoolQueryBuilder().should(both);
    nestedPaths.forEach(
        path -> anywhere.should(new NestedQueryBuilder(path, both, ScoreMode.None)));
    return anywhere.toQuery(context);
  }
}
