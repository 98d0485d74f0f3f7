package org.etfsr.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.correct.Edge;
import org.etfsr.correct.FeatureVector;
import org.etfsr.correct.Respacer;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.RuleLattice;
import org.etfsr.spell.LanguageModel.Word;
import org.jspecify.annotations.Nullable;

/** Proposes what each token of a text may have been meant as. Costs are in nats. */
final class TokenCandidates {
  /** An edge, with its words as the language model knows them. */
  record ModelledEdge(Edge edge, List<Word> words) {}

  /** The speller, under some budget. */
  interface Candidates {
    List<Suggestion> of(String word, int size);
  }

  private static final int CANDIDATES = 8;
  private static final int MIN_LENGTH = 2;

  /** A capital at the start of a sentence may also be a name's. */
  private static final double POSSIBLE_NAME_COST = 5;

  /** The parts of a hyphenated word are often no words themselves. */
  private static final double HYPHENATED_COST = 4;

  private static final double MISSING_SPACE_COST = 6;

  /** Two uncommon words run together are usually a new word: hostname, touchscreen. */
  private static final double COMPOUND_COST = 5;

  private static final double EXTRA_SPACE_COST = 1;

  /** Common words stand beside anything, and often spell another word by chance: may be, a long. */
  private static final double COMMON_WORD_PROBABILITY = 3e-4;

  private static final double JOINING_COMMON_WORD_COST = 4;

  /** Names and nouns look alike where both have capitals. */
  private static final double NOUN_OR_NAME_COST = 6;

  private final Speller speller;
  private final LanguageModel language;
  private final UnknownWordCosts newWords;
  private final boolean capitalisesNouns;
  private final Respacer respacer;
  private final Set<String> userWords;
  private final Locale locale;

  TokenCandidates(Speller speller, LanguageModel language, Set<String> userWords) {
    this.speller = speller;
    this.language = language;
    this.userWords = userWords;
    newWords = new UnknownWordCosts(speller, language.hasCounts());
    capitalisesNouns = speller.errors().language().capitalisesNouns(speller::isKnown);
    respacer =
        new Respacer(
            word -> speller.isKnown(word) ? new Candidate(word, 0, 0, 0) : null,
            TypoPolicy.DEFAULT);
    locale = speller.locale();
  }

  /** Whether the word is listed with the stop that follows it: etc. */
  boolean isAbbreviation(String text, TextToken token) {
    return text.startsWith(".", token.end()) && speller.isKnown(token.text() + ".");
  }

  /** The readings that start at a token. The first leaves it alone. */
  List<ModelledEdge> at(
      String text, List<TextToken> tokens, int index, Repeats repeats, Candidates candidates) {
    TextToken token = tokens.get(index);
    if (token.kind() != TextToken.Kind.WORD) {
      return List.of(keep(index, token, language.mark(token)));
    }
    String word = token.text();
    boolean open = isCorrectable(tokens, index);
    if (!open || speller.isKnown(word)) {
      ModelledEdge joined = open ? joined(text, tokens, index, 0) : null;
      ModelledEdge kept = keep(index, token, language.known(word));
      return joined == null ? List.of(kept) : List.of(kept, joined);
    }
    if (isAbbreviation(text, token) || newWords.isLoan(word)) {
      return List.of(keep(index, token, asNew(word, repeats.of(word, List.of()))));
    }
    List<Suggestion> suggestions = suggestions(word, CANDIDATES, candidates);
    List<ModelledEdge> readings = new ArrayList<>();
    readings.add(keep(index, token, asNew(word, repeats.of(word, suggestions))));
    boolean capital = LetterCase.of(word) == LetterCase.TITLE;
    double doubt = nameCost(word) + (isHyphenated(text, token) ? HYPHENATED_COST : 0);
    for (Suggestion suggestion : suggestions) {
      double cost = suggestion.errorCost() + doubt;
      readings.add(change(index, index + 1, List.of(suggestion.word()), cost));
    }
    // A name often starts with a short word, and a German noun is often a new compound.
    if (!capital || (language.hasCounts() && !capitalisesNouns)) {
      for (List<Candidate> split : respacer.splits(word, 2)) {
        List<String> parts = split.stream().map(Candidate::word).toList();
        boolean compound = language.hasCounts() && parts.stream().noneMatch(this::isCommon);
        double cost = MISSING_SPACE_COST + doubt + (compound ? COMPOUND_COST : 0);
        readings.add(change(index, index + 1, parts, cost));
      }
    }
    ModelledEdge joined = joined(text, tokens, index, doubt);
    if (joined != null) {
      readings.add(joined);
    }
    return readings;
  }

