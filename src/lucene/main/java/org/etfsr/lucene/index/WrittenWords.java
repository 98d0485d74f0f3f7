package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.index.IndexReader;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;
import org.etfsr.correct.Input;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypingState;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.correct.Vocabulary;
import org.etfsr.lucene.index.WrittenIndex.Kind;
import org.etfsr.lucene.request.Answer;
import org.etfsr.lucene.request.Question;
import org.jspecify.annotations.Nullable;

/**
 * The vocabulary of some fields in words as people write them, by which a text can be written anew.
 * All that it knows of the index comes as answers to {@link Question}s, so it reads a text alike on
 * one shard and on many. Not thread-safe.
 */
public final class WrittenWords extends RememberedCounts implements Vocabulary {
  /** So many of the most frequent words at each number of edits are priced at a time. */
  private static final int PRICED = 12;

  /** Pricing goes on until the filter has let so many pass. */
  private static final int KEPT = 8;

  private static final int MOST_PRICED = 20 * PRICED;

  private static final Comparator<Candidate> CLOSEST_FIRST =
      Comparator.comparingInt(Candidate::edits)
          .thenComparingLong(it -> -it.count())
          .thenComparing(Candidate::word);

  private final WrittenIndex index;
  private final WrittenField main;
  private final WrittenIndex.Options options;
  private final TypoPolicy policy;
  private final String scope;
  private final Map<String, CandidatePricer> pricers = new HashMap<>();

  /** A later stage of a decision asks again for much of what an earlier one did. */
  private final Map<Question, Answer> walks = new HashMap<>();

  /** Opens one or more fields. The scope names the text among those of its request. */
  public WrittenWords(IndexReader reader, WrittenIndex.Options options, String scope)
      throws IOException {
    this.options = options;
    this.scope = scope;
    index = new WrittenIndex(reader, options);
    main =
        Collections.min(
            index.fields,
            Comparator.comparingInt(
                it -> it.traits.cutsAtWords() ? 0 : it.traits.keyword() ? 2 : 1));
    policy = main.traits.keyword() ? options.policy().withSplitJoin(false) : options.policy();
    options.access().shared().answerOpen(scope, index::answer);
  }

  /** A text to read against this vocabulary. Its words from so many before the end are prefixes. */
  public Input input(String text, int unfinished) {
    List<TypedWord> words = WordSplitter.split(text, index.fields);
    for (int at = Math.max(0, words.size() - unfinished); at < words.size(); at++) {
      TypedWord word = words.get(at);
      // A stop word at the end is the unfinished one.
      if (unfinished > 1
          || text.substring(word.end()).codePoints().noneMatch(Character::isLetter)) {
        words.set(
            at,
            new TypedWord(
                word.surface(),
                word.start(),
                List.of(word.surface() + TypedWord.PREFIX_MARK),
                List.of(),
                word.gap(),
                false));
      }
    }
    return new Input(
        text,
        words,
        unfinished > 1 ? policy.withSplitJoin(false) : policy,
        this,
        this,
        TypingState.DONE);
  }

  /** Whether a keyword field among those of words holds the whole text, which is then right. */
  public boolean holdsAsValue(String text) throws IOException {
    return !main.traits.keyword()
        && index.fields.stream().anyMatch(it -> it.traits.keyword())
        && ask(Kind.VALUE, List.of(text.strip()), 0).first() > 0;
  }

  /** Whether a field has only shingles. A parser that cuts at spaces drops its single words. */
  public boolean hasShinglesOnly() {
    return index.fields.stream().anyMatch(it -> it.traits.shingled());
  }

  private Answer ask(Kind kind, List<String> words, int number) throws IOException {
    return ask(new Question(scope, kind.name(), words, number));
  }

  private Answer ask(Question question) throws IOException {
    return options.access().shared().ask(question, () -> index.answer(question));
  }

  @Override
  public boolean isPartial() {
    return options.suggesting();
  }

  @Override
  Answer countDocuments() throws IOException {
    return ask(Kind.DOCUMENTS, List.of(), 0);
  }

  @Override
  Answer countPostings() throws IOException {
    return ask(Kind.POSTINGS, List.of(), 0);
  }

