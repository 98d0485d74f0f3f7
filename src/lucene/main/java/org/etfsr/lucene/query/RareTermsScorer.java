package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.ArrayUtil;
import org.etfsr.lucene.CompatScorer;
import org.jspecify.annotations.Nullable;

/**
 * The best score of several short postings lists, read and merged up front. Most expansions are
 * rare terms, for which setting up a scorer of their own costs more than all of their documents.
 */
final class RareTermsScorer extends CompatScorer {
  static final int MAX_DOC_FREQ = 128;

  private final int[] docs;
  private final float[] scores;
  private final int size;
  private final float maxScore;
  private int index = -1;
  private int doc = -1;

  private final DocIdSetIterator iterator =
      new DocIdSetIterator() {
        @Override
        public int docID() {
          return doc;
        }

        @Override
        public int nextDoc() {
          return moveTo(index + 1);
        }

        @Override
        public int advance(int target) {
          int found = Arrays.binarySearch(docs, Math.min(index + 1, size), size, target);
          return moveTo(found >= 0 ? found : -found - 1);
        }

        @Override
        public long cost() {
          return size;
        }
      };

  private RareTermsScorer(Weight weight, int[] docs, float[] scores, int size, float maxScore) {
    super(weight);
    this.docs = docs;
    this.scores = scores;
    this.size = size;
    this.maxScore = maxScore;
  }

  private int moveTo(int newIndex) {
    index = newIndex;
    doc = index < size ? docs[index] : DocIdSetIterator.NO_MORE_DOCS;
    return doc;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public DocIdSetIterator iterator() {
    return iterator;
  }

  @Override
  public float score() {
    return scores[index];
  }

  @Override
  public float getMaxScore(int upTo) {
    return maxScore;
  }

  static final class Builder {
    private final boolean needsScores;
    private final List<SimScorer> scorers = new ArrayList<>();
    private @Nullable PostingsEnum postings;

    /** A document in the high half, and in the low half its index into the other two. */
    private long[] entries = new long[8];

    private int[] freqs = new int[8];

    Builder(boolean needsScores) {
      this.needsScores = needsScores;
    }

    void add(TermsEnum term, SimScorer scorer) throws IOException {
      postings = term.postings(postings, needsScores ? PostingsEnum.FREQS : PostingsEnum.NONE);
      entries = ArrayUtil.grow(entries, scorers.size() + term.docFreq());
      freqs = ArrayUtil.grow(freqs, entries.length);
      while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        int entry = scorers.size();
        entries[entry] = (long) postings.docID() << Integer.SIZE | entry;
        freqs[entry] = needsScores ? postings.freq() : 1;
        scorers.add(scorer);
      }
    }

    RareTermsScorer build(Weight weight, @Nullable NumericDocValues norms) throws IOException {
      int count = scorers.size();
      Arrays.sort(entries, 0, count);
      int[] docs = new int[count];
      float[] scores = new float[count];
      int size = 0;
      long norm = 1;
      float maxScore = 0;
      for (int i = 0; i < count; i++) {
        int doc = (int) (entries[i] >>> Integer.SIZE);
        int entry = (int) entries[i];
        if (size == 0 || docs[size - 1] != doc) {
          docs[size++] = doc;
          norm = ExpandedWeight.norm(norms, doc);
        }
        float score = scorers.get(entry).score(freqs[entry], norm);
        scores[size - 1] = Math.max(scores[size - 1], score);
        maxScore = Math.max(maxScore, score);
      }
      return new RareTermsScorer(weight, docs, scores, size, maxScore);
    }
  }
}
