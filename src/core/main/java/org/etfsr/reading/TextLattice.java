package org.etfsr.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest ways through a text, by a beam search over arcs that span its words. */
public final class TextLattice {
  /** A way to read the text up to a word. */
  public interface Arc {
    int to();
  }

  /** Prices an arc after a path, the errors included. An infinite cost rules it out. */
  @FunctionalInterface
  public interface Language<A> {
    double cost(Path<A> before, A next);

    /** Whether two paths have the same future, so that only the cheaper matters. */
    default boolean endAlike(Path<A> one, Path<A> other) {
      return false;
    }
  }

  /** Arcs from the start of the text, newest first. The empty path has neither part. */
  public record Path<A>(@Nullable Path<A> before, @Nullable A last, double cost) {
    public List<A> arcs() {
      List<A> arcs = new ArrayList<>();
      for (Path<A> at = this; at != null && at.last != null; at = at.before) {
        arcs.add(at.last);
      }
      return arcs.reversed();
    }
  }

  private TextLattice() {}

  /**
   * The paths through all words, cheapest first.
   *
   * @param arcs those that start at a word; asked once for each, in order
   * @param width the most paths that go on from a word
   * @param margin nor does one go on that is this far behind the best
   */
  public static <A extends Arc> List<Path<A>> best(
      int words, IntFunction<List<A>> arcs, Language<A> language, int width, double margin) {
    Map<Integer, List<Path<A>>> arriving = new HashMap<>();
    arriving.put(0, new ArrayList<>(List.of(new Path<A>(null, null, 0))));
    for (int word = 0; word < words; word++) {
      List<Path<A>> beam = prune(arriving.remove(word), language, width, margin);
      for (A arc : arcs.apply(word)) {
        for (Path<A> path : beam) {
          double cost = path.cost + language.cost(path, arc);
          if (cost < Double.POSITIVE_INFINITY) {
            arriving
                .computeIfAbsent(arc.to(), end -> new ArrayList<>())
                .add(new Path<>(path, arc, cost));
          }
        }
      }
    }
    return prune(arriving.remove(words), language, width, margin);
  }

  private static <A> List<Path<A>> prune(
      @Nullable List<Path<A>> paths, Language<A> language, int width, double margin) {
    if (paths == null) {
      return List.of();
    }
    paths.sort(Comparator.comparingDouble(Path::cost));
    List<Path<A>> beam = new ArrayList<>();
    for (Path<A> path : paths) {
      if (beam.size() == width || path.cost > paths.getFirst().cost + margin) {
        break;
      }
      boolean alike = false;
      for (int i = 0; i < beam.size() && !alike; i++) {
        alike = language.endAlike(beam.get(i), path);
      }
      if (!alike) {
        beam.add(path);
      }
    }
    return beam;
  }
}
