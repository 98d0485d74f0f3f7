package org.etfsr.lucene.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FilteredDocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.etfsr.walk.StepBudget;
import org.jspecify.annotations.Nullable;

/** Counts words in one segment's fields, through its deletions and a filter. Not thread-safe. */
final class LiveSegment {

  /** Reading a frequent word's postings counts as so many documents, towards the next poll. */
  private static final int STEPS_PER_WORD = 128;

  final int maxDoc;

  /** Null if no document is hidden. */
  final @Nullable Bits visible;

  private final List<TermsEnum> fields = new ArrayList<>();
  private final List<FieldSearch.Segment> present;
  private final StepBudget polls;

  /** Readers of postings are costly to make, so each search for documents uses these again. */
  private final List<WordDocs> conjuncts = new ArrayList<>();

  LiveSegment(List<FieldSearch.Segment> present, int maxDoc, @Nullable Bits visible)
      throws IOException {
    this.present = present;
    this.maxDoc = maxDoc;
    this.visible = visible;
    for (FieldSearch.Segment field : present) {
      fields.add(field.terms().iterator());
    }
    polls = FieldSearch.steps(present.getFirst().terms(), Long.MAX_VALUE);
  }

  /** The documents that hold every one of the words, counted up to a limit. */
  int count(Collection<String> words, int limit) throws IOException {
    if (visible == null && words.size() == 1 && fields.size() == 1) {
      return fields.getFirst().seekExact(new BytesRef(words.iterator().next()))
          ? Math.min(limit, fields.getFirst().docFreq())
          : 0;
    }
    DocIdSetIterator docs = holding(words);
    int count = 0;
    while (count < limit && docs.nextDoc() != NO_MORE_DOCS) {
      count++;
    }
    return count;
  }

  /** The visible documents that hold every one of the words, until the next call or count. */
  DocIdSetIterator holding(Collection<String> words) throws IOException {
    List<DocIdSetIterator> all = new ArrayList<>();
    for (String word : words) {
      if (all.size() == conjuncts.size()) {
        conjuncts.add(newReader(PostingsEnum.NONE));
      }
      all.add(conjuncts.get(all.size()).of(word));
      if (all.getLast().cost() == 0) {
        return DocIdSetIterator.empty();
      }
    }
    if (visible instanceof FixedBitSet filter) {
      all.add(new BitSetIterator(filter, filter.approximateCardinality()));
    }
    return new FilteredDocIdSetIterator(
        all.size() == 1 ? all.getFirst() : ConjunctionUtils.intersectIterators(all)) {
      @Override
      protected boolean match(int doc) {
        return shows(doc);
      }
    };
  }

  /** Null for several fields, and where there is no room to keep it. */
  @Nullable WordsByDocument wordsByDocument() throws IOException {
    return present.size() == 1
        ? WordsByDocument.of(present.getFirst(), maxDoc, () -> polls.take(STEPS_PER_WORD))
        : null;
  }

  WordDocs newReader(int flags) {
    return new WordDocs(fields, flags);
  }

  /** Lets a timeout or a cancellation stop the work. */
  void poll() {
    polls.take(1);
  }

  private boolean shows(int doc) {
    poll();
    return visible == null || visible.get(doc);
  }
}
