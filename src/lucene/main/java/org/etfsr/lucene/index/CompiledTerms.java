package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.etfsr.automaton.CountedLexicon;
import org.etfsr.walk.WordHit;
import org.jspecify.annotations.Nullable;

/**
 * What a walk found in a segment's own automaton. That also has the frequencies, so the term
 * dictionary, where a seek costs more than the walk's share for a term, is seldom opened.
 */
final class CompiledTerms implements MatchingTerms {
  private final Terms source;
  private final CountedLexicon lexicon;
  private final List<WordHit> hits;

  private int index = -1;
  private int maxEdits = Integer.MAX_VALUE;

  CompiledTerms(Terms source, CountedLexicon lexicon, List<WordHit> hits) {
    this.source = source;
    this.lexicon = lexicon;
    this.hits = hits;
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
    return lexicon.count(hits.get(index).word());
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
