package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The documents of a segment that hold a word in any of some fields, hidden ones included. */
final class WordDocs extends DocIdSetIterator {
  private final List<TermsEnum> fields;
  private final int flags;

  /** By field; null where the word is missing. */
  private final @Nullable PostingsEnum[] postings;

  /** A reader of postings is costly to make, so each field's is kept for the next word. */
  private final @Nullable PostingsEnum[] spare;

  private int doc = -1;
  private long cost;

  WordDocs(List<TermsEnum> fields, int flags) {
    this.fields = fields;
    this.flags = flags;
    postings = new PostingsEnum[fields.size()];
    spare = new PostingsEnum[fields.size()];
  }

  /** Moves to before the first document of a word. */
  WordDocs of(String word) throws IOException {
    BytesRef term = new BytesRef(word);
    doc = -1;
    cost = 0;
    for (int i = 0; i < postings.length; i++) {
      postings[i] = null;
      if (fields.get(i).seekExact(term)) {
        cost += fields.get(i).docFreq();
        spare[i] = fields.get(i).postings(spare[i], flags);
        postings[i] = spare[i];
      }
    }
    return this;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    doc = NO_MORE_DOCS;
    for (PostingsEnum field : postings) {
      if (field != null) {
        int at = field.docID();
        doc =
            Math.min(
                doc,
                at >= target ? at : at + 1 == target ? field.nextDoc() : field.advance(target));
      }
    }
    return doc;
  }

  @Override
  public long cost() {
    return cost;
  }

  /**
   * Whether another word stands at this distance after this one, in the document that both are on.
   */
  boolean precedes(WordDocs other, int distance) throws IOException {
    for (int i = 0; i < postings.length; i++) {
      PostingsEnum first = postings[i];
      PostingsEnum second = other.postings[i];
      if (first != null
          && second != null
          && first.docID() == doc
          && second.docID() == doc
          && precedes(first, second, distance)) {
        return true;
      }
    }
    return false;
  }

  private static boolean precedes(PostingsEnum first, PostingsEnum second, int distance)
      throws IOException {
    int secondLeft = second.freq();
    long position = -1;
    for (int left = first.freq(); left > 0; left--) {
      int at = first.nextPosition();
      // Without positions, sharing the document is all that can be known.
      if (at < 0) {
        return true;
      }
      for (; position < (long) at + distance && secondLeft > 0; secondLeft--) {
        position = second.nextPosition();
      }
      if (position <= (long) at + distance) {
        return position == (long) at + distance;
      }
    }
    return false;
  }
}
