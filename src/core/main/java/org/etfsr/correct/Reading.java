package org.etfsr.correct;

import java.util.ArrayList;
import java.util.List;

/**
 * A path through a {@link Graph}: one reading of the whole text.
 *
 * @param hit whether a document is known to hold all of its words
 */
public record Reading(List<Edge> edges, double cost, boolean hit) {
  public List<String> words() {
    List<String> words = new ArrayList<>();
    edges.forEach(it -> words.addAll(it.words()));
    return words;
  }

  public boolean isCorrection() {
    return edges.stream().anyMatch(Edge::isCorrection);
  }

  /** The words that it leaves as typed although the vocabulary lacks them. */
  public long unknownWords() {
    return edges.stream().filter(it -> it.kind() == Edge.Kind.UNKNOWN).count();
  }
}
