package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.etfsr.correct.Edge;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.index.Expansion;
import org.etfsr.lucene.index.FieldSearch;
import org.etfsr.lucene.index.FilteredDocuments;
import org.etfsr.lucene.index.IndexAccess;
import org.etfsr.lucene.query.SingleClauseQuery;
import org.etfsr.lucene.request.RequestLimits;

/**
 * Finds a row's words in order. A {@link MultiPhraseQuery} over their terms decides what matches,
 * and is what highlighters see. It cannot weigh terms, so the words' own queries give the score.
 */
record PhraseQueries(IndexReader reader, IndexAccess access, FieldQueries in, int slop) {
  /** The phrase's own score only breaks ties, in favour of nearer and repeated words. */
  private static final float PROXIMITY_WEIGHT = 0.01f;

  /** Each completion needs a reader of positions. */
  static final int MAX_COMPLETIONS = 4096;

  /** Readings with other spaces that are tried beside the plain one. */
  private static final int MAX_RESPACINGS = 16;

  /** A phrase's terms count against the clause limit, which all clauses of a request share. */
  private static final int MAX_SHOWN_TERMS = 64;

  /** One position: the terms allowed there, and what scores them. */
  private record Place(int gap, Set<BytesRef> terms, Query scoring) {}

  /**
   * The query.
   *
   * @param asked false for a synonym, whose words are enough where a field has no positions
   * @param siblings the phrases that share the clause limit, this one included
   */
  Query query(boolean asked, int siblings) throws IOException {
    RankedEdges row = in.row();
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < row.words.size(); i++) {
      TypedWord word = row.words.get(i);
      Place place = place(word.name(), word.gap(), in.terms(i, false));
      for (String typed : row.isCrowded(i) ? in.starts(word) : List.<String>of()) {
        place.terms.addAll(
            completions(wordsBefore(i), TypedWord.names(row.words.subList(0, i)), typed));
      }
      places.add(
          row.isCrowded(i) ? new Place(place.gap, place.terms, in.word(i, Occur.MUST)) : place);
    }
    if (!in.search().hasPositions()) {
      if (asked) {
        throw new IllegalArgumentException(
            "[" + in.field().name() + "] has no positions, so it cannot be searched for a phrase");
      }
      return scores(places, Occur.MUST);
    }
    List<Edge> respacings = row.respacings();
    List<Edge> likeliest = respacings.stream().filter(it -> row.regret(it) == 0).toList();
    // Each respacing is tried beside those of the likeliest reading, and then alone.
    Stream<List<Edge>> others =
        respacings.stream()
            .filter(it -> row.regret(it) > 0)
            .map(
                it ->
                    Stream.concat(
                            Stream.of(it),
                            likeliest.stream()
                                .filter(best -> best.to() <= it.from() || it.to() <= best.from()))
                        .toList());
    Iterator<List<Edge>> changes =
        Stream.of(Stream.of(List.<Edge>of(), likeliest), others, respacings.stream().map(List::of))
            .flatMap(it -> it)
            .distinct()
            .iterator();
    List<List<Place>> shapes = new ArrayList<>();
    while (shapes.size() <= MAX_RESPACINGS && changes.hasNext()) {
      List<Place> shape = respace(places, changes.next());
      if (shape.stream().noneMatch(place -> place.terms.isEmpty())) {
        shapes.add(shape);
      }
    }
    int shownTerms = IndexSearcher.getMaxClauseCount() / 2 / siblings / Math.max(1, shapes.size());
    return TextQuery.best(
        shapes.stream().map(shape -> phrase(shape, Math.min(MAX_SHOWN_TERMS, shownTerms))).toList(),
        0);
  }

  /**
   * The completions of a prefix that share a document with some words, of which the most frequent
   * are kept.
   */
  private List<BytesRef> completions(Query beside, List<String> words, String prefix)
      throws IOException {

    // Which terms meet in a document that the user may not see must not show in the score.
    Query context = access.shared().isBlind() ? Compat.matchAll() : beside;
    String kind = "beside " + words + in.row().signature();
    return in.search().ofAllShards(kind, prefix, () -> completionsHere(context, prefix)).stream()
        .sorted(Expansion.BEST_FIRST)
        .limit(MAX_COMPLETIONS)
        .map(Expansion::term)
        .toList();
  }

  private List<Expansion> completionsHere(Query context, String prefix) throws IOException {
    IndexReader narrowed =
        new FilteredDocuments(reader, context, null, RequestLimits.NONE).restrictedReader();
    TypoPolicy policy =
        in.options().policy().exact().with(it -> it.withLimit(MAX_COMPLETIONS).withRelax(true));
    return new FieldSearch(narrowed, in.field().name(), access.cache(), policy.walk().maxSteps())
        .expand(policy.needle(prefix, 0, true, false));
  }

  /** However they are spelt or spaced. */
  private Query wordsBefore(int index) throws IOException {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int i = 0; i < index; i++) {
      all.add(in.word(i, Occur.MUST), Occur.FILTER);
    }
    return index == 0 ? Compat.matchAll() : all.build();
  }

  private Place place(String name, int gap, List<Expansion> terms) throws IOException {
    Set<BytesRef> allowed = new TreeSet<>();
    terms.forEach(term -> allowed.add(term.term()));
    return new Place(gap, allowed, in.query(name, terms));
  }

  private List<Place> respace(List<Place> plain, List<Edge> changes) throws IOException {
    List<Place> places = new ArrayList<>(plain);
    for (Edge change :
        changes.stream().sorted(Comparator.comparingInt(Edge::from).reversed()).toList()) {
      List<Place> span = places.subList(change.from(), change.to());
      int gap = span.getFirst().gap;
      span.clear();
      for (int i = 0; i < change.words().size(); i++) {
        span.add(
            place(
                change.words().get(i),
                i == 0 ? gap : 1,
                in.part(change, i, 1.0 / change.words().size())));
      }
      if (change.kind() == Edge.Kind.OPEN_SPLIT) {
        // The listed completions of the last part may be cut short.
        span.getLast()
            .terms
            .addAll(
                completions(
                    span.getFirst().scoring,
                    change.words(),
                    in.field().normalize(change.words().getLast())));
      }
    }
    return places;
  }

  private Query phrase(List<Place> places, int shownTerms) {
    MultiPhraseQuery.Builder builder = new MultiPhraseQuery.Builder().setSlop(slop);
    int position = -places.getFirst().gap;
    int termCount = 0;
    for (Place place : places) {
      position += place.gap;
      termCount += place.terms.size();
      builder.add(
          place.terms.stream().map(it -> new Term(in.field().name(), it)).toArray(Term[]::new),
          position);
    }
    Query phrase =
        termCount > shownTerms
            ? new WidePhraseQuery(in.field().name(), builder.build(), in.search().heapCheck())
            : builder.build();
    return new BooleanQuery.Builder()
        .add(new BoostQuery(phrase, PROXIMITY_WEIGHT / termCount), Occur.MUST)
        .add(new SingleClauseQuery(scores(places, Occur.SHOULD)), Occur.SHOULD)
        .build();
  }

  private static Query scores(List<Place> places, Occur occur) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    places.forEach(place -> all.add(place.scoring, occur));
    return all.build();
  }
}
