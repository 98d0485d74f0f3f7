package org.etfsr.correct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A search that is being read, with what it is read against. */
public record Input(
    String text,
    List<TypedWord> words,
    TypoPolicy policy,
    Vocabulary vocabulary,
    IndexCounts counts,
    TypingState typing) {
  /** The graph of all readings of every word. */
  public Graph graph() {
    BitSet all = new BitSet();
    all.set(0, words.size());
    return graph(new Reach(all, all, false));
  }

  /**
   * How far the generators look.
   *
   * @param doubted the words that get the readings of one edit or one space. Most typos are no
   *     more, and these walks are several times quicker than the others
   * @param far those of them that get all the policy's edits, any spaces, a model's rules of
   *     several letters, and guesses
   * @param bestOnly whether to leave out the readings that cannot be the best
   */
  public record Reach(BitSet doubted, BitSet far, boolean bestOnly) {}

  /** The graph in which only doubted words, and stretches with one of them, have other readings. */
  public Graph graph(Reach reach) {
    List<Edge> edges = new ArrayList<>();
    WordGenerator byWord = new WordGenerator(this, reach);
    for (int at = 0; at < words.size(); at++) {
      edges.addAll(byWord.edges(at));
    }
    if (policy.splitJoin() && policy.allowsEdits()) {
      new SpaceGenerator(this, reach).addTo(edges);
    }
    if (policy.walk().errorModel().altersReach()) {
      LayoutGenerator.addTo(edges, this, reach.doubted);
    }
    return new Graph(words, edges);
  }

  public GraphRanking ranking(Graph graph) {
    return new GraphRanking(graph, counts, policy.frequencyWeight(), policy.weights());
  }

  QueryLanguageModel languageModel(Feature.Prices prices) {
    return new QueryLanguageModel(words, counts, policy.frequencyWeight(), prices);
  }

  /** The amount of each feature that a reading has. */
  public Map<Feature, Double> features(Reading reading) {
    Map<Feature, Double> sums = new EnumMap<>(Feature.class);
    languageModel((feature, amount) -> sums.merge(feature, amount, Double::sum)).of(reading);
    return sums;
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
