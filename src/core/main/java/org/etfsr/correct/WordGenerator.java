package org.etfsr.correct;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.correct.Edge.Kind;
import org.etfsr.edit.Fuzziness;
import org.etfsr.language.Language;

/**
 * Generates the edges that read one typed word as one word: as typed, with edits, in another form,
 * or completed. A costlier walk runs only if the cheaper ones leave a doubt.
 */
final class WordGenerator {
  /** Few errors cost less. */
  private static final double CHEAPEST_EDIT = 3;

  /** A rare slip, or two common ones. */
  private static final double CONVINCING_COST = 12;

  /** Two common slips. A cost, unlike a number of edits, does not jump as a word grows. */
  private static final double LONG_SHOT_COST = 14;

  private static final int SHORTEST_FOR_TWO_EDITS = 4;
  private static final int SHORTEST_FOR_LONG_SHOT = 5;
  private static final int SHORTEST_FOR_THREE_EDITS = 8;

  private final Input input;
  private final Input.Reach reach;
  private final TypoPolicy policy;
  private final Vocabulary vocabulary;
  private final Language language;

  /** The best edge so far to each word, for the typed word in hand. */
  private final Map<String, Edge> best = new LinkedHashMap<>();

  WordGenerator(Input input, Input.Reach reach) {
    this.input = input;
    this.reach = reach;
    policy = input.policy();
    vocabulary = input.vocabulary();
    language = policy.walk().errorModel().language();
  }

  /** A word that is not in doubt gets only the edge that leaves it as typed. */
  List<Edge> edges(int at) {
    TypedWord word = input.word(at);
    List<String> spellings = vocabulary.spellings(word);
    boolean listed = spellings.stream().anyMatch(policy::isListed);
    best.clear();
    for (String term : word.typed()) {
      if (input.counts().count(term) > 0) {
        FeatureVector features = FeatureVector.NONE.with(Feature.TYPED_LISTED, listed);
        best.put(term, Edge.unchanged(at, term, Kind.TYPED, features));
      }
    }
    boolean held = !best.isEmpty();
    for (String spelling : reach.doubted().get(at) ? spellings : List.<String>of()) {
      addChanges(at, spelling, held, listed);
    }
    List<Edge> edges = new ArrayList<>(best.values());
    if (!held) {
      edges.add(Edge.unchanged(at, word.name(), Kind.UNKNOWN, unknown(word.name(), listed)));
    }
    return edges;
  }

  private FeatureVector unknown(String word, boolean listed) {
    return listed
        ? FeatureVector.of(Feature.UNKNOWN_LISTED)
        : FeatureVector.of(Feature.UNKNOWN_WORD)
            .with(Feature.UNKNOWN_LETTER, word.length())
            .with(
                Feature.UNKNOWN_UNLISTED, policy.dictionary() != null && !TypoPolicy.hasDigit(word))
            .with(Feature.UNKNOWN_EXTRA_EDIT, Math.max(0, policy.editsFor(word, false) - 2));
  }

  private void addChanges(int at, String typed, boolean held, boolean listed) {
    TypedWord word = input.word(at);
    boolean crowded = input.isCrowded(word);
    if (policy.isExact(word)) {
      if (word.unfinished() && !crowded) {
        vocabulary.near(typed, 0, true, false).stream()
            .filter(it -> it.errorCost() == 0)
            .forEach(it -> add(at, typed, it, Kind.COMPLETION));
      }
      return;
    }
    if (!crowded) {
      addEdits(at, typed, held, listed);
    }
    if (!crowded && policy.allowsEdits()) {
      addApostrophes(at, typed, held);
    }
    if (word.unfinished() && input.typing().active() && input.isStuckAt(word)) {
      addLongShots(at, typed);
    }
  }

  private void addEdits(int at, String typed, boolean held, boolean listed) {
    boolean prefix = input.word(at).unfinished();
    boolean far = reach.far().get(at);
    int edits = Math.min(policy.editsFor(typed, prefix), far ? Fuzziness.MAX_EDITS : 1);
    long least = held && !prefix ? leastRivalCount(typed, listed) : 0;
    boolean common = held && !prefix && input.counts().count(typed) > Doubts.RARE;
    List<Candidate> near =
        least > 1 || (common && reach.bestOnly())
            ? vocabulary.rivals(
                typed, edits, it -> it.count() >= least && (!common || mayFit(at, it.word())))
            : vocabulary.near(typed, edits, prefix, false);
    boolean unconvincing = near.stream().allMatch(it -> it.errorCost() > CONVINCING_COST);
    // Rules of several symbols make the walk thirty times slower. Beside other words, a guess finds
    // most of what they would.
    boolean byRules = !reach.bestOnly() || (input.words().size() == 1 && !listed && edits > 0);
    if (far && !held && !prefix && unconvincing && byRules) {
      near = vocabulary.near(typed, edits, false, true);
    }
    for (Candidate it : near) {
      add(at, typed, it, prefix && it.errorCost() == 0 ? Kind.COMPLETION : kind(typed, it.word()));
    }
    boolean wantsThird = byRules ? near.isEmpty() : unconvincing;
    boolean guesses =
        edits == 1
            ? typed.length() >= SHORTEST_FOR_TWO_EDITS
            : edits == 2 && wantsThird && typed.length() >= SHORTEST_FOR_THREE_EDITS;
    if (far && guesses && policy.mayGuess(typed)) {
      addGuesses(at, typed, edits + 1, least, held);
    }
  }

