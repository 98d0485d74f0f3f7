package org.etfsr.lucene.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.Collection;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOFunction;
import org.etfsr.Internal;
import org.etfsr.lucene.index.TermVisibility;
import org.jspecify.annotations.Nullable;

/**
 * Lets a query tell a visitor the terms that it has on one reader. Elasticsearch's default
 * highlighter needs this in nested queries, beside kNN and without {@code require_field_match},
 * where it never rewrites a query.
 */
@Internal
public final class VisitedReader {
  public static final VisitedReader NONE = new VisitedReader(null);

  /** What a query matches: these terms, and all that start with these prefixes. */
  public record Matched(Collection<BytesRef> terms, Collection<BytesRef> prefixes) {}

  /** A cached query may outlive the request. */
  private final WeakReference<IndexReader> reader;

  public VisitedReader(@Nullable IndexReader reader) {
    this.reader = new WeakReference<>(reader);
  }

  /** Null outside a host's request, and where a query is only validated or percolated. */
  public @Nullable IndexReader reader() {
    return reader.get();
  }

  /** The reader, if it hides documents. */
  public @Nullable IndexReader ifRestricted() {
    IndexReader open = reader.get();
    return open != null
            && open.leaves().stream().anyMatch(it -> TermVisibility.isRestricted(it.reader()))
        ? open
        : null;
  }

  /** Counts as one clause. The terms are looked for only if the visitor asks for them. */
  public void visit(
      Query query, String field, QueryVisitor visitor, IOFunction<IndexReader, Matched> expand) {
    IndexReader open = reader.get();
    if (open == null) {
      visitor.visitLeaf(query);
      return;
    }
    visitor.consumeTermsMatching(
        query,
        field,
        () -> {
          try {
            Matched matched = expand.apply(open);
            return RunAutomata.ofTerms(matched.terms.stream(), matched.prefixes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
