package org.etfsr.lucene.index;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.etfsr.automaton.RangeMachine;
import org.etfsr.model.Stemmer;
import org.etfsr.walk.SearchInput;

/**
 * Finds the indexed words that have the stem of a given one. A stemmer cannot be run backwards, so
 * it is tried on the terms that start about as the stem does.
 */
final class SameStemTerms {
  /** The most frequent terms with the right start are tried. */
  private static final int MAX_TRIED = 8192;

  /** Lucene's stemmers may rewrite the end of a stem: "chevaux" gives "cheval". */
  private static final int REWRITTEN_END = 2;

  private static final int SURE_START = 3;

  /** The end of Cyrillic. The scripts after it have no stemmer that takes off accents. */
  private static final int LAST_ACCENTED = 0x4FF;

  /** By plain letter: itself and its accented forms. */
  private static final Map<Integer, List<Integer>> ACCENTED = new HashMap<>();

  static {
    for (int letter = 'a'; letter <= LAST_ACCENTED; letter++) {
      ACCENTED.computeIfAbsent(plain(letter), added -> new ArrayList<>()).add(letter);
    }
  }

  private SameStemTerms() {}

  static List<Expansion> of(String stem, Stemmer stemmer, FieldSearch search) throws IOException {
    if (stem.isEmpty()) {
      return List.of();
    }
    List<Automaton> fronts = new ArrayList<>(List.of(Automata.makeEmptyString()));
    stemmer.rules().elisions().forEach(it -> fronts.add(Automata.makeString(it)));
    Automaton start =
        stemmer.rules().stemmer().isEmpty() ? Automata.makeString(stem) : loosely(stem);
    Automaton tried =
        Operations.concatenate(List.of(Operations.union(fronts), start, Automata.makeAnyString()));
    return search.expand(SearchInput.ofLanguage(new RangeMachine(tried), MAX_TRIED)).stream()
        .filter(term -> stemmer.stems(term.term().utf8ToString()).contains(stem))
        .sorted(Expansion.BEST_FIRST)
        .limit(FormSearch.MAX_FORMS)
        .toList();
  }

  /**
   * The start of a stem with any accents and doubled letters, which stemmers take out or put in.
   */
  private static Automaton loosely(String stem) {
    int[] letters = stem.codePoints().map(SameStemTerms::plain).toArray();
    int sure = Math.min(SURE_START, Math.max(letters.length - 1, Math.min(letters.length, 2)));
    Automaton.Builder start = new Automaton.Builder();
    int state = start.createState();
    for (int i = 0; i < Math.max(sure, letters.length - REWRITTEN_END); i++) {
      if (i > 0 && letters[i] == letters[i - 1]) {
        continue;
      }
      int next = start.createState();
      addArcs(start, state, next, letters[i]);
      addArcs(start, next, next, letters[i]);
      state = next;
    }
    start.setAccept(state, true);
    return start.finish();
  }

  private static void addArcs(Automaton.Builder automaton, int from, int to, int letter) {
    ACCENTED
        .getOrDefault(letter, List.of(letter))
        .forEach(it -> automaton.addTransition(from, to, it));
  }

  private static int plain(int letter) {
    return letter > LAST_ACCENTED
        ? letter
        : Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD).codePointAt(0);
  }
}
