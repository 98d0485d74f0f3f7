package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;
import org.etfsr.lucene.ProbeSearch;
import org.etfsr.walk.StepBudget;

/** The completions of a phrase's last word that share a document with its other words. */
final class PhraseCompletions {
  /** Each needs a reader of positions. Past this, the most frequent are kept. */
  static final int MAX_TERMS = 4096;

  private PhraseCompletions() {}

  static List<BytesRef> beside(
      Query others, IndexSearcher searcher, String field, String prefix, StepBudget steps)
      throws IOException {
    IndexSearcher plain = ProbeSearch.beside(searcher);
    Weight weight = plain.createWeight(plain.rewrite(others), ScoreMode.COMPLETE_NO_SCORES, 1);
    Map<BytesRef, Integer> docFreqs = new HashMap<>();
    for (LeafReaderContext leaf : plain.getLeafContexts()) {
      Scorer scorer = weight.scorer(leaf);
      if (scorer != null) {
        FixedBitSet docs = new FixedBitSet(leaf.reader().maxDoc());
        Bits live = leaf.reader().getLiveDocs();
        DocIdSetIterator found = scorer.iterator();
        while (found.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          if (live == null || live.get(found.docID())) {
            docs.set(found.docID());
          }
        }
        collect(
            Terms.getTerms(leaf.reader(), field).iterator(),
            new BytesRef(prefix),
            docs,
            docFreqs,
            steps);
      }
    }
    return docFreqs.entrySet().stream()
        .sorted(
            Map.Entry.<BytesRef, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MAX_TERMS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static void collect(
      TermsEnum terms,
      BytesRef prefix,
      FixedBitSet docs,
      Map<BytesRef, Integer> docFreqs,
      StepBudget steps)
      throws IOException {
    PostingsEnum postings = null;
    BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
    for (; term != null && StringHelper.startsWith(term, prefix); term = terms.next()) {
      steps.take(1);
      postings = terms.postings(postings, PostingsEnum.NONE);
      if (intersects(postings, docs)) {
        steps.keepWord(term.length);
        docFreqs.merge(BytesRef.deepCopyOf(term), terms.docFreq(), Integer::sum);
      }
    }
  }

  private static boolean intersects(PostingsEnum postings, FixedBitSet docs) throws IOException {
    int doc = postings.nextDoc();
    while (doc != DocIdSetIterator.NO_MORE_DOCS && !docs.get(doc)) {
      doc = postings.nextDoc();
    }
    return doc != DocIdSetIterator.NO_MORE_DOCS;
  }
}
