package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.BytesRef;
import org.etfsr.lucene.CompatWeight;
import org.etfsr.lucene.index.Expansion;
import org.jspecify.annotations.Nullable;

/** The weight of an {@link ExpandedQuery}. */
final class ExpandedWeight extends CompatWeight {
  private static final SimScorer NO_SCORE =
      new SimScorer() {
        @Override
        public float score(float freq, long norm) {
          return 0;
        }
      };

  private final ExpandedQuery query;
  private final String field;
  private final List<List<SegmentTerm>> byLeaf;
  private final ScoreMode scoreMode;
  private final SimScorer @Nullable [] simScorers;

  ExpandedWeight(
      ExpandedQuery query,
      List<List<SegmentTerm>> byLeaf,
      IndexSearcher searcher,
      ScoreMode scoreMode,
      float boost)
      throws IOException {
    super(query);
    this.query = query;
    field = query.word.field();
    this.byLeaf = byLeaf;
    this.scoreMode = scoreMode;
    simScorers =
        scoreMode.needsScores() ? EditScorer.byExpansion(query, byLeaf, searcher, boost) : null;
  }

  private SimScorer scorerOf(SegmentTerm term) {
    return simScorers == null ? NO_SCORE : simScorers[term.index()];
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext leaf) throws IOException {
    List<SegmentTerm> present = byLeaf.get(leaf.ord);
    if (present.isEmpty()) {
      return null;
    }
    return new ScorerSupplier() {
      private boolean topLevel;

      @Override
      public Scorer get(long leadCost) throws IOException {
        return scorer(leaf.reader(), present, topLevel);
      }

      @Override
      public long cost() {
        long cost = 0;
        for (SegmentTerm term : present) {
          cost += term.docFreq();
        }
        return cost;
      }

      @Override
      public void setTopLevelScoringClause() {
        topLevel = true;
      }
    };
  }

  private Scorer scorer(LeafReader reader, List<SegmentTerm> present, boolean topLevel)
      throws IOException {
    TermsEnum terms = Terms.getTerms(reader, field).iterator();
    List<Scorer> scorers = new ArrayList<>();
    RareTermsScorer.Builder rare = new RareTermsScorer.Builder(scoreMode.needsScores());
    for (SegmentTerm term : present) {
      term.position(terms);
      if (term.docFreq() <= RareTermsScorer.MAX_DOC_FREQ) {
        rare.add(terms, scorerOf(term));
        continue;
      }
      query.checkHeap(scorers.size());
      scorers.add(termScorer(reader, field, terms, scorerOf(term), scoreMode, topLevel));
    }
    if (scorers.size() < present.size()) {
      scorers.add(rare.build(this, norms(reader)));
    }
    return BestOfScorer.of(this, scorers);
  }

  private @Nullable NumericDocValues norms(LeafReader reader) throws IOException {
    return scoreMode.needsScores() ? reader.getNormValues(field) : null;
  }

  static long norm(@Nullable NumericDocValues norms, int doc) throws IOException {
    return norms != null && norms.advanceExact(doc) ? norms.longValue() : 1;
  }

  @Override
  public Explanation explain(LeafReaderContext leaf, int doc) throws IOException {
    TermsEnum terms = Terms.getTerms(leaf.reader(), field).iterator();
    long norm = norm(norms(leaf.reader()), doc);
    Explanation best = Explanation.noMatch("no matching term");
    for (SegmentTerm term : byLeaf.get(leaf.ord)) {
      term.position(terms);
      PostingsEnum postings = terms.postings(null, PostingsEnum.FREQS);
      if (postings.advance(doc) != doc) {
        continue;
      }
      Explanation freq = Explanation.match(postings.freq(), "freq, occurrences in the document");
      Explanation score = scorerOf(term).explain(freq, norm);
      if (!best.isMatch() || score.getValue().floatValue() > best.getValue().floatValue()) {
        best = Explanation.match(score.getValue(), describe(term.expansion()), score);
      }
    }
    return best;
  }

  private String describe(Expansion expansion) {
    return "best match for ["
        + query.word
        + "] is ["
        + expansion.term().utf8ToString()
        + (expansion.relation().isEmpty() ? "] at " : "], " + expansion.relation() + ", at ")
        + expansion.edits()
        + (expansion.edits() == 1 ? " edit" : " edits")
        + ", result of:";
  }

  @Override
  public @Nullable Matches matches(LeafReaderContext leaf, int doc) throws IOException {
    List<BytesRef> present =
        byLeaf.get(leaf.ord).stream().map(it -> it.expansion().term()).toList();
    return MatchesUtils.forField(
        field,
        () -> {
          Iterator<BytesRef> terms = present.iterator();
          return MatchesUtils.disjunction(
              leaf, doc, getQuery(), field, () -> terms.hasNext() ? terms.next() : null);
        });
  }

  @Override
  public boolean isCacheable(LeafReaderContext leaf) {
    return query.isSmall();
  }
}
