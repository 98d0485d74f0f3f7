package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.index.Expansion;

/** Scores one of a word's terms, as {@link Scoring} describes. */
public final class EditScorer extends SimScorer {
  /** Keeps a gap below the next tier that no rounding closes. */
  private static final float TIER_CEILING = 1.999f;

  final SimScorer similarity;
  private final Scoring scoring;
  final float penalty;
  final float weight;

  private EditScorer(SimScorer similarity, Scoring scoring, int tier, float penalty, float boost) {
    this.similarity = similarity;
    this.scoring = scoring;
    this.penalty = penalty;
    weight = scoring == Scoring.CLOSEST_FIRST ? Math.scalb(boost, -tier) : boost;
  }

  /** A scorer for each expansion that the reader holds. */
  static SimScorer[] byExpansion(
      ExpandedQuery query, List<List<SegmentTerm>> byLeaf, IndexSearcher searcher, float boost)
      throws IOException {
    SimScorer[] byTier = byTier(query, BlendedStatistics.byTier(query, byLeaf, searcher), searcher);
    SimScorer[] scorers = new SimScorer[query.expansions.size()];
    for (int i = 0; i < scorers.length; i++) {
      Expansion term = query.expansions.get(i);
      scorers[i] =
          Compat.inBulk(
              new EditScorer(
                  byTier[term.tier()], query.scoring, term.tier(), term.weight(), boost));
    }
    return scorers;
  }

  private static SimScorer[] byTier(
      ExpandedQuery query, List<BlendedStatistics.Frequency> blended, IndexSearcher searcher)
      throws IOException {
    SimScorer[] scorers = new SimScorer[blended.size()];
    CollectionStatistics collection = searcher.collectionStatistics(query.word.field());
    for (Expansion term : query.expansions) {
      BlendedStatistics.Frequency frequency = blended.get(term.tier());
      if (scorers[term.tier()] == null && collection != null && frequency.documents() > 0) {
        // Another field may have the word in more documents than have this field.
        long documents = Math.min(frequency.documents(), collection.docCount());
        TermStatistics statistics =
            new TermStatistics(
                query.word.bytes(), documents, Math.max(documents, frequency.occurrences()));
        scorers[term.tier()] = searcher.getSimilarity().scorer(1, collection, statistics);
      }
    }
    return scorers;
  }

  @Override
  public float score(float freq, long norm) {
    float score = penalty * similarity.score(freq, norm);
    return weight * (scoring == Scoring.CLOSEST_FIRST ? withinTier(score) : score);
  }

  /** Whether the score is the similarity's, times a constant. */
  public boolean isLinear() {
    return scoring != Scoring.CLOSEST_FIRST;
  }

  private static float withinTier(float score) {
    return Math.min(TIER_CEILING, 2 - 1 / (1 + score));
  }

  @Override
  public Explanation explain(Explanation freq, long norm) {
    Explanation score =
        Explanation.match(
            penalty * similarity.score(freq.getValue().floatValue(), norm),
            "product of:",
            Explanation.match(penalty, "what is left after the errors"),
            similarity.explain(freq, norm));
    if (scoring == Scoring.CLOSEST_FIRST) {
      score =
          Explanation.match(
              withinTier(score.getValue().floatValue()),
              "rank among equally close terms, computed as 2 - 1 / (1 + similarity) from:",
              score);
    }
    return Explanation.match(
        score(freq.getValue().floatValue(), norm),
        "product of:",
        Explanation.match(
            weight, scoring == Scoring.CLOSEST_FIRST ? "boost, halved for each edit" : "boost"),
        score);
  }
}
