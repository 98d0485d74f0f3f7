package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.util.IOSupplier;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.request.Answer;
import org.etfsr.lucene.request.Question;
import org.etfsr.lucene.request.SharedCounts;
import org.jspecify.annotations.Nullable;

/**
 * One request's counts of the terms in some fields, in the documents that pass a filter. Not
 * thread-safe.
 */
public abstract sealed class TermCounts extends RememberedCounts permits TermVocabulary {
  /** The documents that a suggester counts for a whole text. */
  static final int MAX_HITS = 1000;

  /** A field's terms, with those that the request has met. */
  record Field(FieldSearch search, float boost, Map<String, Expansion> met) {}

  final Map<String, Field> fields = new TreeMap<>();
  final TypoPolicy policy;
  final boolean suggesting;
  private final IndexAccess access;
  private final FilteredDocuments documents;
  private final boolean filtered;
  private final IdentityHashMap<Field, PairCounts> pairs = new IdentityHashMap<>();
  private @Nullable FilteredDocuments counted;

  TermCounts(
      IndexReader reader,
      Map<String, Float> boosts,
      IndexAccess access,
      TypoPolicy policy,
      boolean suggesting)
      throws IOException {
    this.access = access;
    this.policy = policy;
    this.suggesting = suggesting;
    documents = access.documents(reader);
    filtered = access.filter() != null;
    // A suggester offers only the filter's words. For a query, the filter affects how corrections
    // rank, and removes no term.
    IndexReader searched = suggesting ? counted().reader() : reader;
    for (Map.Entry<String, Float> field : boosts.entrySet()) {
      fields.put(
          field.getKey(),
          new Field(
              access.search(searched, field.getKey(), policy), field.getValue(), new HashMap<>()));
    }
  }

  /** The filter runs only once a count is needed that the other shards have not settled. */
  private FilteredDocuments counted() throws IOException {
    if (counted == null) {
      counted = access.withoutFilter().documents(documents.restrictedReader());
    }
    return counted;
  }

  private Answer ask(String kind, List<String> words, int number, IOSupplier<Answer> own)
      throws IOException {
    SharedCounts shared = access.shared();
    return shared.isShared()
        ? shared.ask(new Question(fields.keySet() + " " + filtered, kind, words, number), own)
        : own.get();
  }

  Field field(String name) {
    return Objects.requireNonNull(fields.get(name));
  }

  /** A word that was counted or found before, as one field holds it. */
  public @Nullable Expansion met(String field, String word) {
    return field(field).met.get(word);
  }

  /** A suggester's counts are added to those of other shards. */
  @Override
  public boolean isPartial() {
    return suggesting;
  }

  @Override
  Answer countDocuments() throws IOException {
    return ask(
        "documents",
        List.of(),
        0,
        () ->
            Answer.of(
                TermVisibility.documents(counted().reader(), suggesting),
                documents.reader().maxDoc()));
  }

  @Override
  Answer countPostings() throws IOException {
    return ask(
        "postings",
        List.of(),
        0,
        () -> FieldSearch.postings(fields.values().stream().map(Field::search).toList()));
  }

  @Override
  long countWord(String word) throws IOException {
    long docFreq = 0;
    for (Field field : fields.values()) {
      Expansion met = field.met.get(word);
      Expansion term = met == null ? field.search.exact(word) : met;
      if (term != null) {
        field.met.put(word, term);
        docFreq += term.docFreq();
      }
    }
    List<String> alone = List.of(word);
    if (docFreq == 0 || suggesting) {
      boolean plain = docFreq == 0 || (fields.size() == 1 && !documents.leavesAnyOut());
      return plain ? docFreq : count(alone, Integer.MAX_VALUE);
    }
    if (filtered) {
      Answer unfiltered = Answer.of(docFreq);
      IOSupplier<Answer> own =
          () -> access.shared().isBlind() ? unfiltered : Answer.of(count(alone, Integer.MAX_VALUE));
      return Math.max(1, ask("count", alone, 0, own).first());
    }
    return access.shared().isShared() || !documents.leavesAnyOut() || count(alone, 1) > 0
        ? docFreq
        : 0;
  }

  private long count(List<String> all, int limit) throws IOException {
    if (access.shared().isBlind()) {
      return 0;
    }
    FilteredDocuments shown = counted();
    BooleanQuery.Builder every = new BooleanQuery.Builder();
    for (String word : all) {
      every.add(
          WrittenField.anyOf(
              fields.keySet().stream().map(it -> shown.holding(new Term(it, word))).toList()),
          Occur.FILTER);
    }
    return shown.count(every.build(), limit);
  }

  @Override
  long countHits(List<String> all) throws IOException {
    return ask("hits", all, 0, () -> Answer.of(count(all, suggesting ? MAX_HITS : 1))).first();
  }

  @Override
  PairCount countPair(Pair pair) throws IOException {
    Answer total =
        ask("pair", List.of(pair.first(), pair.second()), pair.distance(), () -> pairHere(pair));
    return new PairCount(total.first(), total.second());
  }

  private Answer pairHere(Pair pair) throws IOException {
    PairCount sum = PairCount.NONE;
    for (Field field : access.shared().isBlind() ? List.<Field>of() : fields.values()) {
      PairCounts inField =
          remembered(
              pairs, field, it -> new PairCounts(it.search, counted().reader(), access.cache()));
      sum = sum.plus(inField.count(pair.first(), pair.second(), pair.distance()));
    }
    return Answer.of(sum.near(), sum.placed());
  }

  /** What a counted word costs for being only in fields of a lower boost. */
  public float handicap(String word) {
    if (fields.size() == 1) {
      return 0;
    }
    float top = 0;
    float own = 0;
    for (Field field : fields.values()) {
      top = Math.max(top, field.boost);
      own = field.met.containsKey(word) ? Math.max(own, field.boost) : own;
    }
    return AnalyzedField.handicap(own, top, policy);
  }
}
