package org.etfsr.lucene.index;

import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.etfsr.Internal;
import org.etfsr.correct.Candidate;
import org.etfsr.walk.WordHit;

/**
 * A term that a word stands for.
 *
 * @param tier its edits; one more under an error model unless it is just what was typed, which must
 *     outrank the terms that free rules reach
 * @param leaves a bit for each segment that holds it in the reader that it came from, modulo 64.
 *     Hidden documents count: the query cache shares a segment's matches among all users
 * @param weight the share of its score that it earns
 * @param relation how it was reached, unless by edits alone; for explanations
 */
@Internal
public record Expansion(
    BytesRef term, int edits, int tier, int docFreq, long leaves, float weight, String relation) {
  public static final Comparator<Expansion> BEST_FIRST = (a, b) -> a.compareRank(b.tier, b.docFreq);

  /** Negative if this ranks above a term with the given figures: closer, then more frequent. */
  int compareRank(int otherTier, int otherDocFreq) {
    return tier != otherTier ? tier - otherTier : otherDocFreq - docFreq;
  }

  /** A term that any segment may hold, or only another shard. */
  static Expansion ofAllShards(Candidate term) {
    return new Expansion(
        new BytesRef(term.word()),
        term.edits(),
        0,
        (int) Math.min(Integer.MAX_VALUE, term.count()),
        -1,
        1,
        "");
  }

  public boolean isOfAllShards() {
    return leaves == -1;
  }

  Candidate toCandidate() {
    return new Candidate(term.utf8ToString(), edits, 0, docFreq);
  }

  public Expansion withWeight(double newWeight) {
    return new Expansion(term, edits, tier, docFreq, leaves, (float) newWeight, relation);
  }

  /** This term, reached some other way than by edits. */
  public Expansion as(String how, int newEdits, int newTier, double newWeight) {
    return new Expansion(term, newEdits, newTier, docFreq, leaves, (float) newWeight, how);
  }

  /** The better of two ways to one term, by tier and by weight. */
  public Expansion orElse(Expansion other) {
    return (other.tier < tier ? other : this).withWeight(Math.max(weight, other.weight));
  }

  public static List<WordHit> hits(List<Expansion> expansions) {
    return expansions.stream()
        .map(it -> new WordHit(it.term, UnicodeUtil.codePointCount(it.term), it.edits))
        .toList();
  }
}
