package org.etfsr.lucene.index;

import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.Query;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.request.SharedCounts;
import org.jspecify.annotations.Nullable;

/**
 * How one clause may read an index.
 *
 * @param filter only its documents judge a text
 * @param roots the top-level documents, if the index has nested ones
 */
public record IndexAccess(
    AutomatonCache cache, @Nullable Query filter, @Nullable Query roots, SharedCounts shared) {
  public static IndexAccess of(AutomatonCache cache, @Nullable Query filter) {
    return new IndexAccess(cache, filter, null, SharedCounts.NONE);
  }

  public IndexAccess withoutFilter() {
    return new IndexAccess(cache, null, roots, shared);
  }

  /** The filter is not run where it could tell something of a hidden document. */
  public FilteredDocuments documents(IndexReader reader) {
    return new FilteredDocuments(reader, shared.isBlind() ? null : filter, roots, cache.limits());
  }

  FieldSearch search(IndexReader reader, String field, TypoPolicy policy) throws IOException {
    return new FieldSearch(reader, field, cache, policy.walk().maxSteps(), shared);
  }
}
