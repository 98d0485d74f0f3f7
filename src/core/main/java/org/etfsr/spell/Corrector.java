package org.etfsr.spell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.etfsr.Internal;
import org.etfsr.correct.BeamSearch;
import org.etfsr.correct.BeamSearch.Path;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.correct.Edge;
import org.etfsr.spell.LanguageModel.Word;
import org.etfsr.spell.TokenCandidates.ModelledEdge;
import org.etfsr.walk.StepBudget;
import org.jspecify.annotations.Nullable;

/**
 * Corrects running text: it replaces unknown words and repairs spaces, choosing the likeliest
 * sequence. Case and punctuation are kept. Names, numbers and addresses are left alone, as is a
 * word that is likelier to be new than mistyped, the more so if the text repeats it. Immutable and
 * thread-safe.
 *
 * <p>No state carries over from call to call, so a long text can be corrected a line at a time.
 */
public final class Corrector {
  private static final int BEAM_WIDTH = 12;

  private final Speller speller;
  private final TokenCandidates readings;
  private final LanguageModel language;

  /**
   * Takes a moment, since it learns what the vocabulary's words look like.
   *
   * @param userWords never changed, in any letter case
   */
  @Internal
  public Corrector(Speller speller, Ngrams ngrams, Collection<String> userWords) {
    this.speller = speller;
    language = new LanguageModel(speller, ngrams);
    readings =
        new TokenCandidates(
            speller,
            language,
            userWords.stream()
                .map(word -> word.toLowerCase(speller.locale()))
                .collect(Collectors.toSet()));
  }

  public String correct(String text) {
    return apply(corrections(text), text);
  }

  /** As the other, on one budget for all words. */
  @Internal
  public String correct(String text, StepBudget steps) {
    return apply(
        corrections(text, WordUses.NONE, (word, size) -> speller.suggest(word, size, steps)), text);
  }

  @Internal
  public static String apply(List<Correction> corrections, String text) {
    StringBuilder corrected = new StringBuilder();
    int copied = 0;
    for (Correction correction : corrections) {
      corrected.append(text, copied, correction.start()).append(correction.replacement());
      copied = correction.end();
    }
    return corrected.append(text, copied, text.length()).toString();
  }

  /** The changes that {@link #correct} makes, from left to right. */
  public List<Correction> corrections(String text) {
    return corrections(text, WordUses.NONE);
  }

  /** As the other, for one line of a text whose words are counted. */
  @Internal
  public List<Correction> corrections(String line, WordUses inText) {
    return corrections(line, inText, speller::suggestWithinSteps);
  }

  @Internal
  public WordUses count(List<String> lines) {
    return new WordUses(
        lines.stream().flatMap(line -> TextToken.split(line).stream()), speller.locale());
  }

  private List<Correction> corrections(
      String text, WordUses around, TokenCandidates.Candidates candidates) {
    List<TextToken> tokens = TextToken.split(text);
    Repeats repeats = new Repeats(new WordUses(tokens.stream(), speller.locale()), around);
    Sentences sentences =
        new Sentences(language, speller.errors().frequencyWeight(), new IdentityHashMap<>());
    List<Path> paths =
        BeamSearch.best(
            tokens.size(),
            index -> sentences.learn(readings.at(text, tokens, index, repeats, candidates)),
            sentences,
            BEAM_WIDTH,
            Double.POSITIVE_INFINITY);
    return paths.getFirst().edges().stream()
        .filter(Edge::isCorrection)
        .map(
            it ->
                new Correction(
                    tokens.get(it.from()).start(),
                    tokens.get(it.to() - 1).end(),
                    String.join(" ", it.words())))
        .toList();
  }

  /**
   * The nearest corrections of an unknown word, for a caller that sees no text around it. There are
   * none for a word that is likelier to be right.
   */
  @Internal
  public List<String> correctAlone(String word, int size, int maxEdits, StepBudget steps) {
    return readings.alone(
        word, size, (typed, wanted) -> speller.suggestNearest(typed, wanted, maxEdits, steps));
  }

  /** The words that are open to correction, sure or not, each with its best suggestions alone. */
  @Internal
  public List<UnknownWord> unknownWords(String text, int size, StepBudget steps) {
    List<TextToken> tokens = TextToken.split(text);
    List<UnknownWord> unknown = new ArrayList<>();
    for (int index = 0; index < tokens.size(); index++) {
      TextToken token = tokens.get(index);
      if (token.kind() == TextToken.Kind.WORD
          && readings.isCorrectable(tokens, index)
          && !readings.isAbbreviation(text, token)
          && !speller.isKnown(token.text())) {
        List<String> suggestions =
            speller.suggest(token.text(), size, steps).stream().map(Suggestion::word).toList();
        String written = text.substring(token.start(), token.end());
        unknown.add(new UnknownWord(written, token.start(), token.end(), suggestions));
      }
    }
    return unknown;
  }

  /** Prices the edges of one text, each by the two words before it. */
  private record Sentences(
      LanguageModel language, float weight, IdentityHashMap<Edge, List<Word>> words)
      implements BeamSearch.Costs {
    List<Edge> learn(List<ModelledEdge> edges) {
      edges.forEach(it -> words.put(it.edge(), it.words()));
      return edges.stream().map(ModelledEdge::edge).toList();
    }

    private List<Word> wordsOf(Edge edge) {
      return Objects.requireNonNull(words.get(edge));
    }

    @Override
    public double of(Path before, Edge next) {
      double rarity = 0;
      long beforeLast = key(before, 1);
      long last = key(before, 0);
      for (Word word : wordsOf(next)) {
        rarity += language.cost(beforeLast, last, word);
        beforeLast = last;
        last = word.key();
      }
      return CandidatePricer.cost(next.errorCost(), rarity, weight);
    }

    @Override
    public boolean endAlike(Path one, Path other) {
      return key(one, 0) == key(other, 0) && key(one, 1) == key(other, 1);
    }

    /** Of the word so many before a path's last. A text starts after a full stop. */
    private long key(@Nullable Path path, int back) {
      Edge last = path == null ? null : path.last();
      if (path == null || last == null) {
        return back == 0 ? TextToken.STOP_KEY : 0;
      }
      int size = last.words().size();
      return back < size
          ? wordsOf(last).get(size - 1 - back).key()
          : key(path.before(), back - size);
    }
  }
}
