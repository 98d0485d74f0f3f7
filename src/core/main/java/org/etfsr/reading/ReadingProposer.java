package org.etfsr.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.edit.RuleLattice;
import org.etfsr.reading.Reading.Kind;

/**
 * Generates the candidate {@link Reading}s of a search's words: each word as typed, its corrections
 * and completions, and other spacings. The {@link TypoPolicy} limits them, and the {@link
 * TermSource} says which words exist. {@link SearchLattice} then ranks them.
 */
public final class ReadingProposer {
  // The costs were fitted on a shop's query log, as docs/accuracy.md describes.

  /** Of leaving a word that no document holds: a name, say, or something that is not stocked. */
  private static final double UNKNOWN_COST = 9;

  private static final double UNKNOWN_COST_PER_LETTER = 1.6;
  private static final double LISTED_UNKNOWN_COST = 13;

  /** For a word that the dictionary lists, if it was typed and if it is a correction. */
  private static final double LISTED_CREDIT = 3;

  private static final double LISTED_CORRECTION_CREDIT = 1;

  private static final double VARIANT_COST = 2;
  private static final double FORM_COST = 4;

  /** People seldom mistype the first letter, or add an s by mistake. */
  private static final double FIRST_LETTER_COST = 1.5;

  private static final double FINAL_S_COST = 2;

  /** Few errors cost less. */
  private static final double CHEAPEST_EDIT = 3;

  /** A rare slip, or two common ones. */
  private static final double CONVINCING_COST = 12;

  /** Two common slips. A cost, unlike a number of edits, does not jump as a word grows. */
  private static final double LONG_SHOT_COST = 14;

  private static final int SHORTEST_FOR_TWO_EDITS = 4;
  private static final int SHORTEST_FOR_LONG_SHOT = 5;

  private static final int SHORTEST_FOR_THREE_EDITS = 8;

  private static final Pattern CHUNK = Pattern.compile("[^\\s\\p{Z}]+");

  private final Search search;

  private ReadingProposer(Search search) {
    this.search = search;
  }

