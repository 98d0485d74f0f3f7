package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;
import org.etfsr.lucene.AutomatonCache;
import org.jspecify.annotations.Nullable;

/**
 * Counts how often two terms of one field are near each other. A segment's {@link PairTable}
 * answers where it can, and its postings give the same answer elsewhere. Not thread-safe.
 */
final class PairCounts {
  private final List<Segment> segments = new ArrayList<>();

  /** The reader shows the documents to count. It has the same segments as that of the search. */
  PairCounts(FieldSearch search, IndexReader reader, AutomatonCache cache) throws IOException {
    for (FieldSearch.Segment field : search.segments) {
      LeafReader leaf = reader.leaves().get(Objects.requireNonNull(field.leaf()).ord).reader();
      // That two words share a hidden document is a secret, while a deleted one does no harm.
      Bits shown = TermVisibility.isRestricted(leaf) ? leaf.getLiveDocs() : null;
      PairTable table = shown == null ? cache.pairs(leaf, search.field(), field.terms()) : null;
      segments.add(new Segment(field, shown, table));
    }
  }

  PairCount count(String first, String second, int distance) throws IOException {
    BytesRef one = new BytesRef(first);
    BytesRef other = new BytesRef(second);
    PairCount sum = PairCount.NONE;
    for (int i = 0; i < segments.size() && sum.near() < PairCount.CAP; i++) {
      sum = sum.plus(segments.get(i).count(one, other, distance));
    }
    return sum;
  }

  private static final class Segment {
    private final FieldSearch.Segment field;
    private final @Nullable Bits shown;
    private final @Nullable PairTable table;
    private @Nullable PostingsEnum first;
    private @Nullable PostingsEnum second;
    private int[] positions = {};

    Segment(FieldSearch.Segment field, @Nullable Bits shown, @Nullable PairTable table) {
      this.field = field;
      this.shown = shown;
      this.table = table;
    }

    PairCount count(BytesRef one, BytesRef other, int distance) throws IOException {
      PairCount listed = table == null ? null : table.count(one, other, distance);
      if (listed != null) {
        return listed;
      }
      CountedLexicon lexicon = field.lexicon();
      if (lexicon != null && (lexicon.count(one) == 0 || lexicon.count(other) == 0)) {
        return PairCount.NONE;
      }
      // Opening the terms also lets a timeout or a cancellation stop the work.
      TermsEnum terms = field.terms().iterator();
      if (!terms.seekExact(one)) {
        return PairCount.NONE;
      }
      first = terms.postings(first, PostingsEnum.POSITIONS);
      if (!terms.seekExact(other)) {
        return PairCount.NONE;
      }
      second = terms.postings(second, PostingsEnum.POSITIONS);
      DocIdSetIterator both = ConjunctionUtils.intersectIterators(List.of(first, second));
      // Without positions, sharing a document is all that can be known.
      PairCount unplaced = one.equals(other) ? PairCount.NONE : new PairCount(1, 1);
      PairCount sum = PairCount.NONE;
      while (sum.near() < PairCount.CAP
          && both.advance(TermVisibility.nextShown(shown, both.docID() + 1))
              != DocIdSetIterator.NO_MORE_DOCS) {
        if (shown == null || shown.get(both.docID())) {
          sum =
              sum.plus(
                  field.terms().hasPositions() ? inDocument(first, second, distance) : unplaced);
        }
      }
      return sum;
    }

    private PairCount inDocument(PostingsEnum one, PostingsEnum other, int distance)
        throws IOException {
      int size = one.freq();
      positions = ArrayUtil.grow(positions, size);
      for (int i = 0; i < size; i++) {
        positions[i] = one.nextPosition();
      }
      int near = 0;
      for (int left = other.freq(), from = 0; left > 0; left--) {
        int position = other.nextPosition();
        while (from < size && position - positions[from] > Pair.WINDOW) {
          from++;
        }
        for (int i = from; i < size && positions[i] - position <= Pair.WINDOW; i++) {
          int offset = position - positions[i];
          if (offset == distance && distance <= Pair.MAX_DISTANCE) {
            return new PairCount(1, 1);
          }
          near = offset == 0 ? near : 1;
        }
      }
      return new PairCount(near, distance > Pair.MAX_DISTANCE ? near : 0);
    }
  }
}
