package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.etfsr.correct.TypingState.Stage;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.index.AnalyzedField;
import org.etfsr.lucene.index.IndexAccess;
import org.etfsr.lucene.index.SharedPrefixQuery;
import org.etfsr.lucene.query.RewriteCache;
import org.etfsr.lucene.query.SingleClauseQuery;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.query.WordQueries;
import org.etfsr.lucene.request.Answer;
import org.etfsr.lucene.request.Question;
import org.etfsr.lucene.request.SharedCounts;
import org.jspecify.annotations.Nullable;

/**
 * The query for an analysed text over all of its fields. Its rewrite looks up each word's
 * candidates in the index, and combines their queries as the {@link MatchType} says.
 */
final class TextQuery extends Query {
  /**
   * What a document gains for each typed word if it holds them all without a typo. It is more than
   * BM25 gives a word, so such a document is first even if its shard finds the word common and
   * another finds a typo of it rare.
   */
  private static final float AS_TYPED_SCORE = 8;

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  /**
   * What is searched for.
   *
   * @param others queries that compete with the fields
   * @param typing whether more may follow
   */
  record Request(
      String text,
      List<FieldGroup> groups,
      List<Query> others,
      MatchType type,
      float tieBreaker,
      boolean typing) {}

  /**
   * What all texts of a query share.
   *
   * @param leastBoost the lowest of any field, but for 0
   */
  record Settings(
      @Nullable Float tieBreaker,
      int slop,
      float leastBoost,
      float topBoost,
      IndexAccess access,
      VisitedReader visited) {}

  private final Request request;
  private final Settings settings;
  private final RewriteCache rewritten;

  TextQuery(Request request, Settings settings) {
    this.request = request;
    this.settings = settings;
    rewritten =
        new RewriteCache(
            settings.visited,
            settings.access.cache().limits(),
            searcher -> new Expander(searcher.getIndexReader()).query());
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    return rewritten.rewrite(this, searcher);
  }

  /** The reading of the text on one index, which may take several tries. */
  private final class Expander {
    private final IndexReader reader;
    private final Map<Term, Query> prefixes = new HashMap<>();

    /** Tells apart the ways in which the text has been read; see {@link RankedEdges#signature}. */
    private int signature;

    Expander(IndexReader reader) {
      this.reader = reader;
    }

    Query query() throws IOException {
      if (request.groups.stream().noneMatch(it -> it.forgiven().policy().allowsEdits())) {
        return expand(false, Stage.DONE);
      }
      Query asTyped = expand(true, Stage.DONE);
      Query query = request.typing ? whileTyping() : expand(false, Stage.DONE);
      if (request.groups.getFirst().forgiven().scoring() != Scoring.RELEVANCE
          || asTyped instanceof MatchNoDocsQuery) {
        return query;
      }
      float gain = AS_TYPED_SCORE * SPACES.split(request.text).length * settings.topBoost;
      return new BooleanQuery.Builder()
          .add(query, Occur.SHOULD)
          .add(
              new BoostQuery(
                  new SingleClauseQuery(boostsDiffer() ? asTyped : new ConstantScoreQuery(asTyped)),
                  gain),
              Occur.SHOULD)
          .build();
    }

    private boolean boostsDiffer() {
      return settings.leastBoost < settings.topBoost;
    }

    /** If the text finds nothing on any shard, it is read again with more edits. */
    private Query whileTyping() throws IOException {
      Query usual = expand(false, Stage.UNDER_WAY);
      SharedCounts shared = settings.access.shared();

      Question question = new Question(TextQuery.this.toString(), "found", List.of(), signature);
      Answer found =
          shared.ask(
              question,
              () ->
                  Answer.of(
                      shared.isBlind() || settings.access.documents(reader).findsAny(usual)
                          ? 1
                          : 0));
      return found.first() > 0 ? usual : expand(false, Stage.BLANK);
    }

