package org.etfsr.adapter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.elasticsearch.common.bytes.BytesReference;
import org.elasticsearch.common.xcontent.XContentHelper;
import org.elasticsearch.index.query.BoolQueryBuilder;
import org.elasticsearch.index.query.BoostingQueryBuilder;
import org.elasticsearch.index.query.ConstantScoreQueryBuilder;
import org.elasticsearch.index.query.DisMaxQueryBuilder;
import org.elasticsearch.index.query.NestedQueryBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.WrapperQueryBuilder;
import org.elasticsearch.index.query.functionscore.FunctionScoreQueryBuilder;
import org.elasticsearch.index.query.functionscore.ScriptScoreQueryBuilder;
import org.elasticsearch.script.Script;
import org.elasticsearch.xcontent.json.JsonXContent;

/**
 * Finds the clauses of a query that search for a typed text, and puts others in their place. All
 * else keeps its builder, since a trip through JSON would break lookups and {@code knn}.
 */
final class TextClauses {
  private static final int MAX_DEPTH = 30;

  /** What becomes of a clause, which only the documents that pass the filters can match. */
  private final BiFunction<QueryBuilder, List<QueryBuilder>, QueryBuilder> replacement;

  private TextClauses(BiFunction<QueryBuilder, List<QueryBuilder>, QueryBuilder> replacement) {
    this.replacement = replacement;
  }

  /** The text clauses, each with the {@code filter} clauses of the {@code bool}s above it. */
  static List<TypedTexts.Clause> of(QueryBuilder query) {
    List<TypedTexts.Clause> found = new ArrayList<>();
    IdentityHashMap<List<QueryBuilder>, BoolQueryBuilder> shared = new IdentityHashMap<>();
    new TextClauses(
            (clause, filters) -> {
              BoolQueryBuilder all =
                  filters.isEmpty() ? null : shared.computeIfAbsent(filters, TextClauses::allOf);
              found.add(new TypedTexts.Clause(TextClause.of(json(clause)), all));
              return clause;
            })
        .replaceIn(query, List.of(), 1);
    return found;
  }

  /** Whether a query only combines text clauses, so that no coordinator has to rewrite it. */
  static boolean hasOnlyTexts(QueryBuilder query) {
    return switch (query) {
      case BoolQueryBuilder bool ->
          bool.filter().isEmpty()
              && bool.mustNot().isEmpty()
              && Stream.concat(bool.must().stream(), bool.should().stream())
                  .allMatch(TextClauses::hasOnlyTexts);
      case DisMaxQueryBuilder best ->
          best.innerQueries().stream().allMatch(TextClauses::hasOnlyTexts);
      default -> TextClause.isOne(query.getName());
    };
  }

  private static BoolQueryBuilder allOf(List<QueryBuilder> filters) {
    BoolQueryBuilder all = new BoolQueryBuilder();
    all.filter().addAll(filters);
    return all;
  }

  /** The query with the outcomes of the clauses that {@link #of} gave. */
  static QueryBuilder with(List<TypedTexts.Outcome> outcomes, QueryBuilder query) {
    Iterator<TypedTexts.Outcome> next = outcomes.iterator();
    return new TextClauses((clause, filters) -> clauseFor(next.next(), clause))
        .replaceIn(query, List.of(), 1);
  }

  private static QueryBuilder clauseFor(TypedTexts.Outcome outcome, QueryBuilder typed) {
    QueryBuilder meant = outcome.meant() == null ? typed : parse(outcome.meant());
    return outcome.asTyped() == null
        ? meant
        : new BoolQueryBuilder()
            .should(meant)
            .should(new ConstantScoreQueryBuilder(parse(outcome.asTyped())).boost(0));
  }

  private static Map<String, Object> json(QueryBuilder query) {
    return XContentHelper.convertToMap(JsonXContent.jsonXContent, query.toString(), true);
  }

  /** The host parses it at its next rewrite. */
  private static QueryBuilder parse(TextClause clause) {
    try {
      return new WrapperQueryBuilder(
          BytesReference.bytes(JsonXContent.contentBuilder().map(clause.toJson())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What only filters, excludes or demotes is no typed text, and stays as it is. */
  private QueryBuilder replaceIn(QueryBuilder query, List<QueryBuilder> filters, int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "[" + EtfsrQueryBuilder.NAME + "] takes a [query] of at most " + MAX_DEPTH + " levels");
    }
    if (TextClause.isOne(query.getName())) {
      return replacement.apply(query, filters);
    }
    UnaryOperator<QueryBuilder> inner = it -> replaceIn(it, filters, depth + 1);
    QueryBuilder copy =
        switch (query) {
          case BoolQueryBuilder bool -> copy(bool, filters, depth);
          case DisMaxQueryBuilder best -> {
            DisMaxQueryBuilder next = new DisMaxQueryBuilder().tieBreaker(best.tieBreaker());
            best.innerQueries().forEach(it -> next.add(inner.apply(it)));
            yield next;
          }
          case BoostingQueryBuilder it ->
              new BoostingQueryBuilder(inner.apply(it.positiveQuery()), it.negativeQuery())
                  .negativeBoost(it.negativeBoost());
          case NestedQueryBuilder it -> {
            NestedQueryBuilder next =
                new NestedQueryBuilder(it.path(), inner.apply(it.query()), it.scoreMode())
                    .ignoreUnmapped(it.ignoreUnmapped());
            yield it.innerHit() == null ? next : next.innerHit(it.innerHit());
          }
          case FunctionScoreQueryBuilder it -> {
            FunctionScoreQueryBuilder next =
                new FunctionScoreQueryBuilder(inner.apply(it.query()), it.filterFunctionBuilders())
                    .scoreMode(it.scoreMode())
                    .maxBoost(it.maxBoost());
            Optional.ofNullable(it.boostMode()).ifPresent(next::boostMode);
            yield it.getMinScore() == null ? next : next.setMinScore(it.getMinScore());
          }
          case ScriptScoreQueryBuilder it -> {
            // The builder has no getter for its script.
            Map<?, ?> options = (Map<?, ?>) Objects.requireNonNull(json(it).get(it.getName()));
            ScriptScoreQueryBuilder next =
                new ScriptScoreQueryBuilder(
                    inner.apply(it.query()), Script.parse(options.get("script")));
            yield it.getMinScore() == null ? next : next.setMinScore(it.getMinScore());
          }
          default -> null;
        };
    return copy == null ? query : copy.boost(query.boost()).queryName(query.queryName());
  }

  private QueryBuilder copy(BoolQueryBuilder bool, List<QueryBuilder> above, int depth) {
    List<QueryBuilder> filters =
        bool.filter().isEmpty()
            ? above
            : Stream.concat(above.stream(), bool.filter().stream()).toList();
    BoolQueryBuilder copy =
        allOf(bool.filter())
            .minimumShouldMatch(bool.minimumShouldMatch())
            .adjustPureNegative(bool.adjustPureNegative());
    bool.must().forEach(it -> copy.must(replaceIn(it, filters, depth + 1)));
    bool.should().forEach(it -> copy.should(replaceIn(it, filters, depth + 1)));
    bool.mustNot().forEach(copy::mustNot);
    return copy;
  }
}