  /** The count below which a word cannot replace a held one. One shard alone cannot tell. */
  private long leastRivalCount(String typed, boolean listed) {
    double credit = policy.weights().of(Feature.TYPED_LISTED, listed ? 1 : 0);
    return input.counts().isPartial()
        ? 0
        : input
            .languageModel(policy.weights())
            .leastRivalCount(typed, GraphRanking.MARGIN - CHEAPEST_EDIT + credit);
  }

  /**
   * Whether context could speak for a word: a document holds it near a neighbour, or none is known.
   */
  private boolean mayFit(int at, String word) {
    return !reach.bestOnly() || Doubts.meetsNeighbour(word, input.words(), at, input.counts());
  }

  /** Tries one edit more than the budget, for a word that does not fit with its neighbours. */
  private void addGuesses(int at, String typed, int edits, long least, boolean held) {
    // The rest of the text, which could tell the best guess, is still to come.
    boolean anyGuess =
        input.typing().blank()
            && (!held || input.word(at).unfinished())
            && typed.length() >= SHORTEST_FOR_LONG_SHOT;
    if (anyGuess || Doubts.isOutOfPlace(input.words(), at, input.counts())) {
      for (Candidate it :
          vocabulary.rivals(
              typed,
              edits,
              rival ->
                  rival.count() >= least
                      && rival.edits() == edits
                      && (anyGuess || mayFit(at, rival.word())))) {
        if (it.edits() == edits && it.count() >= least && !best.containsKey(it.word())) {
          boolean cheap = anyGuess && it.errorCost() <= LONG_SHOT_COST;
          add(at, typed, it, cheap ? Kind.CORRECTION : Kind.GUESS);
        }
      }
    }
  }

  /**
   * An unfinished word whose completions lead nowhere may have a typo, or be longer than its stem.
   */
  private void addLongShots(int at, String typed) {
    vocabulary.stemsWithin(typed).forEach(it -> add(at, typed, it, Kind.FORM));
    if (!input.typing().blank()) {
      return;
    }
    int usual = policy.editsFor(typed, true);
    List<Candidate> shots =
        new ArrayList<>(usual > 0 ? vocabulary.frequent(typed, usual) : List.of());
    // Beside other words, fewer letters say enough. The next keys may earn the edit anyway.
    int edits = Math.min(2, typed.length() - 1);
    if (input.words().size() > 1 && edits > usual && policy.mayGuess(typed)) {
      vocabulary.frequent(typed, edits).stream()
          .filter(it -> it.errorCost() <= LONG_SHOT_COST)
          .forEach(shots::add);
    }
    shots.forEach(
        it -> add(at, typed, it, it.errorCost() == 0 ? Kind.COMPLETION : Kind.CORRECTION));
  }

  /** Keyboards and catalogues disagree on apostrophes, which must not use up an edit. */
  private void addApostrophes(int at, String typed, boolean held) {
    for (String spelling : List.of(typed.replace('’', '\''), typed.replace('\'', '’'))) {
      if (!spelling.equals(typed)) {
        addEdits(at, spelling, held, false);
      }
    }
    for (String variant : language.possessiveVariants(typed)) {
      Candidate found = vocabulary.exact(variant);
      if (found != null) {
        add(at, typed, found, Kind.VARIANT);
      }
    }
  }

  private void add(int at, String typed, Candidate near, Kind kind) {
    String word = near.word();
    FeatureVector features =
        switch (kind) {
          case COMPLETION -> FeatureVector.NONE;
          case VARIANT -> FeatureVector.of(Feature.VARIANT);
          case FORM ->
              FeatureVector.of(
                  input.counts().holds(input.word(at)) ? Feature.FORM_OF_HELD : Feature.FORM);
          default -> correction(input.word(at), typed, near);
        };
    float errorCost = kind.compareTo(Kind.CORRECTION) >= 0 ? near.errorCost() : 0;
    best.merge(
        word,
        new Edge(at, at + 1, List.of(word), kind, near.edits(), errorCost, features),
        (kept, other) ->
            kept.kind() == Kind.TYPED || kept.cost(policy.weights()) <= other.cost(policy.weights())
                ? kept
                : other);
  }

  private FeatureVector correction(TypedWord source, String typed, Candidate near) {
    String word = near.word();
    boolean edited = near.edits() > 0;
    return FeatureVector.NONE
        .with(Feature.EDIT, near.edits())
        .with(Feature.CORRECTION_LISTED, policy.isListed(word))
        .with(Feature.FIRST_LETTER, edited && !word.regionMatches(0, typed, 0, 1))
        .with(
            Feature.FINAL_S,
            edited && typed.endsWith("s") && !word.endsWith("s") && !source.unfinished());
  }

  private Kind kind(String typed, String word) {
    if (withoutApostrophes(typed).equals(withoutApostrophes(word))) {
      return Kind.VARIANT;
    }
    return language.isPlural(typed, word) || language.isPlural(word, typed)
        ? Kind.FORM
        : Kind.CORRECTION;
  }

  private static String withoutApostrophes(String word) {
    return word.replace("'", "").replace("’", "");
  }
}