  @Override
  long countWord(String word) throws IOException {
    Answer total = ask(Kind.WORD, List.of(word), 0);
    long most =
        TypedWord.isMarked(word) && total.first() < STOP_WORD
            ? WrittenField.ENOUGH_COMPLETIONS
            : STOP_WORD;
    return total.second() == 0 ? 0 : Math.min(most, total.first());
  }

  @Override
  PairCount countPair(Pair pair) throws IOException {
    Answer total = ask(Kind.PAIR, List.of(pair.first(), pair.second()), pair.distance());
    return new PairCount(total.first(), total.second());
  }

  @Override
  long countHits(List<String> all) throws IOException {
    if (!index.readsWordsTogether() && all.stream().anyMatch(it -> count(it) == 0)) {
      return 0;
    }
    return ask(Kind.HITS, all, options.suggesting() ? TermCounts.MAX_HITS : 1).first();
  }

  @Override
  public List<String> spellings(TypedWord word) {
    return List.of(
        main.spelling(word.surface())
            + (TypedWord.isMarked(word.name()) ? TypedWord.PREFIX_MARK : ""));
  }

  @Override
  public @Nullable Candidate exact(String text) {
    long count = unchecked(() -> ask(Kind.PIECE, List.of(text), 0)).first() > 0 ? count(text) : 0;
    return count == 0 ? null : new Candidate(text, 0, 0, count);
  }

  @Override
  public List<Candidate> near(String text, int edits, boolean prefix, boolean allRules) {
    return near(text, edits, allRules, it -> true);
  }

  @Override
  public List<Candidate> rivals(String text, int edits, Predicate<Candidate> mayWin) {
    return near(text, edits, false, mayWin);
  }

  private List<Candidate> near(
      String text, int edits, boolean allRules, Predicate<Candidate> mayWin) {
    if (edits == 0 && !policy.walk().errorModel().altersReach()) {
      return List.of();
    }
    Kind kind = allRules ? Kind.NEAR_BY_ALL_RULES : Kind.NEAR;
    Question question = new Question(scope, kind.name(), List.of(text), edits);
    List<Candidate> all = new ArrayList<>(remembered(walks, question, this::ask).words());
    all.removeIf(it -> it.word().equals(text));
    all.sort(CLOSEST_FIRST);

    List<Candidate> kept = new ArrayList<>();
    for (int from = 0, to = 0; from < all.size(); from = to) {
      while (to < all.size() && all.get(to).edits() == all.get(from).edits()) {
        to++;
      }
      kept.addAll(likeliest(text, all.subList(from, Math.min(to, from + MOST_PRICED)), mayWin));
    }
    return kept;
  }

  /**
   * Prices words a batch at a time, and checks only the likeliest against the documents. A further
   * batch only replaces words that the filter or deletions have taken away.
   */
  private List<Candidate> likeliest(
      String text, List<Candidate> frequentFirst, Predicate<Candidate> mayWin) {
    List<Candidate> kept = new ArrayList<>();
    boolean lacking = true;
    for (int from = 0; from < frequentFirst.size() && lacking; from += PRICED) {
      List<Candidate> priced = new ArrayList<>();
      for (Candidate it :
          frequentFirst.subList(from, Math.min(frequentFirst.size(), from + PRICED))) {
        if (mayWin.test(it)) {
          priced.add(priced(text, it));
        }
      }
      priced.sort(Candidate.likeliestFirst(policy.frequencyWeight()));
      int before = kept.size();
      for (Candidate it : priced) {
        if (kept.size() < KEPT && count(it.word()) > 0) {
          kept.add(it);
        }
      }
      lacking = kept.size() < Math.min(KEPT, before + priced.size());
    }
    return kept;
  }

  private Candidate priced(String text, Candidate near) {
    CandidatePricer pricer =
        pricers.computeIfAbsent(
            text,
            it -> new CandidatePricer(policy.needle(TypedWord.withoutMark(it), 0, false, false)));
    float cost = pricer.errorCost(TypedWord.withoutMark(near.word()), near.edits());
    return new Candidate(near.word(), near.edits(), near.errorCost() + cost, near.count());
  }
}
