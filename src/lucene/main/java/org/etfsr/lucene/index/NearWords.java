package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.IndexReader;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.IndexCounts;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.ErrorChannel;
import org.etfsr.edit.RuleLattice;
import org.etfsr.lucene.index.AnalyzerTraits.Filter;
import org.etfsr.spell.Speller;
import org.etfsr.spell.Suggestion;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.WordHit;

/**
 * Finds the written words near a typed one that a field may hold. On a plain field those are its
 * terms. Stems, stop words and synonyms are no terms, and are looked for in other ways; whether the
 * field holds them is checked afterwards.
 */
final class NearWords {
  /** A typo nearer to the end of a word than this may change where a stemmer cuts it. */
  private static final int ENDING = 5;

  private static final int SHORTEST_STEM = 3;

  /** Only so many of a dictionary's suggestions get a search for their forms. */
  private static final int INFLECTED = 8;

  private final WrittenField written;
  private final WrittenIndex.Options options;
  private final TypoPolicy policy;
  private final FieldSearch search;
  private final Map<String, Candidate> found = new HashMap<>();

  private NearWords(WrittenField written, WrittenIndex.Options options) {
    this.written = written;
    this.options = options;
    policy = options.policy().with(it -> it.withLimit(Integer.MAX_VALUE));
    search = written.search;
  }

  /** All within the edits, unpriced. Their counts are those of their terms, and only rank them. */
  static Collection<Candidate> of(
      String typed,
      int edits,
      boolean allRules,
      WrittenField field,
      IndexReader reader,
      WrittenIndex.Options options)
      throws IOException {
    NearWords near = new NearWords(field, options);
    String spelling = field.spelling(TypedWord.withoutMark(typed));
    if (TypedWord.isMarked(typed)) {
      near.addPrefixes(spelling, edits);
    } else {
      near.addWords(near.policy.needle(spelling, edits, false, allRules), reader);
    }
    return near.found.values();
  }

  private void addWords(SearchInput needle, IndexReader reader) throws IOException {
    AnalyzedField field = written.field;
    AnalyzedField twin = field.unstemmedIn(reader);
    FieldSearch terms =
        twin == null
            ? search
            : new FieldSearch(
                reader, twin.name(), options.access().cache(), policy.walk().maxSteps());
    terms.steps().renew();
    for (Expansion term : terms.expand(needle)) {
      found.put(term.term().utf8ToString(), term.toCandidate());
    }
    AnalyzerLexicon lexicon = written.lexicon;
    for (WordHit hit :
        lexicon == null ? List.<WordHit>of() : lexicon.near(needle, search.steps())) {
      addIfHeld(hit.word().utf8ToString(), hit.edits());
    }
    if (needle.length() > RuleLattice.MAX_LENGTH) {
      return;
    }
    boolean onlyStems = field.stemmed() && twin == null;
    if (onlyStems) {
      addWithTypedEnding(needle);
    }
    // A listed word is seldom a typo of one that the index has only in another form.
    boolean byForms = !options.forms().isEmpty() && !policy.isListed(needle.text());
    if ((onlyStems || byForms) && policy.dictionary() instanceof Speller speller) {
      for (Suggestion it :
          speller
              .within(needle.options())
              .suggest(
                  needle.text(),
                  onlyStems ? TypoPolicy.DEFAULT_MAX_EXPANSIONS : INFLECTED,
                  search.steps())) {
        addIfHeld(written.spelling(it.word()), it.edits());
      }
    }
    boolean unlisted =
        lexicon == null
            ? written.traits.has(Filter.SYNONYMS) || written.traits.has(Filter.STOP_WORDS)
            : written.traits.has(Filter.SYNONYMS) && !lexicon.hasSynonyms();
    if (needle.maxEdits() > 0 && (unlisted || (onlyStems && policy.dictionary() == null))) {
      addAllAtOneEdit(needle.text(), unlisted ? 0 : needle.text().length() - ENDING);
    }
  }

  private void addIfHeld(String word, int edits) throws IOException {
    Candidate known = found.get(word);
    if (known == null || known.edits() > edits) {
      long count = written.drops(word) ? IndexCounts.STOP_WORD : written.docFreq(word);
      if (count > 0) {
        found.put(word, new Candidate(word, edits, 0, count));
      }
    }
  }

  /**
   * Corrects the stem, and puts the ending back: "batery" gives "bateri", "batteri" and "battery".
   */
  private void addWithTypedEnding(SearchInput needle) throws IOException {
    String typed = needle.text();
    for (String stem : written.field.termsOf(typed)) {
      int shared = Arrays.mismatch(stem.toCharArray(), typed.toCharArray());
      if (shared < SHORTEST_STEM) {
        continue;
      }
      String rewritten = stem.substring(shared);
      int edits = Math.min(needle.maxEdits(), policy.editsFor(stem, false));
      for (Expansion term : search.expand(policy.needle(stem, edits, false, false))) {
        String near = term.term().utf8ToString();
        if (near.endsWith(rewritten)) {
          addIfHeld(
              near.substring(0, near.length() - rewritten.length()) + typed.substring(shared),
              term.edits());
        }
      }
    }
  }

  /**
   * What an analyzer does not list, only trying can find. Other scripts try the word's own letters.
   */
  private void addAllAtOneEdit(String typed, int from) throws IOException {
    Set<Character> letters = new TreeSet<>();
    (typed.chars().anyMatch(it -> it >= 'a' && it <= 'z')
            ? "abcdefghijklmnopqrstuvwxyz" + typed
            : typed)
        .chars()
        .filter(Character::isLetter)
        .forEach(it -> letters.add((char) it));
    for (int at = Math.max(from, policy.walk().prefixLength()); at <= typed.length(); at++) {
      search.steps().poll();
      String head = typed.substring(0, at);
      String rest = typed.substring(Math.min(at + 1, typed.length()));
      for (char letter : letters) {
        addIfHeld(head + letter + typed.substring(at), 1);
        addIfHeld(head + letter + rest, 1);
      }
      addIfHeld(head + rest, 1);
      if (!rest.isEmpty() && policy.walk().transpositions()) {
        addIfHeld(head + rest.charAt(0) + typed.charAt(at) + rest.substring(1), 1);
      }
    }
  }

  /** Each term that starts about so gives the start of it that is most like what was typed. */
  private void addPrefixes(String typed, int edits) throws IOException {
    SearchInput needle = policy.needle(typed, edits, true, false);
    if (needle.length() > RuleLattice.MAX_LENGTH) {
      return;
    }
    ErrorChannel channel = needle.channel();
    Map<String, String> starts = new HashMap<>();
    search.steps().renew();
    for (Expansion term : search.expand(needle)) {
      String word = term.term().utf8ToString();
      String reach =
          word.substring(
              0,
              word.offsetByCodePoints(
                  0, Math.min(needle.length() + edits + 1, word.codePointCount(0, word.length()))));
      String start = starts.computeIfAbsent(reach, channel::cheapestPrefix) + TypedWord.PREFIX_MARK;
      found.merge(start, new Candidate(start, term.edits(), 0, term.docFreq()), Candidate::plus);
    }
    // An unfinished word may have passed the end of its stem: "runni" for "run".
    for (int end = Math.max(SHORTEST_STEM, typed.length() - ENDING);
        written.field.stemmed() && end < typed.length();
        end++) {
      if (search.exact(typed.substring(0, end)) != null) {
        addIfHeld(typed.substring(0, end) + TypedWord.PREFIX_MARK, 1);
      }
    }
  }
}
