package org.etfsr.lucene.index;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.TermsWalk;
import org.jspecify.annotations.Nullable;

/** A cursor over the matching terms of one segment, in term order. */
public interface MatchingTerms {
  /** Moves to the next match and returns it, or null at the end. */
  @Nullable BytesRef next() throws IOException;

  int edits();

  default int docFreq() throws IOException {
    return terms().docFreq();
  }

  /** Positioned on the current match. */
  TermsEnum terms() throws IOException;

  /** Lowers the edit budget for the terms to come. */
  void tighten(int maxEdits);

  /** The direct path: the walk drives the term dictionary. */
  static MatchingTerms walking(Terms source, SearchInput needle, int budget, StepBudget steps)
      throws IOException {
    TermsEnum terms = source.iterator();
    TermsWalk walk = new TermsWalk(terms, needle, budget, steps);
    return new MatchingTerms() {
      @Override
      public @Nullable BytesRef next() throws IOException {
        return walk.next();
      }

      @Override
      public int edits() {
        return walk.edits();
      }

      @Override
      public TermsEnum terms() {
        return terms;
      }

      @Override
      public void tighten(int maxEdits) {
        walk.tighten(maxEdits);
      }
    };
  }
}
