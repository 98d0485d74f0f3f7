package org.etfsr.automaton;

import static org.etfsr.automaton.LexiconFormat.require;

import java.io.IOException;

/**
 * Validates a graph that was read from a file: it must have no cycle, and every arc must stay
 * within its arrays.
 */
final class GraphCheck {
  private final WordGraph graph;
  private final int symbols;
  private final int tailWidth;
  private final int tailsEnd;

  /**
   * Holds the number of words below each node checked so far, at the node's offset. All other
   * entries are 0.
   */
  private final int[] wordsBelow;

  private GraphCheck(WordGraph graph) {
    this.graph = graph;
    symbols = graph.alphabet().size();
    tailWidth = WordGraph.tailWidth(graph.alphabet());
    tailsEnd = graph.tails().length - Integer.BYTES;
    wordsBelow = new int[graph.nodeInts()];
  }

  static void run(WordGraph graph, int wordCount) throws IOException {
    GraphCheck check = new GraphCheck(graph);
    check.checkTails();
    check.checkNodes(wordCount);
  }

  private void checkTails() throws IOException {
    require(tailsEnd >= 0 && tailsEnd % tailWidth == 0, "a tail is cut short");
    int symbol = -1;
    for (int at = 0; at < tailsEnd; at += tailWidth) {
      symbol = graph.tailSymbol(~at);
      require(symbol < symbols, "a symbol is not in the alphabet");
    }
    require(symbol < 0, "a tail has no end");
  }

  private void checkNodes(int wordCount) throws IOException {
    int startWords = -1;
    for (int node = 0; node < wordsBelow.length; node = graph.nodeAfter(node)) {
      checkLayout(node);
      long words = graph.isFinal(node) ? 1 : 0;
      for (int arc = 0, arcs = graph.arcCount(node); arc < arcs; arc++) {
        words += wordsAt(graph.target(node, arc));
      }
      require(words <= Math.max(1, wordCount), "there are more words than counts");
      wordsBelow[node] = (int) words;
      startWords = node == graph.start() ? (int) words : startWords;
    }
    require(startWords == wordCount, "the words do not match their counts");
    require(
        graph.isFinal(WordGraph.LEAF) && graph.arcCount(WordGraph.LEAF) == 0,
        "the first node is no leaf");
  }

  private void checkLayout(int node) throws IOException {
    requireInts(node, WordGraph.HEADER_INTS);
    long header = graph.header(node);
    require(
        (header & WordGraph.COMMON) >>> Math.min(symbols, Alphabet.COMMON) == 0,
        "a symbol is not in the alphabet");
    int rareArcs = graph.rareArcs(node, header);
    if ((header & WordGraph.RARE) == 0) {
      requireInts(rareArcs, 0);
      return;
    }
    requireInts(rareArcs, 1);
    int count = graph.rareCount(rareArcs);
    require(count > 0, "a node lacks its rare symbols");
    requireInts(rareArcs, 1 + 2L * count);
    int previous = Alphabet.COMMON - 1;
    for (int i = 0; i < count; i++) {
      int symbol = graph.rareSymbol(rareArcs, i);
      require(previous < symbol && symbol < symbols, "a symbol is not in the alphabet");
      previous = symbol;
    }
  }

  /**
   * Returns the number of words below an arc's target. Only earlier nodes have been counted, so
   * this also refuses an arc that would close a cycle.
   */
  private int wordsAt(int target) throws IOException {
    boolean valid =
        target < 0
            ? ~target < tailsEnd && ~target % tailWidth == 0 && graph.tailSymbol(target) >= 0
            : target < wordsBelow.length && wordsBelow[target] > 0;
    require(valid, "an arc leads to no earlier state");
    return target < 0 ? 1 : wordsBelow[target];
  }

  private void requireInts(int from, long count) throws IOException {
    require(from + count <= wordsBelow.length, "a node is cut short");
  }
}
