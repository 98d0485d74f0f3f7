package org.etfsr.correct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest paths through the {@link Edge}s of a text, be it a search or running text. */
public final class BeamSearch {
  /** Prices an edge after a path, the errors included. An infinite cost rules it out. */
  @FunctionalInterface
  public interface Costs {
    double of(Path before, Edge next);

    /** Whether two paths have the same future, so that only the cheaper matters. */
    default boolean endAlike(Path one, Path other) {
      return false;
    }
  }

  /** Edges from the start of the text, newest first. The empty path has neither part. */
  public record Path(@Nullable Path before, @Nullable Edge last, double cost) {
    public List<Edge> edges() {
      List<Edge> edges = new ArrayList<>();
      for (Path at = this; at != null && at.last != null; at = at.before) {
        edges.add(at.last);
      }
      return edges.reversed();
    }
  }

  private BeamSearch() {}

  /**
   * The paths through all words, cheapest first.
   *
   * @param edges those that start at a word; asked once for each, in order
   * @param width the most paths that go on from a word
   * @param margin nor does one go on that is this far behind the best
   */
  public static List<Path> best(
      int words, IntFunction<List<Edge>> edges, Costs costs, int width, double margin) {
    Map<Integer, List<Path>> arriving = new HashMap<>();
    arriving.put(0, new ArrayList<>(List.of(new Path(null, null, 0))));
    for (int word = 0; word < words; word++) {
      List<Path> beam = prune(arriving.remove(word), costs, width, margin);
      for (Edge edge : edges.apply(word)) {
        List<Path> ends = arriving.computeIfAbsent(edge.to(), end -> new ArrayList<>());
        for (Path path : beam) {
          double cost = path.cost + costs.of(path, edge);
          if (cost < Double.POSITIVE_INFINITY) {
            ends.add(new Path(path, edge, cost));
          }
        }
      }
    }
    return prune(arriving.remove(words), costs, width, margin);
  }

  private static List<Path> prune(
      @Nullable List<Path> paths, Costs costs, int width, double margin) {
    if (paths == null) {
      return List.of();
    }
    paths.sort(Comparator.comparingDouble(Path::cost));
    List<Path> beam = new ArrayList<>();
    for (Path path : paths) {
      if (beam.size() == width || path.cost > paths.getFirst().cost + margin) {
        break;
      }
      boolean alike = false;
      for (int i = 0; i < beam.size() && !alike; i++) {
        alike = costs.endAlike(beam.get(i), path);
      }
      if (!alike) {
        beam.add(path);
      }
    }
    return beam;
  }
}
