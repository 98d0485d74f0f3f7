package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.walk.LexiconSearch;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WordHit;
import org.jspecify.annotations.Nullable;

/**
 * What a walk found in a segment's own automaton. That also has the frequencies, so the term
 * dictionary, where a seek costs more than the walk's share for a term, is seldom opened.
 */
final class CompiledTerms implements MatchingTerms {
  /**
   * A walk's result, to be kept.
   *
   * @param docFreqs by hit; null if the hits are prefixes, or too many to be worth counting all
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(List<WordHit> hits, int @Nullable [] docFreqs) {
    private static final int MOST_COUNTED = 256;

    static Found by(SearchInput needle, int budget, CountedLexicon lexicon, StepBudget steps) {
      List<WordHit> hits =
          List.copyOf(LexiconSearch.find(lexicon.lexicon(), needle, budget, steps));
      if (needle.options().prefix() || hits.size() > MOST_COUNTED) {
        return new Found(hits, null);
      }
      int[] docFreqs = new int[hits.size()];
      Arrays.setAll(docFreqs, i -> lexicon.count(hits.get(i).word()));
      return new Found(hits, docFreqs);
    }

    long bytes() {
      long bytes = 0;
      for (WordHit hit : hits) {
        bytes += Memo.wordBytes(hit.word().length);
      }
      return bytes;
    }
  }

  private final Terms source;
  private final CountedLexicon lexicon;
  private final List<WordHit> hits;
  private final int @Nullable [] docFreqs;
  private int index = -1;
  private int maxEdits = Integer.MAX_VALUE;

  CompiledTerms(
      Terms source, CountedLexicon lexicon, List<WordHit> hits, int @Nullable [] docFreqs) {
    this.source = source;
    this.lexicon = lexicon;
    this.hits = hits;
    this.docFreqs = docFreqs;
  }

  @Override
  public @Nullable BytesRef next() {
    do {
      index++;
    } while (index < hits.size() && edits() > maxEdits);
    return index < hits.size() ? hits.get(index).word() : null;
  }

  @Override
  public int edits() {
    return hits.get(index).edits();
  }

  @Override
  public int docFreq() {
    return docFreqs != null ? docFreqs[index] : lexicon.count(hits.get(index).word());
  }

  @Override
  public TermsEnum terms() throws IOException {
    TermsEnum terms = source.iterator();
    boolean found = terms.seekExact(hits.get(index).word());
    assert found;
    return terms;
  }

  @Override
  public void tighten(int maxEdits) {
    this.maxEdits = maxEdits;
  }
}
