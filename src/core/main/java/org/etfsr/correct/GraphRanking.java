package org.etfsr.correct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.etfsr.correct.BeamSearch.Path;
import org.etfsr.correct.Edge.Kind;
import org.etfsr.correct.IndexCounts.Pair;

/**
 * Ranks the paths of a search's {@link Graph} under a {@link QueryLanguageModel}. Only the edges
 * that are close enough to the best on their own to overtake it in context take part. Not
 * thread-safe.
 */
public final class GraphRanking {
  /** How far behind an edge may be on its own, and still win in context. */
  public static final double MARGIN = 10;

  /** A split that is further behind is found only where its parts stand side by side. */
  public static final double LOOSE_SPLIT = 4;

  /** The margin if one document holds all typed words, which context then speaks for. */
  private static final double MARGIN_WITH_HIT = 4;

  /** Added to the margin for each further part of a split, whose parts are each other's context. */
  private static final double MARGIN_PER_PART = 4;

  /** The most edges from one word within {@link #MARGIN}. */
  private static final int CONTENDERS = 8;

  private static final int WIDTH = 32;

  /** What a search may offer. With {@code needsHit}, some document must hold all of its words. */
  public record Limits(double margin, int maxErrors, boolean needsHit) {
    public static final Limits USUAL = new Limits(MARGIN, Integer.MAX_VALUE, false);
  }

  /** An edge with its cost before any context, and how far that puts it behind the best. */
  private static final class Arc {
    final Edge edge;
    final double cost;
    double behind;
    double regret;

    Arc(Edge edge, double cost) {
      this.edge = edge;
      this.cost = cost;
    }

    double handicap() {
      return edge.isUnchanged()
          ? Double.NEGATIVE_INFINITY
          : behind - MARGIN_PER_PART * (edge.words().size() - 1);
    }
  }

  /** The order must not depend on which shard or generator proposed what. */
  private static final Comparator<Arc> IN_ORDER =
      Comparator.<Arc>comparingInt(it -> it.edge.from())
          .thenComparingDouble(it -> it.cost)
          .thenComparing(it -> it.edge.words().getFirst())
          .thenComparingInt(it -> it.edge.to());

  private final List<TypedWord> words;
  private final IndexCounts counts;
  private final QueryLanguageModel language;
  private final List<Arc> arcs = new ArrayList<>();

  public GraphRanking(Graph graph, IndexCounts counts, float frequencyWeight, Weights weights) {
    words = graph.words();
    this.counts = counts;
    language = new QueryLanguageModel(words, counts, frequencyWeight, weights);
    Set<String> typed = new HashSet<>();
    for (TypedWord word : words) {
      typed.addAll(word.unfinished() ? List.of() : word.typed());
    }
    for (Edge it : graph.edges()) {
      if (isPossible(it, typed)) {
        arcs.add(new Arc(it, language.alone(it)));
      }
    }
    arcs.sort(IN_ORDER);
    setHowFarBehind();
  }

  private boolean isPossible(Edge edge, Set<String> typed) {
    TypedWord word = words.get(edge.from());
    // Another shard may hold the word that one shard does not know.
    if (edge.kind() == Kind.UNKNOWN
        ? counts.holds(word)
        : edge.kind() == Kind.GUESS && !Doubts.isOutOfPlace(words, edge.from(), counts)) {
      return false;
    }
    if (edge.kind().isTyped() || edge.to() - edge.from() > 1) {
      return true;
    }
    for (String it : edge.words()) {
      if (typed.contains(it) && !word.typed().contains(it) && !mayRepeat(it)) {
        return false;
      }
    }
    return true;
  }

  /** A correction may repeat a word of the search only if documents do: "bora bora". */
  private boolean mayRepeat(String word) {
    return counts.count(word) >= IndexCounts.STOP_WORD
        || counts.count(new Pair(word, word, 1)).near() > 0;
  }

  /** Compares the cheapest path through each edge with the cheapest of all, without context. */
  private void setHowFarBehind() {
    double[] before = new double[words.size() + 1];
    double[] after = new double[words.size() + 1];
    Arrays.fill(before, 1, before.length, Double.POSITIVE_INFINITY);
    Arrays.fill(after, 0, words.size(), Double.POSITIVE_INFINITY);
    for (Arc it : arcs) {
      if (it.edge.kind() != Kind.OPEN_SPLIT) {
        before[it.edge.to()] = Math.min(before[it.edge.to()], before[it.edge.from()] + it.cost);
      }
    }
    for (Arc it : arcs.reversed()) {
      if (it.edge.kind() != Kind.OPEN_SPLIT) {
        after[it.edge.from()] = Math.min(after[it.edge.from()], after[it.edge.to()] + it.cost);
      }
    }
    for (Arc it : arcs) {
      it.behind = before[it.edge.from()] + it.cost + after[it.edge.to()] - after[0];
    }
  }

