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
    return graph(all, Reach.FULL);
  }

  /** How far the generators look. */
  public enum Reach {
    /**
     * One edit, or one space. Most typos are no more, and these walks are several times quicker.
     */
    ONE_SLIP,
    /** The policy's edits, and any spaces. */
    EDITS,
    /** Also a model's rules of several letters, and guesses beyond the policy's edits. */
    FULL
  }

  /** The graph in which only these words, and stretches with one of them, have other readings. */
  public Graph graph(BitSet doubted, Reach reach) {
    List<Edge> edges = new ArrayList<>();
    WordGenerator byWord = new WordGenerator(this, reach);
    for (int at = 0; at < words.size(); at++) {
      edges.addAll(byWord.edges(at, doubted.get(at)));
    }
    if (policy.splitJoin() && policy.allowsEdits()) {
      new SpaceGenerator(this, reach).addTo(edges, doubted);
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
