package org.etfsr.lucene.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.etfsr.lucene.index.Expansion;

/**
 * The frequencies that a word's terms are scored with. A term counts as no rarer than any other of
 * its tier or of a lower one, or a rare typo would outscore the word itself.
 */
final class BlendedStatistics {
  /**
   * What a word shares with its other fields.
   *
   * @param fields those whose frequencies are blended, its own included
   * @param docFreqs by tier, the highest in any of those fields
   */
  record Scope(List<String> fields, Map<Integer, Integer> docFreqs) {}

  record Frequency(long documents, long occurrences) {
    static final Frequency NONE = new Frequency(0, 0);

    Frequency plus(SegmentTerm term) {
      return new Frequency(documents + term.docFreq(), occurrences + term.totalTermFreq());
    }

    Frequency max(Frequency other) {
      return new Frequency(
          Math.max(documents, other.documents), Math.max(occurrences, other.occurrences));
    }
  }

  private BlendedStatistics() {}

  /** A frequency for each tier, up to the highest that the query has a term in. */
  static List<Frequency> byTier(
      ExpandedQuery query, List<List<SegmentTerm>> byLeaf, IndexSearcher searcher)
      throws IOException {
    Frequency[] own = new Frequency[query.expansions.size()];
    Arrays.fill(own, Frequency.NONE);
    for (List<SegmentTerm> present : byLeaf) {
      present.forEach(it -> own[it.index()] = own[it.index()].plus(it));
    }
    List<Frequency> byTier = new ArrayList<>();
    for (int i = 0; i < own.length; i++) {
      Expansion term = query.expansions.get(i);
      while (byTier.size() <= term.tier()) {
        byTier.add(Frequency.NONE);
      }
      Frequency all =
          own[i].documents > 0
              ? inAllShards(new Term(query.word.field(), term.term()), own[i], searcher)
              : term.isOfAllShards()
                  ? new Frequency(term.docFreq(), term.docFreq())
                  : Frequency.NONE;
      byTier.set(term.tier(), byTier.get(term.tier()).max(all));
    }
    Frequency highest = Frequency.NONE;
    for (int tier = 0; tier < byTier.size(); tier++) {
      int inAnyField = query.scope.docFreqs.getOrDefault(tier, 0);
      highest = highest.max(byTier.get(tier)).max(new Frequency(inAnyField, 0));
      byTier.set(tier, highest);
    }
    return byTier;
  }

  /** A searcher without other shards' statistics gives back its arguments. */
  private static Frequency inAllShards(Term term, Frequency own, IndexSearcher searcher)
      throws IOException {
    TermStatistics all = searcher.termStatistics(term, (int) own.documents, own.occurrences);
    return new Frequency(all.docFreq(), all.totalTermFreq());
  }
}
