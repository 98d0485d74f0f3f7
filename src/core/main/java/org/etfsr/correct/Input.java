package org.etfsr.correct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A search that is being read, with what it is read against. */
public record Input(
    String text,
    List<TypedWord> words,
    TypoPolicy policy,
    Vocabulary vocabulary,
    IndexCounts counts,
    TypingState typing) {
  /** The graph of the readings of every word. */
  public Graph graph() {
    BitSet all = new BitSet();
    all.set(0, words.size());
    return graph(all);
  }

  /** The graph in which only these words, and stretches with one of them, have other readings. */
  public Graph graph(BitSet doubted) {
    List<Edge> edges = new ArrayList<>();
    WordGenerator byWord = new WordGenerator(this);
    for (int at = 0; at < words.size(); at++) {
      edges.addAll(byWord.edges(at, doubted.get(at)));
    }
    if (policy.splitJoin() && policy.allowsEdits()) {
      new SpaceGenerator(this).addTo(edges, doubted);
    }
    if (policy.walk().errorModel().altersReach()) {
      LayoutGenerator.addTo(edges, this, doubted);
    }
    return new Graph(words, edges);
  }

  TypedWord word(int at) {
    return words.get(at);
  }

  boolean isCrowded(TypedWord word) {
    return typing.crowded().contains(word);
  }

  /** Whether a word's own completions lead nowhere, or there are none. */
  boolean isStuckAt(TypedWord word) {
    return typing.blank()
        || (word.unfinished()
            && !isCrowded(word)
            && vocabulary.spellings(word).stream().noneMatch(vocabulary::mayComplete));
  }
}
