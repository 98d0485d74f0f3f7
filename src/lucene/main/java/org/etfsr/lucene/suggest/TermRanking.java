package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.etfsr.correct.Candidate;
import org.etfsr.lucene.request.Wire;
import org.etfsr.lucene.suggest.SuggestEntry.Option;
import org.etfsr.lucene.suggest.TermSuggester.Mode;
import org.etfsr.lucene.suggest.TermSuggester.Sort;

/** The options of a term suggester that need the counts of all shards. */
record TermRanking(
    int size, Mode mode, Sort sort, float minDocFreq, float maxTermFreq, float frequencyWeight) {

  /** An indexed word passes for a typo of one that is this much more frequent, for each edit. */
  private static final double RARE_RATIO = 50;

  /**
   * What a shard reports: its likeliest candidates, and its most frequent, which are the ones that
   * survive a demand for frequency.
   */
  List<Candidate> shortlist(List<Candidate> candidates, int shardSize) {
    if (candidates.size() <= shardSize) {
      return candidates;
    }
    candidates.sort(order(sort));
    List<Candidate> kept = new ArrayList<>(candidates.subList(0, shardSize));
    candidates.stream()
        .skip(shardSize)
        .sorted(order(Sort.FREQUENCY))
        .limit(size)
        .forEach(kept::add);
    return kept;
  }

  List<Option> rank(TermFigures.Word word, long documents) {
    if (word.count() > Math.ceil(inDocuments(maxTermFreq, documents))) {
      return List.of();
    }
    double least = Math.floor(inDocuments(minDocFreq, documents));
    Comparator<Candidate> order = order(sort);
    List<Candidate> best = new ArrayList<>();
    for (Candidate candidate : word.candidates()) {
      if (candidate.count() >= least && isOffered(candidate, word.count())) {
        best.add(candidate);
      }
    }
    best.sort(order);
    double rarity = frequencyWeight * Math.log((double) documents);
    List<Option> options = new ArrayList<>();
    for (Candidate it : best.subList(0, Math.min(size, best.size()))) {
      float score = SuggestEntry.score(it.cost(frequencyWeight) + rarity);
      options.add(new Option(it.word(), null, score, it.count(), it.edits()));
    }
    return List.copyOf(options);
  }

  private static float inDocuments(float shareOrCount, long documents) {
    return shareOrCount < 1 ? shareOrCount * documents : shareOrCount;
  }

  private boolean isOffered(Candidate candidate, long typedCount) {
    return typedCount == 0
        || switch (mode) {
          case MISSING -> false;
          case MISSING_OR_RARE ->
              candidate.count()
                  >= typedCount * Math.pow(RARE_RATIO, Math.max(1, candidate.edits()));
          case POPULAR -> candidate.count() > typedCount;
          case ALWAYS -> true;
        };
  }

  private Comparator<Candidate> order(Sort by) {
    Comparator<Candidate> likeliest = Candidate.likeliestFirst(frequencyWeight);
    return by == Sort.SCORE
        ? likeliest
        : Comparator.comparingLong(Candidate::count).reversed().thenComparing(likeliest);
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(size);
    out.writeString(mode.name());
    out.writeString(sort.name());
    Wire.writeFloat(out, minDocFreq);
    Wire.writeFloat(out, maxTermFreq);
    Wire.writeFloat(out, frequencyWeight);
  }

  static TermRanking read(DataInput in) throws IOException {
    return new TermRanking(
        in.readVInt(),
        Mode.valueOf(in.readString()),
        Sort.valueOf(in.readString()),
        Wire.readFloat(in),
        Wire.readFloat(in),
        Wire.readFloat(in));
  }
}