  /** By word, the edges from it that are within the margin, and those that leave it as typed. */
  private List<List<Edge>> contenders(double margin, Predicate<Edge> allowed) {
    List<Arc> close = new ArrayList<>();
    for (Arc it : arcs) {
      if (it.edge.kind() != Kind.OPEN_SPLIT && it.handicap() < margin && allowed.test(it.edge)) {
        close.add(it);
      }
    }
    close.sort((one, other) -> Double.compare(one.handicap(), other.handicap()));
    List<List<Edge>> byWord = new ArrayList<>();
    words.forEach(word -> byWord.add(new ArrayList<>()));
    for (Arc it : close) {
      if (byWord.get(it.edge.from()).size() < CONTENDERS * margin / MARGIN) {
        byWord.get(it.edge.from()).add(it.edge);
      }
    }
    return byWord;
  }

  /** Asks for every pair that a search within the margin may need, on this shard or on all. */
  public void countPairs(double margin) {
    List<Edge> all = contenders(margin, it -> true).stream().flatMap(List::stream).toList();
    for (Edge next : all) {
      language.within(next);
      all.stream().filter(it -> it.to() <= next.from()).forEach(it -> language.between(it, next));
    }
  }

  /**
   * The best readings, cheapest first. Where a hit may still change the order of the first {@code
   * size}, it is counted.
   */
  public List<Reading> best(int size, Limits limits, Predicate<Edge> allowed) {
    return withHits(paths(size, limits, allowed), size, limits);
  }

  /** The best reading. Its hit is looked for only if another reading is close enough to pass it. */
  Reading likeliest() {
    List<Path> paths = paths(1, Limits.USUAL, it -> true);
    Path first = paths.getFirst();
    return paths.size() == 1 || paths.get(1).cost() - first.cost() > language.overallRange()
        ? new Reading(first.edges(), first.cost(), false)
        : withHits(paths, 1, Limits.USUAL).getFirst();
  }

  private List<Path> paths(int size, Limits limits, Predicate<Edge> allowed) {
    List<List<Edge>> contenders =
        contenders(
            limits.margin,
            it -> allowed.test(it) && !(limits.needsHit && it.kind() == Kind.UNKNOWN));
    return BeamSearch.best(
        words.size(),
        contenders::get,
        (before, next) -> cost(before, next, limits),
        Math.max(WIDTH, size),
        limits.margin);
  }

  private List<Reading> withHits(List<Path> paths, int size, Limits limits) {
    List<Reading> readings = new ArrayList<>();
    for (Path path : paths) {
      Reading plain = new Reading(path.edges(), path.cost(), false);
      boolean corrected = plain.isCorrection();
      double withHit = path.cost() + language.overall(corrected, true);
      boolean hit =
          (readings.size() < size || withHit < readings.get(size - 1).cost()) && hasHit(plain);
      if (hit || !limits.needsHit) {
        double cost = path.cost() + language.overall(corrected, hit);
        readings.add(new Reading(plain.edges(), cost, hit));
        readings.sort(Comparator.comparingDouble(Reading::cost));
      }
    }
    return readings;
  }

  private boolean hasHit(Reading reading) {
    List<String> all = reading.words();
    return reading.unknownWords() == 0 && (all.size() <= 1 || counts.hits(all) > 0);
  }

  private double cost(Path path, Edge next, Limits limits) {
    double cost = language.alone(next) + language.within(next);
    int errors = next.isCorrection() ? 1 : 0;
    for (Path at = path; at != null && at.last() != null; at = at.before()) {
      Edge earlier = at.last();
      errors += earlier.isCorrection() ? 1 : 0;
      if (errors > limits.maxErrors || isFalseRepeat(earlier, next)) {
        return Double.POSITIVE_INFINITY;
      }
      cost += language.between(earlier, next);
    }
    return errors > limits.maxErrors ? Double.POSITIVE_INFINITY : cost;
  }

  /** What was typed is never ruled out, so some path always gets through. */
  private boolean isFalseRepeat(Edge earlier, Edge later) {
    String word = later.words().getFirst();
    return !later.isUnchanged()
        && word.equals(earlier.words().getLast())
        && !(earlier.kind().isTyped() && later.kind().isTyped())
        && !isSameWord(earlier.from(), later.from())
        && !mayRepeat(word);
  }

  private boolean isSameWord(int one, int other) {
    return words.get(one).name().equals(words.get(other).name());
  }

