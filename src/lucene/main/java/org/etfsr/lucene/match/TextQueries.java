package org.etfsr.lucene.match;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.search.Query;
import org.etfsr.lucene.index.AnalyzedField;
import org.jspecify.annotations.Nullable;

/**
 * The queries for one typed text. As a function, it gives the one that searches for a meant text
 * and forgives nothing.
 *
 * @param withoutWords stands for each field in which a text has no words
 */
record TextQueries(
    String typed,
    MatchPlan plan,
    MatchType type,
    Prefix prefix,
    Syntax syntax,
    ExpansionOptions options,
    Query withoutWords)
    implements Function<String, Query> {
  @Override
  public Query apply(String meant) {
    if (meant.equals(typed) || plan.exactFields().isEmpty()) {
      return query(plan, meant);
    }
    // The fields that take no typos are searched for what was typed.
    Predicate<AnalyzedField> exact = it -> plan.exactFields().contains(it.name());
    return TextQuery.best(
        List.of(
            query(plan.withFields(exact.negate()), meant), query(plan.withFields(exact), typed)),
        plan.tieBreaker(type));
  }

  Query allTypedWords() {
    return query(plan.withAllWords(), typed);
  }

  Query forgiving(ExpansionOptions forgiven) {
    return query(plan, typed, forgiven);
  }

  private Query query(MatchPlan by, String text) {
    return query(by, text, options);
  }

  private Query query(MatchPlan by, String text, ExpansionOptions with) {
    Query query =
        syntax == Syntax.SIMPLE
            ? by.simple(text, type, prefix, with)
            : by.text(text, type, prefix, with, withoutWords);
    return Objects.requireNonNullElse(query, withoutWords);
  }

  /** A plan holds functions, so the query that it makes stands for it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextQueries that && apply(typed).equals(that.apply(that.typed));
  }

  @Override
  public int hashCode() {
    return typed.hashCode();
  }
}
