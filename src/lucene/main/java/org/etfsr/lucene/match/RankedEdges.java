package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.etfsr.correct.Edge;
import org.etfsr.correct.Input;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypingState;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.correct.Vocabulary;
import org.etfsr.lucene.index.TermVocabulary;

/**
 * A sequence of typed words, with the ranked {@link Edge}s of each. For "brass lantren", the second
 * word's best reading may be "lantern". The fields of a {@link FieldGroup} share one.
 */
final class RankedEdges {
  final List<TypedWord> words;
  final TermVocabulary live;
  final Vocabulary source;
  final Function<Term, Query> prefixes;

  /** Likeliest first. */
  private final Map<Edge, Double> regrets;

  private final List<List<Edge>> byWord;
  private final Set<TypedWord> crowded = new HashSet<>();

  RankedEdges(
      String text,
      List<TypedWord> words,
      TermVocabulary live,
      Vocabulary source,
      TypoPolicy policy,
      TypingState.Stage stage,
      Function<Term, Query> prefixes)
      throws IOException {
    this.words = words;
    this.live = live;
    this.source = source;
    this.prefixes = prefixes;
    for (TypedWord word : words) {
      if (word.unfinished() && live.hasCompletions(word.name(), policy.walk().limit())) {
        crowded.add(word);
      }
    }
    Input input = new Input(text, words, policy, source, live, new TypingState(stage, crowded));
    regrets = input.ranking(input.graph()).regrets();
    byWord = Stream.<List<Edge>>generate(ArrayList::new).limit(words.size()).toList();
    for (Edge reading : regrets.keySet()) {
      if (reading.kind() != Edge.Kind.UNKNOWN) {
        byWord.subList(reading.from(), reading.to()).forEach(it -> it.add(reading));
      }
    }
  }

  /** Whether a word is a prefix with more completions than can be scored one by one. */
  boolean isCrowded(int index) {
    return crowded.contains(words.get(index));
  }

  /** How far a reading is behind the likeliest, which have 0. */
  double regret(Edge reading) {
    return regrets.getOrDefault(reading, 0.0);
  }

  /** The readings that cover a word, likeliest first. */
  List<Edge> readings(int index) {
    return byWord.get(index);
  }

  List<Edge> respacings() {
    return regrets.keySet().stream().filter(Edge::isRespaced).toList();
  }

  /**
   * Tells readings apart, alike on every node. A count that depends on the reading is named by it.
   */
  int signature() {
    return regrets.keySet().stream().map(Edge::words).toList().hashCode();
  }

  boolean isCorrected() {
    return regrets.keySet().stream().takeWhile(it -> regret(it) == 0).anyMatch(Edge::isCorrection);
  }
}
