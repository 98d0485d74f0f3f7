package org.etfsr.host;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.etfsr.lucene.match.MatchType;
import org.jspecify.annotations.Nullable;

/** One shard as a request sees it: its mapping, its analyzers, and the host's own queries. */
public interface Shard {
  /** The request's own. It is null where a query is only validated. */
  @Nullable IndexSearcher searcher();

  /** Null if the name is not mapped. An alias gives its target. */
  @Nullable MappedField field(String name);

  /** The mapped names that a pattern with wildcards matches. */
  Set<String> matchingNames(String pattern);

  /**
   * The fields that stock's {@code multi_match} would search for these patterns, with their boosts.
   */
  Map<String, Float> searchedFields(Map<String, Float> patterns);

  /** The patterns of {@code index.query.default_field}. */
  List<String> defaultFields();

  /** The path of the innermost {@code nested} object that holds a field, if any does. */
  @Nullable String nestedPath(String field);

  /** Analyses each field as it is indexed. */
  Analyzer indexAnalyzer();

  @Nullable Analyzer analyzer(String name);

  /** An analyzer's stop words and synonyms; see {@link AnalyzerWords}. */
  NavigableSet<String> wordsOf(Analyzer analyzer);

  /** Throws if the cluster forbids expensive queries. */
  void requireExpensiveQueries(String query);

  Query toQuery(Object hostQuery) throws IOException;

  /** Hits that match the query list the name in their {@code matched_queries}. */
  void addNamedQuery(String name, Query query);

  /** The documents that are not nested in others. Null if the index has no nested ones. */
  @Nullable Query topLevelDocuments();

  /** Stock's {@code multi_match} on one field. */
  Query stockMatch(StockMatch match) throws IOException;

  /**
   * The documents that match a request and a filter, themselves or in one of these nested objects.
   */
  Query anywhere(MatchRequest request, @Nullable Object filter, List<String> nestedPaths)
      throws IOException;

  /** The reader that the query will run on. Null where it is only validated, or is percolated. */
  @Nullable IndexReader reader();

  /**
   * Makes one of etfsr's queries safe to explain. That takes nothing where a role hides documents
   * in the reader, and a {@link org.etfsr.lucene.query.DiscreetQuery} where it does so by a further
   * clause.
   */
  Query explainable(Query query);

  /**
   * Whether a role that {@link #reader} does not apply may hide documents from the request. True if
   * unsure. It must be asked on the request's own thread, and may differ between its phases.
   */
  boolean mayHideDocuments();

  /** For a name that {@link #matchingNames} or {@link #searchedFields} gave. */
  default MappedField mapped(String name) {
    return Objects.requireNonNull(field(name), name);
  }

  /** The arguments of a stock {@code multi_match}. */
  record StockMatch(
      String text,
      String field,
      MatchType type,
      int slop,
      boolean needsAllWords,
      @Nullable String minimumShouldMatch,
      @Nullable String analyzer,
      boolean lenient,
      boolean allWithoutWords) {}
}
