package org.etfsr.cli;

import java.util.ArrayList;
import java.util.List;
import org.etfsr.walk.WalkTrace;

/** Draws the paths that one search tried, in Graphviz's DOT language. */
final class SearchDrawing implements WalkTrace {
  /** With more arcs, Graphviz takes minutes and the picture is unreadable. */
  static final int MAX_ARCS = 10_000;

  private final StringBuilder dot = new StringBuilder();
  private final int budget;

  /** Holds the drawing's node at each depth of the current path. */
  private final List<Integer> path = new ArrayList<>(List.of(0));

  private long arcs;

  SearchDrawing(String input, int budget) {
    this.budget = budget;
    dot.append("digraph search {\n")
        .append("  label=")
        .append(quoted(input + ", k = " + budget))
        .append(";\n  rankdir=LR;\n  node [shape=circle];\n  0 [shape=point];\n");
  }

  @Override
  public void arc(int depth, int label, int cutoff, boolean match) {
    if (++arcs > MAX_ARCS) {
      return;
    }
    path.subList(depth, path.size()).clear();
    String look;
    if (match) {
      look = "label=" + cutoff + ", shape=doublecircle";
    } else if (cutoff > budget) {
      look = "label=\"\", shape=square, color=red, width=0.15";
    } else {
      look = "label=" + cutoff;
    }
    dot.append("  " + arcs + " [" + look + "];\n");
    String symbol = quoted(Character.toString(label));
    dot.append("  " + path.getLast() + " -> " + arcs + " [label=" + symbol + "];\n");
    path.add((int) arcs);
  }

  boolean isCut() {
    return arcs > MAX_ARCS;
  }

  String toDot() {
    return dot + "}";
  }

  private static String quoted(String text) {
    String escaped = OutputFormat.escape(text).replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("&", "&amp;") + '"';
  }
}
