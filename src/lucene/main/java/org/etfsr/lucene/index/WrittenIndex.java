package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.IndexCounts;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.request.Answer;
import org.etfsr.lucene.request.Question;
import org.jspecify.annotations.Nullable;

/**
 * One shard's answers to the questions that {@link WrittenWords} asks of some fields. Each answer
 * is a sum over documents, so those of several shards add up to that of one. Not thread-safe.
 */
public final class WrittenIndex {
  /**
   * How a text is read.
   *
   * @param exactFields their words are right as typed, but no word is corrected to them
   * @param forms a listed word is also held if one of these forms of it is
   * @param analyzerWords an analyzer's stop words and synonyms, where they are known
   * @param suggesting a suggester shows its counts, so they leave out deleted documents; and it
   *     prefers the words of the fields with a higher boost
   */
  public record Options(
      List<AnalyzedField> fields,
      Set<String> exactFields,
      TypoPolicy policy,
      FormSource forms,
      Function<Analyzer, @Nullable NavigableSet<String>> analyzerWords,
      IndexAccess access,
      boolean suggesting) {}

  /** The kinds of {@link Question}. */
  enum Kind {
    /** The documents that count, and all documents. */
    DOCUMENTS,
    POSTINGS,
    /** A word's frequency, and whether a live document that passes the filter holds it. */
    WORD,
    /** Whether a piece of a text may be a word by itself. */
    PIECE,
    /** The words within so many edits of a word. */
    NEAR,
    NEAR_BY_ALL_RULES,
    /** The {@link PairCount} of two words at a distance. */
    PAIR,
    /** The documents that hold all words, up to a limit. */
    HITS,
    /** Whether a keyword field holds a whole text. */
    VALUE
  }

  final List<WrittenField> fields = new ArrayList<>();
  private final Options options;
  private final FilteredDocuments documents;

  /** Whether frequencies must be counted through the reader's live documents. */
  private final boolean exact;

  WrittenIndex(IndexReader reader, Options options) throws IOException {
    this.options = options;
    documents = options.access.documents(reader);
    for (AnalyzedField field : options.fields) {
      fields.add(new WrittenField(field, options, reader));
    }
    boolean restricted =
        reader.leaves().stream().anyMatch(it -> TermVisibility.isRestricted(it.reader()));
    exact = restricted || (options.suggesting && (fields.size() > 1 || documents.leavesAnyOut()));
  }

  Answer answer(Question question) throws IOException {
    List<String> words = question.words();
    boolean blind = options.access.shared().isBlind();
    IndexReader reader = documents.reader();
    return switch (Kind.valueOf(question.kind())) {
      case DOCUMENTS ->
          Answer.of(TermVisibility.documents(reader, options.suggesting), reader.maxDoc());
      case POSTINGS -> FieldSearch.postings(fields.stream().map(it -> it.search).toList());
      case WORD -> word(words.getFirst());
      case PIECE -> Answer.of(mayBeWord(words.getFirst()) ? 1 : 0);
      case NEAR -> near(words.getFirst(), question.number(), false);
      case NEAR_BY_ALL_RULES -> near(words.getFirst(), question.number(), true);
      case PAIR ->
          blind
              ? Answer.of(0)
              : pair(new Pair(words.getFirst(), words.getLast(), question.number()));
      case HITS -> Answer.of(blind ? 0 : hits(words, question.number()));
      case VALUE ->
          Answer.of(documents.count(wholeText(words.getFirst(), it -> it.traits.keyword()), 1));
    };
  }

  private boolean mayBeWord(String piece) throws IOException {
    for (WrittenField field : fields) {
      if (field.mayHoldAsOneWord(piece)) {
        return true;
      }
    }
    return false;
  }

  private Answer word(String word) throws IOException {
    long count = 0;
    boolean dropped = false;
    for (WrittenField field : fields) {
      dropped |= field.drops(word);
      count += field.docFreq(word);
    }
    if (count > 0 && exact) {
      count = documents.count(inAnyField(word), Integer.MAX_VALUE);
    }
    boolean live =
        count > 0 && (exact || !documents.leavesAnyOut() || documents.findsAny(inAnyField(word)));
    return dropped ? Answer.of(IndexCounts.STOP_WORD, 1) : Answer.of(count, live ? 1 : 0);
  }

  private Answer near(String typed, int edits, boolean allRules) throws IOException {
    Map<String, Candidate> all = new HashMap<>();
    float top = fields.stream().map(it -> it.field.boost()).reduce(0f, Math::max);
    for (WrittenField field : fields) {
      if (!options.exactFields.contains(field.field.name())) {
        float handicap =
            options.suggesting
                ? AnalyzedField.handicap(field.field.boost(), top, options.policy)
                : 0;
        for (Candidate it :
            NearWords.of(typed, edits, allRules, field, documents.reader(), options)) {
          // How many hidden documents hold a word must not decide whether it is looked at.
          long count = exact ? word(it.word()).first() : it.count();
          if (count > 0) {
            all.merge(
                it.word(), new Candidate(it.word(), it.edits(), handicap, count), Candidate::plus);
          }
        }
      }
    }
    return Answer.of(all.values());
  }

  private Answer pair(Pair pair) throws IOException {
    // No table knows prefixes, so sharing a document stands in for being near.
    if (TypedWord.isMarked(pair.first()) || TypedWord.isMarked(pair.second())) {
      int together = documents.count(allOf(List.of(pair.first(), pair.second())), PairCount.CAP);
      return Answer.of(together, together);
    }
    PairCount sum = PairCount.NONE;
    for (WrittenField field : fields) {
      sum = sum.plus(field.count(pair));
    }
    return Answer.of(sum.near(), sum.placed());
  }

  private int hits(List<String> words, int limit) throws IOException {
    // Two plain words that are near each other need no postings to show that they share a document.
    boolean byPair =
        limit == 1
            && words.size() == 2
            && !documents.leavesAnyOut()
            && fields.stream().allMatch(it -> it.isPlain(words));
    return byPair && pair(new Pair(words.getFirst(), words.getLast(), 1)).first() > 0
        ? 1
        : documents.count(allOf(words), limit);
  }

  private Query inAnyField(String word) {
    return WrittenField.anyOf(fields.stream().map(it -> it.query(word)).toList());
  }

  /** Each word in any field, or else all of them in a field that must analyse them together. */
  private Query allOf(List<String> words) {
    List<WrittenField> byWord =
        fields.stream()
            .filter(it -> !it.traits.shingled() || TypedWord.isMarked(words.getLast()))
            .toList();
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (String word : words) {
      if (fields.stream().noneMatch(it -> it.drops(word))) {
        all.add(
            WrittenField.anyOf(byWord.stream().map(it -> it.query(word)).toList()), Occur.FILTER);
      }
    }

    return words.size() > 1 && readsWordsTogether()
        ? WrittenField.anyOf(
            List.of(
                all.build(), wholeText(String.join(" ", words), WrittenField::readsWordsTogether)))
        : all.build();
  }

  boolean readsWordsTogether() {
    return fields.stream().anyMatch(WrittenField::readsWordsTogether);
  }

  private Query wholeText(String text, Predicate<WrittenField> which) {
    return WrittenField.anyOf(fields.stream().filter(which).map(it -> it.textQuery(text)).toList());
  }
}
