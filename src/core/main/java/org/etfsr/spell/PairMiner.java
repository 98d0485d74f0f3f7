package org.etfsr.spell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.Internal;
import org.etfsr.edit.Fuzziness;
import org.etfsr.edit.Misspelling;
import org.etfsr.spell.LanguageModel.Word;

/**
 * Finds misspellings with their corrections in noisy text, without labels. Two rankers judge each
 * unknown word's candidates: one sees only the spelling, the other only the surrounding words. A
 * pair is kept where both put the same candidate first.
 */
@Internal
public final class PairMiner {
  private static final int CANDIDATES = 10;
  private static final int MIN_LENGTH = 4;
  private static final int MAX_LENGTH = 40;

  private final Speller bySpelling;
  private final LanguageModel byContext;
  private final Map<String, List<Suggestion>> candidates = new HashMap<>();

  /** By unknown word: the cost of each candidate in all of the word's contexts. */
  private final Map<String, double[]> contextCosts = new HashMap<>();

  /** The n-grams may come from the noisy text itself. */
  public PairMiner(Speller speller, Ngrams ngrams) {
    bySpelling = speller.withRanking(Ranking.ERRORS).withFuzziness(Fuzziness.parse("AUTO:0,5"));
    byContext = new LanguageModel(speller, ngrams);
  }

  /** Looks at one or more whole sentences. */
  public void add(String text) {
    List<TextToken> tokens = TextToken.split(text);
    for (int index = 0; index < tokens.size(); index++) {
      String word = tokens.get(index).text();
      if (tokens.get(index).kind() == TextToken.Kind.WORD
          && word.length() >= MIN_LENGTH
          && word.length() <= MAX_LENGTH
          && word.codePoints().allMatch(Character::isLetter)
          && LetterCase.of(word) == LetterCase.LOWER
          && !bySpelling.isKnown(word)) {
        judge(tokens, index);
      }
    }
  }

  private void judge(List<TextToken> tokens, int index) {
    String word = tokens.get(index).text();
    List<Suggestion> near =
        candidates.computeIfAbsent(word, it -> bySpelling.suggest(it, CANDIDATES));
    double[] costs = contextCosts.computeIfAbsent(word, it -> new double[near.size()]);
    long beforeLast = key(tokens, index - 2);
    long last = key(tokens, index - 1);
    for (int i = 0; i < costs.length; i++) {
      Word candidate = byContext.known(near.get(i).word());
      costs[i] += byContext.cost(beforeLast, last, candidate);
      if (index + 1 < tokens.size()) {
        TextToken next = tokens.get(index + 1);
        Word following =
            next.kind() == TextToken.Kind.WORD
                ? byContext.known(next.text())
                : byContext.mark(next);
        costs[i] += byContext.cost(last, candidate.key(), following);
      }
    }
  }

  private long key(List<TextToken> tokens, int index) {
    return index < 0 ? TextToken.STOP_KEY : tokens.get(index).key(bySpelling.locale());
  }

  /** The agreed pairs, once each. A candidate that ties for closest counts as first. */
  public List<Misspelling> pairs() {
    List<Misspelling> pairs = new ArrayList<>();
    contextCosts.forEach(
        (word, costs) -> {
          List<Suggestion> near = candidates.getOrDefault(word, List.of());
          int fittest = 0;
          for (int i = 1; i < costs.length; i++) {
            fittest = costs[i] < costs[fittest] ? i : fittest;
          }
          if (!near.isEmpty() && near.get(fittest).score() == near.getFirst().score()) {
            pairs.add(new Misspelling(word, near.get(fittest).word()));
          }
        });
    pairs.sort(Comparator.comparing(Misspelling::typed));
    return pairs;
  }
}
