package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexReader;
import org.etfsr.Internal;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.correct.Vocabulary;
import org.etfsr.lucene.index.FrequentTerms.Frequent;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.StepBudget;
import org.jspecify.annotations.Nullable;

/**
 * One request's source of words: the terms of some fields that visible documents hold. Not
 * thread-safe.
 */
@Internal
public final class TermVocabulary extends TermCounts implements Vocabulary {
  /** The far completions of a word, of which few will meet the other words. */
  private static final int FREQUENT_WORDS = 200;

  private record Input(String text, int edits, boolean prefix) {}

  private final Map<Input, SearchInput> needles = new HashMap<>();
  private final Map<Input, CandidatePricer> pricers = new HashMap<>();

  /**
   * Opens the fields.
   *
   * @param boosts by field; a word that only fields of a lower boost hold counts as rarer
   * @param suggesting a suggester shows its counts, which must leave out hidden documents even if
   *     that reads all of a word's postings. A query counts as its scores do, and has a step budget
   *     for each walk
   */
  public TermVocabulary(
      IndexReader reader,
      Map<String, Float> boosts,
      IndexAccess access,
      TypoPolicy policy,
      boolean suggesting)
      throws IOException {
    super(reader, boosts, access, policy, suggesting);
  }

  public FieldSearch search(String field) {
    return field(field).search();
  }

  /** Whether some field has at least this many terms that start with a prefix. */
  public boolean hasCompletions(String prefix, int count) throws IOException {
    for (Field field : fields.values()) {
      if (field.search().hasCompletions(prefix, count)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean mayComplete(String start) {
    return unchecked(() -> hasCompletions(start, 1));
  }

  /** The budget of the first field, for walks over something else. */
  public StepBudget steps() {
    return fields.values().iterator().next().search().steps();
  }

  @Override
  public @Nullable Candidate exact(String text) {
    long count = count(text);
    return count == 0 ? null : new Candidate(text, 0, 0, count);
  }

  @Override
  public List<Candidate> near(String text, int edits, boolean prefix, boolean allRules) {
    return near(text, edits, prefix, allRules, it -> true);
  }

  @Override
  public List<Candidate> rivals(String text, int edits, Predicate<Candidate> mayWin) {
    return near(text, edits, false, false, mayWin);
  }

  private List<Candidate> near(
      String text, int edits, boolean prefix, boolean allRules, Predicate<Candidate> mayWin) {
    if (edits == 0 && !prefix && !policy.walk().errorModel().altersReach()) {
      Candidate only = exact(text);
      return only == null ? List.of() : List.of(only);
    }

    SearchInput usual =
        needles.computeIfAbsent(
            new Input(text, edits, prefix), it -> policy.needle(text, edits, prefix, false));
    SearchInput needle = allRules ? usual.withPaidSequences() : usual;
    CandidatePricer pricing = pricer(needle);
    Map<String, Integer> matches = new LinkedHashMap<>();
    for (Field field : fields.values()) {
      if (!suggesting) {
        field.search().steps().renew();
      }
      for (Expansion term : unchecked(() -> field.search().expand(needle))) {
        String word = term.term().utf8ToString();
        matches.putIfAbsent(word, term.edits());
        field.met().put(word, term);
      }
    }
    // Nor can a mistyped prefix win with a rarer word than one that starts as typed.
    long least =
        !prefix || suggesting
            ? 0
            : matches.keySet().stream()
                .filter(it -> it.startsWith(text))
                .mapToLong(this::count)
                .max()
                .orElse(0);
    List<Candidate> near = new ArrayList<>(matches.size());
    matches.forEach(
        (word, spent) -> {
          long count = count(word);
          if (count > 0) {
            float cost =
                spent > 0 && (count < least || !mayWin.test(new Candidate(word, spent, 0, count)))
                    ? CandidatePricer.EDIT_COST * spent
                    : pricing.errorCost(word, spent);
            near.add(new Candidate(word, spent, cost + handicap(word), count));
          }
        });
    return near;
  }

  /** Matching a model's rules to a text takes longer than a walk, so it is done once. */
  public CandidatePricer pricer(SearchInput needle) {
    return pricers.computeIfAbsent(
        new Input(needle.text(), 0, needle.options().prefix()), it -> new CandidatePricer(needle));
  }

  /**
   * The most frequent words of each field that a prefix needle matches, with their documents,
   * hidden ones included. They are in order.
   */
  public List<Frequent> mostFrequent(SearchInput needle, int limit) throws IOException {
    Map<String, Long> words = new TreeMap<>();
    for (Field field : fields.values()) {
      if (!suggesting) {
        field.search().steps().renew();
      }
      List<Frequent> found = new FrequentTerms(field.search()).find(needle, limit);
      if (fields.size() == 1) {
        return found;
      }
      found.forEach(it -> words.merge(it.word(), it.docFreq(), Long::sum));
    }
    return words.entrySet().stream().map(it -> new Frequent(it.getKey(), it.getValue())).toList();
  }

  @Override
  public List<Candidate> frequent(String text, int edits) {
    // With only one letter right, nearly any word would match, unless that is the first.
    int kept = text.length() <= edits + 1 ? 1 : 0;
    SearchInput needle =
        policy
            .with(it -> it.withPrefixLength(Math.max(kept, it.prefixLength())))
            .needle(text, edits, true, false);
    CandidatePricer pricing = pricer(needle);
    return unchecked(() -> mostFrequent(needle, FREQUENT_WORDS)).stream()
        .map(Frequent::word)
        .filter(word -> count(word) > 0)
        .map(word -> new Candidate(word, edits, pricing.errorCost(word, edits), count(word)))
        .toList();
  }
}
