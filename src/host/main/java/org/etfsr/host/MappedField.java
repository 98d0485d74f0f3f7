package org.etfsr.host;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** What a shard's mapping says of one field. */
public interface MappedField {
  /** The name in the Lucene index. */
  String name();

  /** As in the mapping, such as {@code keyword}. */
  String type();

  /**
   * Whether it is {@code text} or a kind of it, {@code keyword}, or the root of {@code flattened}:
   * its terms are plain text.
   */
  boolean isTextOrKeyword();

  /** Whether it has a term index, and not only doc values. */
  boolean hasTerms();

  /** The field of which it is a multi-field, as {@code title} of {@code title.stem}. */
  @Nullable String parent();

  boolean isTokenized();

  boolean hasPositions();

  Analyzer searchAnalyzer();

  Analyzer searchQuoteAnalyzer();

  /** Stock's {@code fuzzy} query on this field, with two edits at most. */
  Query stockFuzzy(String value, int edits, FuzzyOptions options, @Nullable RewriteMethod rewrite);

  /** Whether its terms are words that can be walked. */
  default boolean holdsWords() {
    return (isTextOrKeyword() || type().equals("search_as_you_type")) && hasTerms();
  }
}
