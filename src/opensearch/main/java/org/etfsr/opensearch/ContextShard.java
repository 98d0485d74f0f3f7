package org.etfsr.opensearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.join.ScoreMode;
import org.etfsr.host.AnalyzerWords;
import org.etfsr.host.MappedField;
import org.etfsr.host.MatchRequest;
import org.etfsr.host.Shard;
import org.jspecify.annotations.Nullable;
import org.opensearch.OpenSearchException;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.analysis.AnalyzerComponentsProvider;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.analysis.StopTokenFilterFactory;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.query.BoolQueryBuilder;
import org.opensearch.index.query.MultiMatchQueryBuilder;
import org.opensearch.index.query.NestedQueryBuilder;
import org.opensearch.index.query.Operator;
import org.opensearch.index.query.QueryBuilder;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.search.MatchQuery.ZeroTermsQuery;
import org.opensearch.index.search.QueryParserHelper;
import org.opensearch.search.SearchService;

/** OpenSearch's search context as a {@link Shard}. */
record ContextShard(QueryShardContext context) implements Shard {
  @Override
  public @Nullable IndexSearcher searcher() {
    return context.searcher();
  }

  @Override
  public @Nullable IndexReader reader() {
    return context.getIndexReader();
  }

  @Override
  public @Nullable MappedField field(String name) {
    MappedFieldType type = context.fieldMapper(name);
    return type == null ? null : new ContextField(context, type);
  }

  @Override
  public Set<String> matchingNames(String pattern) {
    // A name without a wildcard comes back even if it is not mapped.
    return context.simpleMatchToIndexNames(pattern).stream()
        .filter(name -> field(name) != null)
        .collect(Collectors.toSet());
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
    return context.getMapperService().documentMapper().mappers().getNestedScope(field);
  }

  @Override
  public Analyzer indexAnalyzer() {
    return context.getMapperService().indexAnalyzer();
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
      throw new OpenSearchException(
          "[{}] queries cannot be executed when '{}' is set to false.",
          query,
          SearchService.ALLOW_EXPENSIVE_QUERIES.getKey());
    }
  }

  /**
   * The security plugin hides documents from a search by a further clause. For {@code _validate} it
   * hides them in the reader.
   */
  @Override
  public Query explainable(Query query) {
    return context.validate() ? query : HighlightableQuery.discreet(query);
  }

  @Override
  public Query toQuery(Object hostQuery) throws IOException {
    return ((QueryBuilder) hostQuery).toQuery(context);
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
        .zeroTermsQuery(match.allWithoutWords() ? ZeroTermsQuery.ALL : ZeroTermsQuery.NONE)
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
