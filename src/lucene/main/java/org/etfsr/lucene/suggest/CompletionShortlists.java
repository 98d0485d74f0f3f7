package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;
import org.etfsr.correct.TypoPolicy;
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

  /** For each option, so many of the matches at most are checked against all earlier words. */
  private static final int CHECKS_PER_OPTION = 8;

  /** The earlier words whose pair counts choose what is checked. */
  private static final int NEAREST = 3;

  /**
   * A match, with how often it is near the last earlier word, and at least near each of the
   * nearest.
   */
  private record Follower(Frequent match, PairCount last, long nearAll) {
    /** It is taken to be placed as often among these documents as among all that it is near in. */
    long weight(long together) {
      double placed =
          (double) together * (double) last.placed() / (double) Math.max(1, last.near());
      return together + Math.round(ContextCompletions.PLACED_WEIGHT * placed);
    }
  }

  private static final Comparator<Follower> LIKELIEST_FIRST =
      Comparator.<Follower>comparingLong(it -> it.weight(it.nearAll))
          .thenComparingLong(it -> it.weight(it.last.near()))
          .thenComparingLong(it -> it.match.docFreq())
          .reversed();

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
    Set<String> seen = new HashSet<>(earlier.terms());
    Map<String, Long> weights = new TreeMap<>();
    for (int edits = 0; edits <= policy.editsFor(typed, true) && weights.size() < size; edits++) {
      SearchInput needle = policy.needle(typed, edits, true, false);
      List<Follower> ranked = followers(needle, earlier.terms(), distance, seen);
      for (Follower it : ranked.subList(0, Math.min(ranked.size(), CHECKS_PER_OPTION * size))) {
        String word = it.match.word();
        long together =
            weights.size() < Math.max(size, shardSize / 3)
                ? live.hits(plus(earlier.terms(), word))
                : 0;
        if (together > 0) {
          weights.put(word, it.weight(together));
          followers.putIfAbsent(word, candidate(word, edits, live.pricer(needle)));
        }
      }
    }
    return new ContextCompletions(earlier, live.hits(earlier.terms()), weights);
  }

  private static List<String> plus(List<String> words, String last) {
    return Stream.concat(words.stream(), Stream.of(last)).toList();
  }

  /** The frequent matches that are not yet seen, ranked by their pair counts. */
  private List<Follower> followers(
      SearchInput needle, List<String> earlier, int distance, Set<String> seen) throws IOException {
    List<Follower> all = new ArrayList<>();
    for (int limit = Math.max(FIRST_MATCHES, shardSize); ; limit *= WIDENING) {
      List<Frequent> matches = live.mostFrequent(needle, limit);
      for (Frequent match : matches) {
        if (seen.add(match.word())) {
          PairCount last = live.count(new Pair(earlier.getLast(), match.word(), distance));
          long nearAll = last.near();
          for (int i = Math.max(0, earlier.size() - NEAREST);
              i < earlier.size() - 1 && nearAll > 0;
              i++) {
            nearAll =
                Math.min(nearAll, live.count(new Pair(earlier.get(i), match.word(), 1)).near());
          }
          all.add(new Follower(match, last, nearAll));
        }
      }
      long rarest = matches.stream().mapToLong(Frequent::docFreq).min().orElse(0);
      long following = all.stream().filter(it -> it.nearAll > 0 && it.last.placed() > 0).count();
      // No rarer word can pass those that are already placed as often as it occurs.
      long unbeatable =
          all.stream().filter(it -> Math.min(it.nearAll, it.last.placed()) >= rarest).count();
      if (matches.size() < limit
          || 2 * unbeatable >= size
          || limit >= (following < size && needle.maxEdits() == 0 ? MAX_MATCHES : USUAL_MATCHES)) {
        all.sort(LIKELIEST_FIRST);
        return all;
      }
    }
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
      // Every term matches before the first letter, and a narrow filter may never show enough.
      boolean tooMany = typed.isEmpty() && limit >= USUAL_MATCHES;
      if (matches.size() < limit || tooMany || visible.size() >= Math.max(size, shardSize / 2)) {
        return matches.size() < limit;
      }
    }
  }
}
