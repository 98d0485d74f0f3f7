package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Tells whether a reader shows any document of a term. */
public final class TermVisibility {
  private static final int DOCUMENTS_PER_POLL = 1 << 14;

  private TermVisibility() {}

  /**
   * Whether a wrapper hides documents, as document-level security does. Unlike a reader with mere
   * deletions, such a one must not offer a cache key. The terms of its hidden documents are kept
   * out of queries, whose descriptions would show them.
   */
  public static boolean isRestricted(LeafReader reader) {
    return reader.getReaderCacheHelper() == null && reader.getLiveDocs() != null;
  }

  /** The documents shown. Unless the count must be exact, those that are only deleted count too. */
  static long documents(IndexReader reader, boolean exact) {
    long documents = 0;
    for (LeafReaderContext context : reader.leaves()) {
      LeafReader leaf = context.reader();
      Bits live = leaf.getLiveDocs();
      if (live == null || !isRestricted(leaf)) {
        documents += exact ? leaf.numDocs() : leaf.maxDoc();
      } else {
        // OpenSearch's security plugin counts hidden documents in numDocs.
        documents +=
            live instanceof FixedBitSet bits
                ? bits.cardinality()
                : IntStream.range(0, leaf.maxDoc()).filter(live::get).count();
      }
    }
    return documents;
  }

  static boolean hasDeletions(@Nullable LeafReaderContext leaf) {
    return leaf != null && leaf.reader().getLiveDocs() != null;
  }

  /**
   * The first document from this one on that may be shown. Postings can skip to it, so that a
   * narrow filter costs only as much as its own documents.
   */
  static int nextShown(@Nullable Bits shown, int doc) {
    return shown instanceof FixedBitSet bits && doc < bits.length() ? bits.nextSetBit(doc) : doc;
  }

  /** For the term that {@code terms} is on. */
  static boolean hasLiveDocument(@Nullable LeafReaderContext leaf, TermsEnum terms, Runnable poll)
      throws IOException {
    Bits live = leaf == null ? null : leaf.reader().getLiveDocs();
    if (live == null) {
      return true;
    }
    PostingsEnum docs = terms.postings(null, PostingsEnum.NONE);
    for (int seen = 1;
        docs.advance(nextShown(live, docs.docID() + 1)) != DocIdSetIterator.NO_MORE_DOCS;
        seen++) {
      if (seen % DOCUMENTS_PER_POLL == 0) {
        poll.run();
      }
      if (live.get(docs.docID())) {
        return true;
      }
    }
    return false;
  }
}