  /**
   * The edges that a query for all near words matches, each with how far it is behind the best,
   * which have 0. A term that two typed words could stand for is left to one, so that it does not
   * satisfy both.
   */
  public Map<Edge, Double> regrets() {
    Map<Edge, Double> regrets = LinkedHashMap.newLinkedHashMap(arcs.size());
    if (arcs.size() == words.size() && arcs.stream().allMatch(it -> it.edge.isUnchanged())) {
      arcs.forEach(it -> regrets.put(it.edge, 0.0));
      return regrets;
    }
    setRegrets();
    Map<String, Arc> owners = new HashMap<>();
    for (Arc it : arcs) {
      if (!it.edge.isRespaced() && (it.regret == 0 || it.edge.kind() != Kind.GUESS)) {
        owners.merge(it.edge.words().getFirst(), it, this::owner);
      }
    }
    List<Arc> likeliestFirst = new ArrayList<>(arcs);
    likeliestFirst.sort((one, other) -> Double.compare(one.regret, other.regret));
    for (Arc arc : likeliestFirst) {
      Edge it = arc.edge;
      if (arc.regret == 0 || it.kind() != Kind.GUESS) {
        Arc owner = it.isRespaced() ? null : owners.get(it.words().getFirst());
        // A stem that an unfinished word has passed is as good as a completion of it.
        boolean asTyped =
            it.kind().isTyped() || (it.kind() == Kind.FORM && words.get(it.from()).unfinished());
        if (arc.regret == 0
            || asTyped
            || owner == null
            || isSameWord(it.from(), owner.edge.from())) {
          regrets.put(it, arc.regret);
        }
      }
    }
    return regrets;
  }

  /** Of two edges to one word, it is the typed one, or that of the best path, or the closer. */
  private Arc owner(Arc one, Arc other) {
    if ((one.edge.kind() == Kind.TYPED) != (other.edge.kind() == Kind.TYPED)) {
      return one.edge.kind() == Kind.TYPED ? one : other;
    }
    if ((one.regret == 0) != (other.regret == 0)) {
      return one.regret == 0 ? one : other;
    }
    return isCloser(other.edge.from(), other.edge.edits(), one.edge) ? other : one;
  }

  /** Whether a typed word with so many edits is closer to an edge's word. The rarer wins a tie. */
  private boolean isCloser(int at, int edits, Edge edge) {
    if (edits != edge.edits()) {
      return edits < edge.edits();
    }
    long more = counts.count(words.get(at).name()) - counts.count(words.get(edge.from()).name());
    return more == 0 ? at < edge.from() : more < 0;
  }

  /** Whether {@link #regrets} might leave an edge's word to another, had this graph all edges. */
  public boolean isCloserToAnother(Edge edge) {
    String word = edge.words().getFirst();
    for (int at = 0; at < words.size() && edge.isCorrection() && !edge.isRespaced(); at++) {
      String typed = words.get(at).name().toLowerCase(Locale.ROOT);
      if (!isSameWord(at, edge.from())
          && !typed.equals(word)
          && Math.abs(typed.length() - word.length()) <= edge.edits()
          && isCloser(at, CandidatePricer.plainEdits(typed, word), edge)) {
        return true;
      }
    }
    return false;
  }

  private void setRegrets() {
    boolean hit =
        arcs.stream().anyMatch(it -> !it.edge.isUnchanged() && it.handicap() < MARGIN)
            && words.stream().allMatch(counts::holds)
            && counts.hits(TypedWord.names(words)) > 0;
    double margin = hit ? MARGIN_WITH_HIT : MARGIN;
    List<Reading> readings = best(1, new Limits(margin, Integer.MAX_VALUE, false), it -> true);
    Reading best = readings.getFirst();
    IdentityHashMap<Edge, Double> ranked = new IdentityHashMap<>();
    best.edges().forEach(it -> ranked.put(it, 0.0));
    // A tie is broken, so that just one path is the best.
    for (Reading reading : readings) {
      double regret = Math.max(Double.MIN_NORMAL, reading.cost() - best.cost());
      reading.edges().forEach(it -> ranked.putIfAbsent(it, regret));
    }
    double unranked =
        readings.size() < WIDTH
            ? margin
            : Math.max(Double.MIN_NORMAL, readings.getLast().cost() - best.cost());
    for (Arc it : arcs) {
      // Hashing by identity is slow the first time, and only contenders can have been ranked.
      Double regret = it.handicap() < margin ? ranked.get(it.edge) : null;
      it.regret = regret != null ? regret : Math.max(unranked, it.behind);
    }
  }
}
