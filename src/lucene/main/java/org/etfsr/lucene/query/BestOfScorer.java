package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.CompatScorer;

/** The best score among term scorers. Each skips its own blocks that cannot compete. */
public class BestOfScorer extends CompatScorer {
  /** Up to so many, a scan of all scorers is faster than a heap of them. */
  private static final int MAX_SCORERS = 16;

  final Scorer[] scorers;
  private final DocIdSetIterator[] iterators;

  /** Where each scorer stands. */
  final int[] docs;

  private final DocIdSetIterator union =
      new DocIdSetIterator() {
        @Override
        public int docID() {
          return doc;
        }

        @Override
        public int nextDoc() throws IOException {
          return moveTo(doc + 1);
        }

        @Override
        public int advance(int target) throws IOException {
          return moveTo(target);
        }

        @Override
        public long cost() {
          return Arrays.stream(iterators).mapToLong(DocIdSetIterator::cost).sum();
        }
      };

  int doc = -1;
  float minScore;

  public BestOfScorer(Weight weight, List<Scorer> scorers) {
    super(weight);
    this.scorers = scorers.toArray(Scorer[]::new);
    iterators = new DocIdSetIterator[scorers.size()];
    Arrays.setAll(iterators, i -> this.scorers[i].iterator());
    docs = new int[scorers.size()];
    Arrays.fill(docs, -1);
  }

  /** Many scorers become a tree, in which a scan passes over whole branches. */
  static Scorer of(Weight weight, List<Scorer> scorers) {
    if (scorers.size() <= MAX_SCORERS) {
      return scorers.size() == 1 ? scorers.getFirst() : Compat.bestOf(weight, scorers);
    }
    List<Scorer> branches = new ArrayList<>();
    for (int from = 0; from < scorers.size(); from += MAX_SCORERS) {
      branches.add(of(weight, scorers.subList(from, Math.min(scorers.size(), from + MAX_SCORERS))));
    }
    return of(weight, branches);
  }

  final int moveTo(int target) throws IOException {
    // A document whose best term was skipped must not come out with the score of a lesser one.
    for (int from = target; ; from = doc + 1) {
      int first = DocIdSetIterator.NO_MORE_DOCS;
      for (int i = 0; i < docs.length; i++) {
        if (docs[i] < from) {
          docs[i] = docs[i] + 1 == from ? iterators[i].nextDoc() : iterators[i].advance(from);
        }
        first = Math.min(first, docs[i]);
      }
      doc = first;
      if (minScore == 0 || doc == DocIdSetIterator.NO_MORE_DOCS || score() >= minScore) {
        return doc;
      }
    }
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public DocIdSetIterator iterator() {
    return union;
  }

  @Override
  public float score() throws IOException {
    float best = 0;
    for (int i = 0; i < docs.length; i++) {
      if (docs[i] == doc) {
        best = Math.max(best, scorers[i].score());
      }
    }
    return best;
  }

  @Override
  public int advanceShallow(int target) throws IOException {
    int upTo = DocIdSetIterator.NO_MORE_DOCS;
    for (int i = 0; i < docs.length; i++) {
      if (docs[i] != DocIdSetIterator.NO_MORE_DOCS) {
        upTo = Math.min(upTo, scorers[i].advanceShallow(Math.max(target, docs[i])));
      }
    }
    return upTo;
  }

  @Override
  public float getMaxScore(int upTo) throws IOException {
    float best = 0;
    for (int i = 0; i < docs.length; i++) {
      if (docs[i] <= upTo && docs[i] != DocIdSetIterator.NO_MORE_DOCS) {
        best = Math.max(best, scorers[i].getMaxScore(upTo));
      }
    }
    return best;
  }

  @Override
  public void setMinCompetitiveScore(float minScore) throws IOException {
    this.minScore = minScore;
    for (Scorer scorer : scorers) {
      scorer.setMinCompetitiveScore(minScore);
    }
  }
}
