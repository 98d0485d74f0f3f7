package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.etfsr.lucene.index.Expansion;

/** An expansion, looked up in one segment. */
record SegmentTerm(
    int index, Expansion expansion, TermState state, int docFreq, long totalTermFreq) {
  /**
   * Looks up those that a segment holds.
   *
   * @param sameReader whether the expansions came from this segment's reader, and so know it
   */
  static List<SegmentTerm> lookUp(
      LeafReaderContext leaf, String field, List<Expansion> expansions, boolean sameReader)
      throws IOException {
    List<SegmentTerm> present = new ArrayList<>();
    TermsEnum terms = null;
    for (int index = 0; index < expansions.size(); index++) {
      Expansion expansion = expansions.get(index);
      if (sameReader && (expansion.leaves() & 1L << leaf.ord) == 0) {
        continue;
      }
      if (terms == null) {
        terms = Terms.getTerms(leaf.reader(), field).iterator();
      }
      if (terms.seekExact(expansion.term())) {
        present.add(
            new SegmentTerm(
                index, expansion, terms.termState(), terms.docFreq(), terms.totalTermFreq()));
      }
    }
    return present;
  }

  void position(TermsEnum terms) throws IOException {
    terms.seekExact(expansion.term(), state);
  }
}