    /**
     * As typed, every word is required and nothing is forgiven. If boosts differ, that query scores
     * how much higher the boosts of a document's best fields are than the lowest.
     */
    private Query expand(boolean asTyped, Stage stage) throws IOException {
      int fieldCount = request.groups.stream().mapToInt(it -> it.fields().size()).sum();
      boolean byBoosts = asTyped && boostsDiffer();
      float tieBreaker = asTyped ? 0 : request.tieBreaker;
      List<Query> choices = new ArrayList<>();
      request.others.forEach(it -> choices.add(byBoosts ? new ConstantScoreQuery(it) : it));
      WordQueries words = new WordQueries(blendedFields());
      // By analyzer for cross_fields, else by field: for each slot, its query in each field.
      Map<Object, List<List<Query>>> rivals = new LinkedHashMap<>();
      Map<Object, Integer> needed = new HashMap<>();
      for (FieldGroup group : request.groups) {
        FieldGroup.Rewrite rewrite =
            group
            .new Rewrite(
                request,
                settings,
                asTyped ? group.forgiven().none() : group.forgiven(),
                stage,
                reader,
                words,
                start -> prefixes.computeIfAbsent(start, SharedPrefixQuery::new));
        for (AnalyzedField field : group.fields()) {
          List<Query> slots = rewrite.slots(field, fieldCount, group.needed() <= 1);
          Object key =
              List.of(
                  request.type == MatchType.CROSS_FIELDS ? field.analyzer() : field,
                  group.text(),
                  slots.size());
          needed.put(key, asTyped ? slots.size() : group.needed());
          List<List<Query>> bySlot =
              rivals.computeIfAbsent(
                  key,
                  added ->
                      Stream.<List<Query>>generate(ArrayList::new).limit(slots.size()).toList());
          for (int i = 0; i < slots.size(); i++) {
            Query slot = byBoosts ? new ConstantScoreQuery(slots.get(i)) : slots.get(i);
            float boost =
                byBoosts ? field.boost() / settings.leastBoost / slots.size() : field.boost();
            bySlot.get(i).add(boost == 1 ? slot : new BoostQuery(slot, boost));
          }
        }
        signature += settings.access.shared().isShared() ? rewrite.signature() : 0;
      }
      rivals.forEach(
          (key, bySlot) -> choices.add(some(bySlot, needed.getOrDefault(key, 1), tieBreaker)));
      return best(choices, tieBreaker);
    }
  }

  /** Under cross_fields, a word that is rare in one field must not win there for that reason. */
  private Map<String, List<String>> blendedFields() {
    Map<String, List<String>> blended = new HashMap<>();
    if (request.type == MatchType.CROSS_FIELDS) {
      Map<Analyzer, Set<String>> alike = new HashMap<>();
      request.groups.stream()
          .flatMap(group -> group.fields().stream())
          .forEach(
              it -> alike.computeIfAbsent(it.analyzer(), added -> new TreeSet<>()).add(it.name()));
      for (Set<String> names : alike.values()) {
        List<String> all = List.copyOf(names);
        all.forEach(name -> blended.put(name, all));
      }
    }
    return blended;
  }

  private Query some(List<List<Query>> bySlot, int needed, float tieBreaker) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    bySlot.forEach(
        fields ->
            all.add(best(fields, tieBreaker), needed >= bySlot.size() ? Occur.MUST : Occur.SHOULD));
    return all.setMinimumNumberShouldMatch(needed > 1 && needed < bySlot.size() ? needed : 0)
        .build();
  }

  static Query best(List<Query> choices, float tieBreaker) {
    List<Query> matching =
        choices.stream().filter(it -> !(it instanceof MatchNoDocsQuery)).toList();
    if (matching.isEmpty()) {
      return choices.isEmpty()
          ? new MatchNoDocsQuery("no term is close enough")
          : choices.getFirst();
    }
    return matching.size() == 1
        ? matching.getFirst()
        : new DisjunctionMaxQuery(matching, tieBreaker);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    QueryVisitor any = visitor.getSubVisitor(Occur.SHOULD, this);
    request.others.forEach(it -> it.visit(any));
    for (FieldGroup group : request.groups) {
      for (AnalyzedField field : group.fields()) {
        if (any.acceptField(field.name())) {
          settings.visited.visit(
              this, field.name(), any, reader -> RewrittenTerms.of(this, field.name(), reader));
          // Each further word counts as a clause too.
          for (int i = 1; i < group.slots().size(); i++) {
            settings.visited.visit(
                this, field.name(), any, reader -> new VisitedReader.Matched(List.of(), List.of()));
          }
        }
      }
    }
  }

  @Override
  public String toString(String defaultField) {
    List<String> choices = new ArrayList<>();
    for (FieldGroup group : request.groups) {
      group
          .fields()
          .forEach(
              field ->
                  choices.add(
                      describe(
                          group, field.name().equals(defaultField) ? "" : field.name() + ":")));
    }
    request.others.forEach(it -> choices.add(it.toString(defaultField)));
    return String.join(" | ", choices);
  }

  private String describe(FieldGroup group, String field) {
    String words =
        group.slots().stream()
            .flatMap(slot -> slot.paths().getLast().stream())
            .map(
                word ->
                    field
                        + word.name()
                        + (word.unfinished() ? "*~" : "~")
                        + group.forgiven().policy().editsFor(word.name(), word.unfinished()))
            .collect(Collectors.joining(" "));
    return request.type.isPhrase() ? '"' + words + "\"~" + settings.slop : words;
  }

  /** The cache and the reader are left out: they never change a result. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextQuery that
        && request.equals(that.request)
        && settings.slop == that.settings.slop
        && settings.topBoost == that.settings.topBoost
        && settings.leastBoost == that.settings.leastBoost
        && Objects.equals(settings.access.filter(), that.settings.access.filter());
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), request.text, request.type.name());
  }
}