  /** The readings of these words of a text. Each word has one that leaves it as typed. */
  public static List<Reading> propose(
      String text,
      List<TypedWord> words,
      TypoPolicy policy,
      TermSource source,
      IndexCounts counts,
      TypingState typing) {
    Search search = new Search(text, words, policy, source, counts, typing);
    ReadingProposer proposer = new ReadingProposer(search);
    List<Reading> readings = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      readings.addAll(proposer.ofWord(at));
    }
    if (policy.splitJoin() && policy.allowsEdits()) {
      new RespacedReadings(search).addTo(readings);
    }
    if (policy.walk().errorModel().altersReach()) {
      proposer.addDroppedKeys(readings);
    }
    return readings;
  }

  private Collection<Reading> ofWord(int at) {
    TypedWord word = search.word(at);
    List<String> spellings = search.source().spellings(word);
    boolean listed = spellings.stream().anyMatch(search.policy()::isListed);
    Map<String, Reading> byTerm = new HashMap<>();
    for (String term : word.typed()) {
      if (search.counts().count(term) > 0) {
        byTerm.put(term, reading(at, term, Kind.TYPED, 0, listed ? -LISTED_CREDIT : 0));
      }
    }
    boolean held = !byTerm.isEmpty();
    Consumer<Reading> keepBest =
        it ->
            byTerm.merge(
                it.terms().getFirst(),
                it,
                (kept, other) ->
                    kept.kind() == Kind.TYPED || kept.cost() <= other.cost() ? kept : other);
    for (String spelling : spellings) {
      boolean crowded = search.isCrowded(word);
      if (search.policy().isExact(word)) {
        for (Candidate it :
            word.unfinished() && !crowded
                ? search.source().near(spelling, 0, true, false)
                : List.<Candidate>of()) {
          if (it.errorCost() == 0) {
            keepBest.accept(priced(at, spelling, it, Kind.COMPLETION));
          }
        }
        continue;
      }
      if (!crowded) {
        addNear(at, spelling, held, listed, keepBest);
      }
      if (!crowded && search.policy().allowsEdits()) {
        addVariants(at, spelling, held, keepBest);
      }
      if (word.unfinished() && search.typing().active() && search.isStuckAt(word)) {
        addLongShots(at, spelling, keepBest);
      }
    }
    List<Reading> readings = new ArrayList<>(byTerm.values());
    if (!held) {
      readings.add(
          reading(
              at,
              word.name(),
              Kind.UNKNOWN,
              0,
              listed ? LISTED_UNKNOWN_COST : unknownCost(word.name())));
    }
    return readings;
  }

  private static Reading reading(int at, String term, Kind kind, int edits, double cost) {
    return new Reading(at, at + 1, List.of(term), kind, edits, (float) cost);
  }

  private double unknownCost(String word) {
    // Whoever allows more than two edits wants the words that they reach.
    return UNKNOWN_COST
        + UNKNOWN_COST_PER_LETTER * word.length()
        + CandidatePricer.EDIT_COST * Math.max(0, search.policy().editsFor(word, false) - 2);
  }

  private void addNear(
      int at, String typed, boolean held, boolean listed, Consumer<Reading> readings) {
    boolean prefix = search.word(at).unfinished();
    int edits = search.policy().editsFor(typed, prefix);
    // One shard cannot tell that a word is too rare to win.
    long leastPriced =
        held && !prefix && !search.counts().isPartial()
            ? SearchLanguage.leastRivalCount(
                search.counts().count(typed),
                SearchLattice.MARGIN - CHEAPEST_EDIT - (listed ? LISTED_CREDIT : 0),
                search.policy().frequencyWeight())
            : 0;
    List<Candidate> near =
        leastPriced > 1
            ? search.source().rivals(typed, edits, leastPriced)
            : search.source().near(typed, edits, prefix, false);
    // Rules of several symbols make the walk ten times slower, so they wait until they are needed.
    if (!held && !prefix && near.stream().allMatch(it -> it.errorCost() > CONVINCING_COST)) {
      near = search.source().near(typed, edits, false, true);
    }
    for (Candidate it : near) {
      readings.accept(
          priced(
              at,
              typed,
              it,
              prefix && it.errorCost() == 0 ? Kind.COMPLETION : kind(typed, it.word())));
    }
    boolean mayGuess =
        edits == 1
            ? typed.length() >= SHORTEST_FOR_TWO_EDITS
            : edits == 2 && near.isEmpty() && typed.length() >= SHORTEST_FOR_THREE_EDITS;
    // The rest of the text, which could tell the best guess, is still to come.
    boolean anyGuess =
        search.typing().blank() && (!held || prefix) && typed.length() >= SHORTEST_FOR_LONG_SHOT;
    if (mayGuess
        && search.policy().mayGuess(typed)
        && (anyGuess || isOutOfPlace(search.words(), at, search.counts()))) {

      for (Candidate it : search.source().rivals(typed, edits + 1, leastPriced)) {
        if (it.edits() > edits
            && it.count() >= leastPriced
            && near.stream().noneMatch(closer -> closer.word().equals(it.word()))) {

          readings.accept(
              priced(
                  at,
                  typed,
                  it,
                  anyGuess && it.errorCost() <= LONG_SHOT_COST ? Kind.CORRECTION : Kind.GUESS));
        }
      }
    }
  }

  /**
   * An unfinished word whose completions lead nowhere may have a typo, or be longer than its stem.
   */
  private void addLongShots(int at, String typed, Consumer<Reading> readings) {
    search
        .source()
        .stemsWithin(typed)
        .forEach(it -> readings.accept(priced(at, typed, it, Kind.FORM)));
    int usual = search.policy().editsFor(typed, true);
    List<Candidate> shots = new ArrayList<>();
    if (usual > 0 && search.typing().blank()) {
      shots.addAll(search.source().frequent(typed, usual));
    }
    // Beside other words, fewer letters say enough. The next keys may earn the edit anyway.
    int edits = Math.min(2, typed.length() - 1);
    if (search.typing().blank()
        && search.words().size() > 1
        && edits > usual
        && search.policy().mayGuess(typed)) {
      search.source().frequent(typed, edits).stream()
          .filter(it -> it.errorCost() <= LONG_SHOT_COST)
          .forEach(shots::add);
    }
    shots.forEach(
        it ->
            readings.accept(
                priced(at, typed, it, it.errorCost() == 0 ? Kind.COMPLETION : Kind.CORRECTION)));
  }

  /** On a wrong keyboard layout, some letters come out as marks, which the analyzer drops. */
  private void addDroppedKeys(List<Reading> readings) {
    Matcher chunk = CHUNK.matcher(search.text());
    for (int from = 0, to = 0; chunk.find(); from = to) {
      while (to < search.words().size() && search.word(to).start() < chunk.end()) {
        to++;
      }
      if (to > from
          && search.word(from).surface().length() < chunk.group().length()
          && chunk.group().length() <= RuleLattice.MAX_LENGTH
          && !search.policy().isExact(search.word(from))) {
        String keys = chunk.group().toLowerCase(search.policy().walk().errorModel().locale());
        for (Candidate it :
            search
                .source()
                .near(
                    keys,
                    0,
                    search.typing().active() && chunk.end() == search.text().length(),
                    false)) {
          readings.add(
              new Reading(from, to, List.of(it.word()), Kind.CORRECTION, 0, it.errorCost()));
        }
      }
    }
  }

  /** Whether a word has neighbours in the text, and no document holds it with any of them. */
  static boolean isOutOfPlace(List<TypedWord> words, int at, IndexCounts counts) {
    if (!counts.holds(words.get(at))) {
      return words.size() > 1;
    }
    boolean anyNeighbour = false;
    for (int i = at == 0 ? 1 : at - 1; i <= at + 1 && i < words.size(); i += 2) {
      TypedWord it = words.get(i);
      if (!it.unfinished() && counts.holds(it)) {
        if (counts.hits(Set.copyOf(List.of(it.name(), words.get(at).name()))) > 0) {
          return false;
        }
        anyNeighbour = true;
      }
    }
    return anyNeighbour;
  }

  /** Keyboards and catalogues disagree on apostrophes, which must not use up an edit. */
  private void addVariants(int at, String typed, boolean held, Consumer<Reading> readings) {
    for (String spelling : List.of(typed.replace('’', '\''), typed.replace('\'', '’'))) {
      if (!spelling.equals(typed)) {
        addNear(at, spelling, held, false, readings);
      }
    }
    boolean possessive = typed.endsWith("'s") || typed.endsWith("’s");
    for (String variant :
        possessive
            ? List.of(typed.substring(0, typed.length() - 2))
            : List.of(typed + "'s", typed + "’s")) {
      Candidate found = search.source().exact(variant);
      if (found != null) {
        readings.accept(priced(at, typed, found, Kind.VARIANT));
      }
    }
  }

  private Reading priced(int at, String typed, Candidate near, Kind kind) {
    String word = near.word();
    double cost =
        switch (kind) {
          case COMPLETION -> 0;
          case VARIANT -> VARIANT_COST;
          case FORM -> FORM_COST;
          default ->
              near.errorCost()
                  - (search.policy().isListed(word) ? LISTED_CORRECTION_CREDIT : 0)
                  + (near.edits() == 0 || word.regionMatches(0, typed, 0, 1)
                      ? 0
                      : FIRST_LETTER_COST)
                  + (near.edits() > 0
                          && typed.endsWith("s")
                          && !word.endsWith("s")
                          && !search.word(at).unfinished()
                      ? FINAL_S_COST
                      : 0);
        };
    return reading(at, word, kind, near.edits(), cost);
  }

  private static Kind kind(String typed, String word) {
    if (withoutApostrophes(typed).equals(withoutApostrophes(word))) {
      return Kind.VARIANT;
    }
    return isPlural(typed, word) || isPlural(word, typed) ? Kind.FORM : Kind.CORRECTION;
  }

  private static String withoutApostrophes(String word) {
    return word.replace("'", "").replace("’", "");
  }

  /** A final s makes the plural in many languages, so this needs no model. */
  private static boolean isPlural(String many, String one) {
    if (one.length() <= 2 || !many.startsWith(one)) {
      return false;
    }
    boolean hissing =
        one.endsWith("s") || one.endsWith("sh") || one.endsWith("ch") || one.endsWith("x");
    return many.substring(one.length()).equals(hissing ? "es" : "s");
  }
}
