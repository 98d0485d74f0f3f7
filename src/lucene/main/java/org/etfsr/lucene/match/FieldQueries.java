package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.util.BytesRef;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.Edge;
import org.etfsr.correct.Edge.Kind;
import org.etfsr.correct.GraphRanking;
import org.etfsr.correct.IndexCounts;
import org.etfsr.correct.TypedWord;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.index.AnalyzedField;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.index.Expansion;
import org.etfsr.lucene.index.FieldSearch;
import org.etfsr.lucene.index.FormSearch;
import org.etfsr.lucene.query.WordQueries;
import org.jspecify.annotations.Nullable;

/**
 * Builds the queries of one field for a {@link RankedEdges}. Each word becomes a query over the
 * terms of its readings, their synonyms and their other forms, each with a weight.
 */
record FieldQueries(
    RankedEdges row, AnalyzedField field, ExpansionOptions options, WordQueries queries) {
  /** This many of the best corrections are analysed again, for their synonyms. */
  private static final int REANALYSED = 3;

  /** A search's words narrow each other down, so their forms can earn more than a lone term's. */
  private static final double FORMS_BOOST = 1.1;

  /** The terms that stand for one word, in term order; with joins, also for its neighbours. */
  List<Expansion> terms(int index, boolean withJoins) throws IOException {
    EdgeBoosts worth = new EdgeBoosts(row, options);
    Map<BytesRef, Expansion> found = new TreeMap<>();
    for (String synonym : row.words.get(index).synonyms()) {
      add(term(synonym), "a synonym", 0, 0, 1, found);
    }
    boolean held = row.readings(index).stream().anyMatch(it -> it.kind().isTyped());
    int reanalysed = 0;
    for (Edge it : row.readings(index)) {
      if (it.words().size() > 1 || (it.isRespaced() && !withJoins)) {
        continue;
      }
      String term = it.words().getFirst();
      // The words of a join share its score.
      double weight = worth.of(it) / (it.to() - it.from());
      int tier = worth.tier(it);
      add(
          row.live.met(field.name(), term),
          it.isRespaced() ? "written as one word" : "",
          it.edits(),
          tier,
          weight,
          found);
      boolean likeliest = row.regret(it) == 0;
      if (!it.kind().isTyped() && (likeliest || !held) && reanalysed++ < REANALYSED) {
        for (AnalyzerTokens.Token token : field.tokensOf(term)) {
          add(
              token.isSynonym() ? term(token.term()) : null,
              "a synonym of [" + term + "]",
              it.edits(),
              tier,
              weight,
              found);
        }
      }
      if (likeliest && it.isCorrection()) {
        addForms(term, 0, it.edits(), weight, found);
      }
    }
    addFormsOfTyped(index, found);
    SyllableCompletions.completions(row.words.get(index), options.policy(), search())
        .forEach(it -> found.merge(it.term(), it, Expansion::orElse));
    return new ArrayList<>(found.values());
  }

  /** The morphology may have a word that is as close as the index's best, or closer. */
  private void addFormsOfTyped(int index, Map<BytesRef, Expansion> found) throws IOException {
    TypedWord word = row.words.get(index);
    for (String typed : row.isCrowded(index) ? List.<String>of() : word.typed()) {
      int edits =
          options.policy().isExact(word) ? 0 : options.policy().editsFor(typed, word.unfinished());
      for (Edge it : row.readings(index)) {
        edits =
            it.kind() == Kind.TYPED || row.regret(it) == 0 ? Math.min(edits, it.edits()) : edits;
      }
      addForms(typed, edits, 0, 1, found);
    }
  }

  private void addForms(
      String word, int budget, int spent, double weight, Map<BytesRef, Expansion> found)
      throws IOException {
    // A stemmer has already brought the forms together.
    if (!options.morphologies().isEmpty() && !field.stemmed()) {
      int tier = new EdgeBoosts(row, options).tierOfForms();
      for (Expansion form :
          FormSearch.add(
              List.of(),
              search(),
              options.policy().needle(word, budget, false, false),
              options.morphologies())) {
        add(
            form,
            form.relation(),
            spent + form.edits(),
            tier,
            FORMS_BOOST * weight * form.weight(),
            found);
      }
    }
  }

  private @Nullable Expansion term(String text) {
    return row.live.count(text) == 0 ? null : row.live.met(field.name(), text);
  }

  private static void add(
      @Nullable Expansion term,
      String how,
      int edits,
      int tier,
      double weight,
      Map<BytesRef, Expansion> found) {
    if (term != null) {
      found.merge(term.term(), term.as(how, edits, tier, weight), Expansion::orElse);
    }
  }

  /** One term of a respaced reading, with its share of the score. */
  List<Expansion> part(Edge reading, int part, double share) {
    EdgeBoosts worth = new EdgeBoosts(row, options);
    String text = reading.words().get(part);
    boolean open = reading.kind() == Kind.OPEN_SPLIT && part == reading.words().size() - 1;
    Map<BytesRef, Expansion> found = new TreeMap<>();
    for (String term :
        open
            ? row.source.completions(text).stream().map(Candidate::word).toList()
            : List.of(text)) {
      add(
          term(term),
          "spaced otherwise",
          reading.edits(),
          worth.tier(reading),
          share * worth.of(reading),
          found);
    }
    return List.copyOf(found.values());
  }

  /** Scores the best of some terms. The name stands for them in explanations and statistics. */
  Query query(String name, List<Expansion> terms) throws IOException {
    return queries.of(new Term(field.name(), name), terms, options.scoring(), search());
  }

  FieldSearch search() {
    return row.live.search(field.name());
  }

  /**
   * One word, however it is spelt or spaced.
   *
   * @param parts how the parts of its likeliest split combine
   */
  Query word(int index, Occur parts) throws IOException {
    TypedWord word = row.words.get(index);
    // Stock adds up stacked tokens, so the typed form ranks above a shared stem or part.
    if (word.typed().size() > 1
        && !word.unfinished()
        && !options.policy().allowsEdits()
        && !options.policy().walk().errorModel().altersReach()
        && options.morphologies().isEmpty()
        && options.scoring() == Scoring.RELEVANCE) {
      SynonymQuery.Builder stacked = new SynonymQuery.Builder(field.name());
      Stream.concat(word.typed().stream(), word.synonyms().stream())
          .forEach(it -> stacked.addTerm(new Term(field.name(), it)));
      return stacked.build();
    }
    List<Query> ways = new ArrayList<>(List.of(query(word.name(), terms(index, true))));
    if (row.isCrowded(index)) {
      starts(word).forEach(typed -> ways.add(row.prefixes.apply(new Term(field.name(), typed))));
      // A sum puts the whole word above its completions, and Lucene scores it in bulk.
      if (options.scoring() == Scoring.RELEVANCE) {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        any.add(ways.removeFirst(), Occur.SHOULD)
            .add(TextQuery.best(List.copyOf(ways), 0), Occur.SHOULD);
        ways.clear();
        ways.add(any.build());
      }
    }
    for (Edge it : row.readings(index)) {
      if (it.kind() == Kind.OPEN_SPLIT) {
        ways.add(openSplit(it));
      } else if (it.words().size() > 1 && mayMatch(it)) {
        ways.add(split(it, row.regret(it) == 0 ? parts : Occur.MUST));
      }
    }
    return TextQuery.best(ways, 0);
  }

  /**
   * Most splits are accidents that no document holds, and would only slow the word's scorer down.
   */
  private boolean mayMatch(Edge split) {
    List<String> terms = split.words();
    return terms.stream().allMatch(term -> term(term) != null)
        && (row.regret(split) < GraphRanking.LOOSE_SPLIT
            || IntStream.range(1, terms.size())
                .allMatch(
                    i ->
                        row.live
                                .count(new IndexCounts.Pair(terms.get(i - 1), terms.get(i), 1))
                                .placed()
                            > 0));
  }

  private Query openSplit(Edge reading) throws IOException {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    int last = reading.words().size() - 1;
    for (int i = 0; i < last; i++) {
      all.add(query(reading.words().get(i), part(reading, i, 1)), Occur.MUST);
    }
    // The listed completions may be cut short, but hold the stems that the prefix has passed.
    String start = reading.words().getLast();
    List<Query> ends =
        List.of(
            row.prefixes.apply(new Term(field.name(), field.normalize(start))),
            query(start, part(reading, last, 1)));
    return all.add(TextQuery.best(ends, 0), Occur.FILTER).build();
  }

  /** What the terms of an unfinished word start with. */
  List<String> starts(TypedWord word) {
    return field.stemmed() ? field.startsOf(word.surface()) : word.typed();
  }

  /** A likely split finds what its words would. Any other finds them only side by side. */
  private Query split(Edge reading, Occur parts) throws IOException {
    boolean closestFirst = options.scoring() == Scoring.CLOSEST_FIRST;
    List<String> terms = reading.words();
    double share =
        1.0
            / (reading.to() - reading.from())
            / (row.regret(reading) == 0 && !closestFirst ? 1 : terms.size());
    if (row.regret(reading) < GraphRanking.LOOSE_SPLIT) {
      BooleanQuery.Builder all = new BooleanQuery.Builder();
      for (int i = 0; i < terms.size(); i++) {
        all.add(query(terms.get(i), part(reading, i, share)), parts);
      }
      return all.build();
    }
    if (!search().hasPositions()) {
      return new MatchNoDocsQuery("the field has no positions");
    }
    EdgeBoosts worth = new EdgeBoosts(row, options);
    Query phrase = new PhraseQuery(field.name(), terms.toArray(String[]::new));
    return closestFirst
        ? new BoostQuery(new ConstantScoreQuery(phrase), Math.scalb(1f, -worth.tier(reading)))
        : new BoostQuery(phrase, (float) (share * worth.of(reading)));
  }
}
