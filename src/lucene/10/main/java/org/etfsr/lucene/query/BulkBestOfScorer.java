package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Scores a window of documents a term at a time, for Lucene 10.3 and later. Earlier versions never
 * ask.
 */
public final class BulkBestOfScorer extends BestOfScorer {
  private static final int WINDOW = 2048;

  private final FixedBitSet windowDocs = new FixedBitSet(WINDOW);
  private float[] windowScores = {};

  public BulkBestOfScorer(Weight weight, List<Scorer> scorers) {
    super(weight, scorers);
  }

  @Override
  public void nextDocsAndScores(int upTo, @Nullable Bits live, DocAndFloatFeatureBuffer buffer)
      throws IOException {
    windowScores = windowScores.length == 0 ? new float[WINDOW] : windowScores;
    buffer.size = 0;
    while (buffer.size == 0 && doc < upTo) {
      int start = doc;
      int end = (int) Math.min(upTo, (long) start + WINDOW);
      for (int i = 0; i < docs.length; i++) {
        while (docs[i] < end) {
          scorers[i].nextDocsAndScores(end, live, buffer);
          addToWindow(buffer, start);
          docs[i] = scorers[i].docID();
        }
      }
      emptyWindow(buffer, start, end - start);
      moveTo(end);
    }
  }

  private void addToWindow(DocAndFloatFeatureBuffer term, int start) {
    for (int i = 0; i < term.size; i++) {
      int at = term.docs[i] - start;
      windowDocs.set(at);
      if (term.features[i] > windowScores[at]) {
        windowScores[at] = term.features[i];
      }
    }
  }

  private void emptyWindow(DocAndFloatFeatureBuffer buffer, int start, int length)
      throws IOException {
    buffer.growNoCopy(windowDocs.cardinality());
    buffer.size = 0;
    windowDocs.forEach(
        0,
        length,
        0,
        at -> {
          buffer.docs[buffer.size] = start + at;
          buffer.features[buffer.size] = windowScores[at];
          buffer.size += windowScores[at] >= minScore ? 1 : 0;
          windowScores[at] = 0;
        });
    windowDocs.clear();
  }
}
