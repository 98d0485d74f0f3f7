package org.etfsr.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.etfsr.reading.IndexCounts.Pair;
import org.etfsr.reading.Reading.Kind;
import org.etfsr.reading.TextLattice.Path;

/**
 * Ranks the {@link Reading}s of a search in context, by how often their words occur together in the
 * index. Counting a pair of words reads postings, so only the readings that are close enough to the
 * best to overtake it take part. Not thread-safe.
 */
public final class SearchLattice {
  /** How far behind a reading may be on its own, and still win in context. */
  public static final double MARGIN = 8;

  /** The same if one document holds all typed words, which context then speaks for. */
  private static final double MARGIN_WITH_HIT = 4;

  /** The same for each further part of a split word, whose parts are each other's context. */
  private static final double MARGIN_PER_PART = 4;

  /** How much further behind a reading may be on one shard than on all. */
  private static final double MARGIN_FOR_OTHER_SHARDS = 3;

  /** The most readings from one word within that margin. */
  private static final int CONTENDERS = 8;

  /** A split that is further behind is found only where its parts stand side by side. */
  public static final double LOOSE_SPLIT = 4;

  private static final int WIDTH = 32;

  /** A reading of the whole search. */
  public record Choice(List<Reading> readings, double cost) {
    public List<String> terms() {
      return readings.stream().flatMap(it -> it.terms().stream()).toList();
    }

    public boolean isCorrection() {
      for (Reading it : readings) {
        if (it.isCorrection()) {
          return true;
        }
      }
      return false;
    }
  }

  /** A reading with its cost before any context, and how far that puts it behind the best. */
  private static final class Arc implements TextLattice.Arc {
    final Reading reading;
    final double cost;
    double behind;
    double regret;

    Arc(Reading reading, double cost) {
      this.reading = reading;
      this.cost = cost;
    }

    @Override
    public int to() {
      return reading.to();
    }

    boolean isPlain() {
      return reading.kind() == Kind.TYPED || reading.kind() == Kind.UNKNOWN;
    }

    double handicap() {
      return isPlain()
          ? Double.NEGATIVE_INFINITY
          : behind - MARGIN_PER_PART * (reading.terms().size() - 1);
    }
  }

  /** The order must not depend on which shard proposed what. */
  private static int inOrder(Arc one, Arc other) {
    int order = one.reading.from() - other.reading.from();
    order = order != 0 ? order : Double.compare(one.cost, other.cost);
    order =
        order != 0
            ? order
            : one.reading.terms().getFirst().compareTo(other.reading.terms().getFirst());
    return order != 0 ? order : one.to() - other.to();
  }

  private final List<TypedWord> words;
  private final IndexCounts counts;
  private final ContextPairs pairs;
  private final List<Arc> arcs = new ArrayList<>();

  public SearchLattice(
      List<TypedWord> words,
      Collection<Reading> readings,
      IndexCounts counts,
      float frequencyWeight) {
    this.words = words;
    this.counts = counts;
    pairs = new ContextPairs(words);
    Set<String> typed = new HashSet<>();
    for (TypedWord word : words) {
      typed.addAll(word.unfinished() ? List.of() : word.typed());
    }
    for (Reading it : readings) {
      if (isPossible(it, typed)) {
        arcs.add(new Arc(it, SearchLanguage.alone(it, counts, frequencyWeight)));
      }
    }
    arcs.sort(SearchLattice::inOrder);
    double[] before = new double[words.size() + 1];
    double[] after = new double[words.size() + 1];
    Arrays.fill(before, 1, before.length, Double.POSITIVE_INFINITY);
    Arrays.fill(after, 0, words.size(), Double.POSITIVE_INFINITY);
    for (Arc it : arcs) {
      if (it.reading.kind() != Kind.OPEN_SPLIT) {
        before[it.to()] = Math.min(before[it.to()], before[it.reading.from()] + it.cost);
      }
    }
    for (Arc it : arcs.reversed()) {
      if (it.reading.kind() != Kind.OPEN_SPLIT) {
        after[it.reading.from()] = Math.min(after[it.reading.from()], after[it.to()] + it.cost);
      }
    }
    for (Arc it : arcs) {
      it.behind = before[it.reading.from()] + it.cost + after[it.to()] - after[0];
    }
  }

