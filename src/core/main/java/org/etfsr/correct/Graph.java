package org.etfsr.correct;

import java.util.BitSet;
import java.util.List;

/**
 * The readings of a search. Its nodes are the gaps between the typed words, so each path from the
 * first to the last reads the whole text. Every word has an edge that leaves it as typed.
 */
public record Graph(List<TypedWord> words, List<Edge> edges) {
  /** This graph with only those changes that touch one of the given words. */
  public Graph changingOnly(BitSet open) {
    return new Graph(
        words,
        edges.stream()
            .filter(it -> it.isUnchanged() || !open.get(it.from(), it.to()).isEmpty())
            .toList());
  }
}
