package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.index.ContextDocs;
import org.etfsr.lucene.index.FrequentTerms.Frequent;
import org.etfsr.lucene.index.TermVocabulary;
import org.etfsr.walk.SearchInput;

/**
 * A shard's shortlists for an unfinished word. The term dictionary chooses them, by edits and then
 * by document frequency, and only their words are priced and counted.
 */
final class CompletionShortlists {
  private static final int WIDENING = 8;
  private static final int FIRST_MATCHES = 64;

  /** The most frequent matches that are looked for beside the earlier words. */
  private static final int MAX_MATCHES = 4096;

  /** The same with an edit, or once enough words are found that follow the last earlier one. */
  private static final int USUAL_MATCHES = 512;

  /** With no letter typed, every word is a match, so only so many documents are looked at. */
  private static final int NEXT_WORD_SAMPLE = 512;

  private final TermVocabulary live;
  private final String typed;
  private final TypoPolicy policy;
  private final int size;
  private final int shardSize;
  private final Map<String, Candidate> followers = new TreeMap<>();

  CompletionShortlists(
      TermVocabulary live, String typed, TypoPolicy policy, int size, int shardSize) {
    this.live = live;
    this.typed = typed;
    this.policy = policy;
    this.size = size;
    this.shardSize = shardSize;
  }

  /** The completions beside some earlier words. An edit is spent only to reach {@code size}. */
  ContextCompletions after(EarlierWords earlier, int distance) throws IOException {
    ContextDocs context =
        live.context(
            Set.copyOf(earlier.terms()), typed.isEmpty() ? NEXT_WORD_SAMPLE : Integer.MAX_VALUE);
    Set<String> seen = new HashSet<>(earlier.terms());
    Map<String, Long> weights = new TreeMap<>();
    for (int edits = 0; edits <= policy.editsFor(typed, true) && weights.size() < size; edits++) {
      SearchInput needle = policy.needle(typed, edits, true, false);
      CandidatePricer pricing = live.pricer(needle);
      int following = 0;
      for (int limit = Math.max(FIRST_MATCHES, shardSize); ; limit *= WIDENING) {
        List<Frequent> matches = live.mostFrequent(needle, limit);
        List<Map.Entry<String, Long>> held = new ArrayList<>();
        long rarest = Long.MAX_VALUE;
        for (Frequent match : matches) {
          String word = match.word();
          rarest = Math.min(rarest, match.docFreq());
          long together = seen.add(word) ? context.holding(word) : 0;
          if (together > 0) {
            held.add(Map.entry(word, together));
          }
        }
        held.sort(Map.Entry.<String, Long>comparingByValue().reversed());
        for (Map.Entry<String, Long> it : held.subList(0, Math.min(shardSize, held.size()))) {
          long placed = context.placing(earlier.terms().getLast(), distance, it.getKey());
          following += placed > 0 ? 1 : 0;
          weights.put(it.getKey(), it.getValue() + ContextCompletions.PLACED_WEIGHT * placed);
          followers.putIfAbsent(it.getKey(), candidate(it.getKey(), edits, pricing));
        }
        if (matches.size() < limit
            || limit >= (following < size && edits == 0 ? MAX_MATCHES : USUAL_MATCHES)
            || isSettled(weights, rarest)) {
          break;
        }
      }
    }
    return new ContextCompletions(earlier, context.documents(), weights);
  }

  /** Whether the first half of the list is out of reach of any word with at most this count. */
  private boolean isSettled(Map<String, Long> weights, long count) {
    return 2
                * weights.values().stream()
                    .filter(it -> it >= (1 + ContextCompletions.PLACED_WEIGHT) * count)
                    .count()
            >= size
        && weights.size() >= size;
  }

  private Candidate candidate(String word, int edits, CandidatePricer pricing) {
    long count = live.count(word);
    return new Candidate(word, edits, pricing.errorCost(word, edits) + live.handicap(word), count);
  }

  /**
   * The followers so far, and the likeliest completions in all documents, which another shard may
   * need.
   */
  List<Candidate> ofFields() throws IOException {
    Map<String, Candidate> visible = new HashMap<>();
    for (int edits = 0; edits <= policy.editsFor(typed, true); edits++) {
      // Edits after the first are spent only to reach the size.
      if (!addAll(edits, visible) || (edits > 0 && visible.size() >= size)) {
        break;
      }
    }
    Map<String, Candidate> all = new TreeMap<>(followers);
    visible.values().stream()
        .sorted(Candidate.likeliestFirst(policy.frequencyWeight()))
        .limit(shardSize)
        .forEach(it -> all.putIfAbsent(it.word(), it));

    return List.copyOf(all.values());
  }

  /**
   * Adds frequent matches until enough are visible, and returns whether it had to take them all.
   * Only then does a pass with more edits follow, so a word new to a pass has just its edits.
   */
  private boolean addAll(int edits, Map<String, Candidate> visible) throws IOException {
    SearchInput needle = policy.needle(typed, edits, true, false);
    CandidatePricer pricing = live.pricer(needle);
    // Deletions or a filter may hide the frequent words, and leave only rare ones.
    for (int limit = shardSize;
        ;
        limit = Math.clamp((long) WIDENING * limit, 1, Integer.MAX_VALUE)) {
      List<Frequent> matches = live.mostFrequent(needle, limit);
      for (Frequent match : matches) {
        String word = match.word();
        if (!visible.containsKey(word) && live.count(word) > 0) {
          visible.put(word, candidate(word, edits, pricing));
        }
      }
      if (matches.size() < limit || visible.size() >= Math.max(size, shardSize / 2)) {
        return matches.size() < limit;
      }
    }
  }
}