  private boolean isPossible(Reading reading, Set<String> typed) {
    TypedWord word = words.get(reading.from());
    // Another shard may hold the word that one shard does not know.
    if (reading.kind() == Kind.UNKNOWN
        ? counts.holds(word)
        : reading.kind() == Kind.GUESS
            && !ReadingProposer.isOutOfPlace(words, reading.from(), counts)) {
      return false;
    }
    if (reading.kind().isTyped() || reading.to() - reading.from() > 1) {
      return true;
    }
    // A correction may repeat a word of the search only if documents do.
    for (String it : reading.terms()) {
      if (typed.contains(it)
          && !word.typed().contains(it)
          && neverMeet(new Pair(it, it, 1, true))) {
        return false;
      }
    }
    return true;
  }

  /** By word, the readings from it that are within the margin, and those that leave it as typed. */
  private List<List<Arc>> contenders(double margin, Predicate<Reading> allowed) {
    List<List<Arc>> byWord = new ArrayList<>();
    words.forEach(word -> byWord.add(new ArrayList<>()));
    for (Arc it : arcs) {
      if (it.reading.kind() != Kind.OPEN_SPLIT
          && it.handicap() < margin
          && allowed.test(it.reading)) {
        byWord.get(it.reading.from()).add(it);
      }
    }
    int most = (int) Math.ceil(CONTENDERS * margin / MARGIN);
    for (List<Arc> from : byWord) {
      from.sort((one, other) -> Double.compare(one.handicap(), other.handicap()));
      from.subList(Math.min(most, from.size()), from.size()).clear();
    }
    return byWord;
  }

  /** Asks for every pair that a search within the margin may need, on this shard or on all. */
  public void countPairs(double margin) {
    List<Reading> all =
        contenders(margin, it -> true).stream()
            .flatMap(List::stream)
            .map(it -> it.reading)
            .toList();
    for (Reading next : all) {
      pairs
          .of(all.stream().filter(it -> it.to() <= next.from()).toList(), next, pairs.allWords())
          .forEach(counts::company);
    }
  }

  /** Asks for the counts that {@link #regrets} may need once those of other shards are added. */
  public void countForOtherShards() {
    countPairs(MARGIN + MARGIN_FOR_OTHER_SHARDS);
    search(MARGIN + MARGIN_FOR_OTHER_SHARDS, WIDTH, Integer.MAX_VALUE, false, it -> true);
    for (int at = 0; at < words.size(); at++) {
      ReadingProposer.isOutOfPlace(words, at, counts);
    }
    counts.hits(words.stream().map(TypedWord::name).collect(Collectors.toSet()));
  }

  private boolean neverMeet(Pair pair) {
    return counts.company(pair).together() == 0;
  }

  /**
   * The best readings of the whole search, cheapest first. Where a hit may still change the order
   * of the first {@code size}, it is counted.
   *
   * @param maxErrors the most corrections in one
   * @param needsHit leaves out those with two words that no document shares
   */
  public List<Choice> search(
      double margin, int size, int maxErrors, boolean needsHit, Predicate<Reading> allowed) {
    List<List<Arc>> contenders =
        contenders(margin, it -> allowed.test(it) && !(needsHit && it.kind() == Kind.UNKNOWN));
    return search(contenders, margin, size, new Rules(maxErrors, needsHit, pairs.allWords()));
  }

  private record Rules(int maxErrors, boolean needsHit, BitSet open) {}

  private List<Choice> search(List<List<Arc>> contenders, double margin, int size, Rules rules) {
    List<Path<Arc>> paths =
        TextLattice.best(
            words.size(),
            contenders::get,
            (before, next) -> cost(before, next, rules),
            Math.max(WIDTH, size),
            margin);
    List<Choice> choices = new ArrayList<>();
    for (Path<Arc> path : paths) {
      Choice plain = new Choice(readings(path), path.cost());
      boolean corrected = plain.isCorrection();
      double atBest = path.cost() - SearchLanguage.credit(words.size(), corrected, true);
      boolean hit =
          (choices.size() < size || atBest < choices.get(size - 1).cost) && hasHit(plain.readings);
      choices.add(
          new Choice(
              plain.readings,
              hit ? atBest : path.cost() - SearchLanguage.credit(words.size(), corrected, false)));
      choices.sort(Comparator.comparingDouble(Choice::cost));
    }
    return choices;
  }