  /**
   * The corrections of an unknown word that has no text around it. There are none unless the best
   * is likelier than the word as it stands.
   */
  List<String> alone(String word, int size, Candidates candidates) {
    if (!isOpen(word) || newWords.isLoan(word)) {
      return List.of();
    }
    List<Suggestion> found = suggestions(word, size, candidates);
    // A name with capitals inside, such as McCoy, comes back as its own correction.
    if (found.isEmpty() || found.stream().anyMatch(it -> it.word().equalsIgnoreCase(word))) {
      return List.of();
    }
    Suggestion best = found.getFirst();
    double changed = cost(best.errorCost() + nameCost(word), language.known(best.word()));
    return changed < cost(0, asNew(word, 0))
        ? found.stream().map(Suggestion::word).toList()
        : List.of();
  }

  private static List<Suggestion> suggestions(String word, int size, Candidates candidates) {
    return word.length() < MIN_LENGTH
        ? List.of()
        : candidates.of(word, size).stream().filter(it -> isWhole(it.word())).toList();
  }

  private double cost(double errorCost, Word word) {
    return CandidatePricer.cost(
        errorCost, -Math.log(word.probability()), speller.errors().frequencyWeight());
  }

  private Word asNew(String word, double repeats) {
    return language.unknown(word, Math.exp(-newWords.cost(word, repeats)));
  }

  private double nameCost(String word) {
    if (LetterCase.of(word) == LetterCase.LOWER) {
      return 0;
    }
    return capitalisesNouns ? NOUN_OR_NAME_COST : POSSIBLE_NAME_COST;
  }

  /** The text may have its own stop after an abbreviation, and a word needs none. */
  private static boolean isWhole(String word) {
    return !word.endsWith(".") && !word.endsWith("-") && !word.startsWith("-");
  }

  private static ModelledEdge keep(int index, TextToken token, Word word) {
    return new ModelledEdge(
        Edge.unchanged(index, token.text(), Edge.Kind.TYPED, FeatureVector.NONE), List.of(word));
  }

  /** Puts words in place of the tokens from one index up to another. */
  private ModelledEdge change(int from, int to, List<String> words, double cost) {
    return new ModelledEdge(
        new Edge(from, to, words, Edge.Kind.CORRECTION, 1, (float) cost, FeatureVector.NONE),
        words.stream().map(language::known).toList());
  }

  /** False also for what its capitals show to be a name or an acronym. */
  boolean isCorrectable(List<TextToken> tokens, int index) {
    String word = tokens.get(index).text();
    LetterCase letterCase = LetterCase.of(word);
    return (letterCase == LetterCase.LOWER
            || (letterCase == LetterCase.TITLE
                && (capitalisesNouns || startsSentence(tokens, index))))
        && isOpen(word);
  }

  /** False for identifiers, the user's words, and words with clitics, which lists lack. */
  private boolean isOpen(String word) {
    return LetterCase.of(word) != LetterCase.MIXED
        && word.length() <= RuleLattice.MAX_LENGTH
        && word.indexOf('\'') < 0
        && word.indexOf('’') < 0
        && !userWords.contains(word.toLowerCase(locale));
  }

  private static boolean startsSentence(List<TextToken> tokens, int index) {
    int before = index - 1;
    if (before == 0 && tokens.getFirst().kind() == TextToken.Kind.MARK) {
      return true;
    }
    if (before < 0) {
      return true;
    }
    // A full stop after a short capitalised word is more often a title's or an initial's.
    String previous = before == 0 ? "" : tokens.get(before - 1).text();
    return tokens.get(before).kind() == TextToken.Kind.STOP
        && !(previous.length() <= "Prof".length() && LetterCase.of(previous) == LetterCase.TITLE);
  }

  private static boolean isHyphenated(String text, TextToken token) {
    return text.startsWith("-", token.start() - 1) || text.startsWith("-", token.end());
  }

  private @Nullable ModelledEdge joined(
      String text, List<TextToken> tokens, int index, double doubt) {
    if (index + 1 == tokens.size()) {
      return null;
    }
    TextToken first = tokens.get(index);
    TextToken second = tokens.get(index + 1);
    if (second.kind() != TextToken.Kind.WORD
        || second.start() != first.end() + 1
        || text.charAt(first.end()) != ' '
        || isHyphenated(text, first)
        || isHyphenated(text, second)
        || !isCorrectable(tokens, index + 1)) {
      return null;
    }
    List<Candidate> joins = respacer.joins(List.of(first.text(), second.text()), "");
    if (joins.isEmpty()) {
      return null;
    }
    boolean bothKnown = speller.isKnown(first.text()) && speller.isKnown(second.text());
    // Only counts can say that one word is likelier than two.
    if (bothKnown && !language.hasCounts()) {
      return null;
    }
    double cost =
        EXTRA_SPACE_COST
            + doubt
            + (isCommon(first.text()) || isCommon(second.text()) ? JOINING_COMMON_WORD_COST : 0);
    return change(index, index + 2, List.of(joins.getFirst().word()), cost);
  }

  private boolean isCommon(String word) {
    return language.known(word).probability() > COMMON_WORD_PROBABILITY;
  }
}
