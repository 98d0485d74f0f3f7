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
import org.etfsr.lucene.LiveField;
import org.etfsr.reading.MergedCounts;
import org.etfsr.reading.Reading;
import org.etfsr.reading.ReadingProposer;
import org.etfsr.reading.SearchLattice;
import org.etfsr.reading.TermSource;
import org.etfsr.reading.TypedWord;
import org.etfsr.reading.TypingState;
import org.etfsr.reading.TypoPolicy;

/**
 * A sequence of typed words, with the ranked {@link Reading}s of each. For "brass lantren", the
 * second word's best reading may be "lantern". The fields of a {@link FieldGroup} share one.
 */
final class RankedReadings {
  final List<TypedWord> words;
  final LiveField live;
  final TermSource source;
  final Function<Term, Query> prefixes;

  /** Likeliest first. */
  private final Map<Reading, Double> regrets;

  private final List<List<Reading>> byWord;
  private final Set<TypedWord> crowded = new HashSet<>();

  RankedReadings(
      String text,
      List<TypedWord> words,
      LiveField live,
      TermSource source,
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
    TypingState typing = new TypingState(stage, crowded);
    List<Reading> readings = ReadingProposer.propose(text, words, policy, source, live, typing);
    SearchLattice lattice = new SearchLattice(words, readings, live, policy.frequencyWeight());
    regrets = lattice.regrets();
    if (live.isReported()) {
      // Other shards may put a word in doubt that is safe here. Reading the text as if no word were
      // known meets the terms that they would then want.
      ReadingProposer.propose(text, words, policy, source, MergedCounts.EMPTY, typing);
      lattice.countForOtherShards();
    }
    byWord = Stream.<List<Reading>>generate(ArrayList::new).limit(words.size()).toList();
    for (Reading reading : regrets.keySet()) {
      if (reading.kind() != Reading.Kind.UNKNOWN) {
        byWord.subList(reading.from(), reading.to()).forEach(it -> it.add(reading));
      }
    }
  }

  /** Whether a word is a prefix with more completions than can be scored one by one. */
  boolean isCrowded(int index) {
    return crowded.contains(words.get(index));
  }

  /** How far a reading is behind the likeliest, which have 0. */
  double regret(Reading reading) {
    return regrets.getOrDefault(reading, 0.0);
  }

  /** The readings that cover a word, likeliest first. */
  List<Reading> readings(int index) {
    return byWord.get(index);
  }

  List<Reading> respacings() {
    return regrets.keySet().stream().filter(Reading::isRespaced).toList();
  }

  boolean isCorrected() {
    return regrets.keySet().stream()
        .takeWhile(it -> regret(it) == 0)
        .anyMatch(Reading::isCorrection);
  }
}