  private boolean hasHit(List<Reading> readings) {
    Set<String> terms = new HashSet<>();
    readings.forEach(it -> terms.addAll(it.terms()));
    return readings.stream().noneMatch(it -> it.kind() == Kind.UNKNOWN)
        && (terms.size() <= 1 || counts.hits(terms) > 0);
  }

  private static List<Reading> readings(Path<Arc> path) {
    List<Reading> readings = new ArrayList<>();
    for (Arc it : path.arcs()) {
      readings.add(it.reading);
    }
    return readings;
  }

  private double cost(Path<Arc> path, Arc next, Rules rules) {
    List<Reading> before = readings(path);
    if (next.reading.isCorrection()
        && rules.maxErrors <= before.size()
        && before.stream().filter(Reading::isCorrection).count() >= rules.maxErrors) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = next.cost;
    for (Pair pair : pairs.of(before, next.reading, rules.open)) {
      // What was typed is never ruled out for its company, so some path always gets through.
      if ((rules.needsHit || (pair.first().equals(pair.second()) && !next.isPlain()))
          && neverMeet(pair)) {
        return Double.POSITIVE_INFINITY;
      }
      cost -= SearchLanguage.affinity(pair, counts);
    }
    return cost;
  }

  /**
   * The readings that a query matches, each with how far it is behind the best, which have 0. A
   * term that two typed words could stand for is left to one, so that it does not satisfy both.
   */
  public Map<Reading, Double> regrets() {
    Map<Reading, Double> regrets = LinkedHashMap.newLinkedHashMap(arcs.size());
    if (arcs.size() == words.size() && arcs.stream().allMatch(Arc::isPlain)) {
      arcs.forEach(it -> regrets.put(it.reading, 0.0));
      return regrets;
    }
    setRegrets();
    Map<String, Integer> owners = new HashMap<>();
    for (Arc it : arcs) {
      if (it.reading.kind() == Kind.TYPED) {
        owners.put(it.reading.terms().getFirst(), it.reading.from());
      }
    }
    List<Arc> likeliestFirst = new ArrayList<>(arcs);
    likeliestFirst.sort((one, other) -> Double.compare(one.regret, other.regret));
    for (Arc arc : likeliestFirst) {
      Reading it = arc.reading;
      if (arc.regret == 0 || it.kind() != Kind.GUESS) {
        Integer owner =
            it.isRespaced() ? null : owners.putIfAbsent(it.terms().getFirst(), it.from());
        if (arc.regret == 0
            || it.kind().isTyped()
            || owner == null
            || pairs.isSameWord(it.from(), owner)) {
          regrets.put(it, arc.regret);
        }
      }
    }
    return regrets;
  }

  private void setRegrets() {
    boolean hit =
        arcs.stream().anyMatch(it -> !it.isPlain() && it.handicap() < MARGIN)
            && words.stream().allMatch(counts::holds)
            && counts.hits(words.stream().map(TypedWord::name).collect(Collectors.toSet())) > 0;
    double margin = hit ? MARGIN_WITH_HIT : MARGIN;
    List<List<Arc>> contenders = contenders(margin, it -> true);
    BitSet open = new BitSet();
    for (List<Arc> from : contenders) {
      for (Arc it : from) {
        open.set(it.reading.from(), it.isPlain() ? it.reading.from() : it.to());
      }
    }
    List<Choice> choices =
        open.isEmpty()
            ? List.of(new Choice(contenders.stream().map(it -> it.getFirst().reading).toList(), 0))
            : search(contenders, margin, 1, new Rules(Integer.MAX_VALUE, false, open));
    Choice best = choices.getFirst();
    IdentityHashMap<Reading, Double> ranked = new IdentityHashMap<>();
    best.readings.forEach(it -> ranked.put(it, 0.0));
    // A tie is broken, so that just one path is the best.
    choices.forEach(
        choice ->
            choice.readings.forEach(
                it ->
                    ranked.putIfAbsent(it, Math.max(Double.MIN_NORMAL, choice.cost - best.cost))));
    double unranked =
        choices.size() < WIDTH
            ? margin
            : Math.max(Double.MIN_NORMAL, choices.getLast().cost - best.cost);
    for (Arc it : arcs) {
      // Hashing by identity is slow the first time, and only contenders can have been ranked.
      Double regret = it.handicap() < margin ? ranked.get(it.reading) : null;
      it.regret = regret != null ? regret : Math.max(unranked, it.behind);
    }
  }
}
