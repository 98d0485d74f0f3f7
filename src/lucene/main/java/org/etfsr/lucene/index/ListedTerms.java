package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.etfsr.walk.WordHit;
import org.jspecify.annotations.Nullable;

/** Those of a sorted list of words that a segment holds. */
public final class ListedTerms implements MatchingTerms {
  private final TermsEnum terms;
  private final Iterator<WordHit> hits;
  private int maxEdits = Integer.MAX_VALUE;
  private int edits;

  public ListedTerms(TermsEnum terms, List<WordHit> hits) {
    this.terms = terms;
    this.hits = hits.iterator();
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    while (hits.hasNext()) {
      WordHit hit = hits.next();
      if (hit.edits() <= maxEdits && terms.seekExact(hit.word())) {
        edits = hit.edits();
        return hit.word();
      }
    }
    return null;
  }

  @Override
  public int edits() {
    return edits;
  }

  @Override
  public TermsEnum terms() {
    return terms;
  }

  @Override
  public void tighten(int maxEdits) {
    this.maxEdits = maxEdits;
  }
}
