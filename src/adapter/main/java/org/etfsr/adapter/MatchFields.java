package org.etfsr.adapter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.MultiMatchQueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.query.ZeroTermsQueryOption;
import org.elasticsearch.index.search.QueryParserHelper;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.match.Syntax;

/**
 * Resolves a request's field names against a shard's mapping, and adds each text field with its
 * analyzer to an {@link EtfsrMatch}. Numbers, dates and the like get the host's own query.
 */
record MatchFields(SearchExecutionContext context, MatchOptions options) {
  private Map<String, Float> orDefault(Map<String, Float> patterns) {
    return patterns.isEmpty()
        ? FieldNames.parse("index.query.default_field", context.defaultFields())
        : patterns;
  }

  private Map<String, Float> resolve(Map<String, Float> patterns) {
    return new TreeMap<>(QueryParserHelper.resolveMappingFields(context, orDefault(patterns)));
  }

  /**
   * The nested objects that a search must enter to reach these fields. It takes the query to stand
   * at the outermost of them: a wildcard also names deeper fields, which the query cannot match
   * from there.
   */
  List<String> nestedPaths(Map<String, Float> patterns) {
    List<String> paths =
        resolve(patterns).keySet().stream()
            .map(it -> Objects.requireNonNullElse(HostFields.nestedPath(it, context), ""))
            .distinct()
            .toList();
    return paths.contains("")
        ? List.of()
        : paths.stream()
            .filter(path -> paths.stream().noneMatch(outer -> path.startsWith(outer + ".")))
            .toList();
  }

  /** Returns false if no field is mapped. */
  boolean addTo(EtfsrMatch match, Map<String, Float> patterns) {
    Map<String, Float> wanted = orDefault(patterns);
    match.requestBoosts(wanted.values());
    boolean lenient = options.lenient(wanted.containsKey("*"));
    Map<String, Float> fields = resolve(wanted);
    fields.forEach(
        (name, boost) -> {
          MappedFieldType field = context.getFieldType(name);
          if (FieldNames.holdsWords(field)) {
            addText(match, field, boost);
            Analyzer quoted = analyzer(field.getTextSearchInfo().searchQuoteAnalyzer());
            match.analyzerWords(quoted, AnalyzerWords.of(quoted, context));
            match.inPhrases(
                field.name(),
                quoted,
                field.getTextSearchInfo().hasPositions()
                    ? null
                    : (text, type) -> stock(text, type, name, lenient));
          }
        });
    Map<String, Float> exact = options.exactFields();
    match.exactFields(
        exact.isEmpty()
            ? List.of()
            : resolve(exact).keySet().stream().map(it -> context.getFieldType(it).name()).toList());
    match.otherFields(
        (text, type) ->
            fields.entrySet().stream()
                .filter(it -> !FieldNames.holdsWords(context.getFieldType(it.getKey())))
                .<Query>map(
                    it -> new BoostQuery(stock(text, type, it.getKey(), lenient), it.getValue()))
                .toList());
    return !fields.isEmpty();
  }

  /** Adds only the fields that hold words, and returns whether the patterns name no others. */
  boolean addTexts(EtfsrMatch match, Set<String> patterns) {
    List<MappedFieldType> fields =
        resolve(patterns.stream().collect(Collectors.toMap(it -> it, it -> 1f))).keySet().stream()
            .map(name -> context.getFieldType(name))
            .toList();
    fields.stream().filter(FieldNames::holdsWords).forEach(it -> addText(match, it, 1));
    return fields.stream().allMatch(FieldNames::holdsWords);
  }

  /** Numbers, dates and the like have no typos, and are matched as stock matches them. */
  private Query stock(String text, MatchType type, String field, boolean lenient) {
    boolean allWithoutWords = options.allWithoutWords() && options.syntax() == Syntax.PLAIN;
    try {
      return new MultiMatchQueryBuilder(text, field)
          .type(MultiMatchQueryBuilder.Type.valueOf(type.name()))
          .slop(type.isPhrase() ? options.slop() : 0)
          .operator(options.operator())
          .minimumShouldMatch(options.minimumShouldMatch())
          .analyzer(options.analyzer())
          .lenient(lenient)
          .zeroTermsQuery(allWithoutWords ? ZeroTermsQueryOption.ALL : ZeroTermsQueryOption.NONE)
          .toQuery(context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addText(EtfsrMatch match, MappedFieldType field, float boost) {
    Analyzer analyzer = analyzer(field.getTextSearchInfo().searchAnalyzer());
    match.analyzerWords(analyzer, AnalyzerWords.of(analyzer, context));
    MappedFieldType unstemmed =
        AnalyzerTokens.stems(analyzer, field.name()) ? FieldNames.unstemmed(context, field) : null;
    if (unstemmed == null) {
      match.field(field.name(), boost, analyzer);
    } else {
      Analyzer plain = unstemmed.getTextSearchInfo().searchAnalyzer();
      match.field(field.name(), boost, analyzer, unstemmed.name(), plain);
    }
  }

  /** The analyzer that the request names, or else the field's own. */
  private Analyzer analyzer(Analyzer own) {
    String name = options.analyzer();

    if (name == null) {
      return own;
    }
    Analyzer named = context.getIndexAnalyzers().get(name);
    if (named == null) {
      throw new IllegalArgumentException("[analyzer] [" + name + "] is not defined");
    }
    return named;
  }
}
