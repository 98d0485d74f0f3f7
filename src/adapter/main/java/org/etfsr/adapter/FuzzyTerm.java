package org.etfsr.adapter;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.Scoring;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.SharedCounts;
import org.jspecify.annotations.Nullable;

/**
 * One value to look for, and the Lucene query that finds it in a mapped field.
 *
 * <p>Only a field's type knows how it normalises values, where it keeps them, and whether it allows
 * fuzzy search at all. So the type is asked for a stock query, which is then translated.
 */
record FuzzyTerm(
    String value,
    FuzzyOptions options,
    boolean prefix,
    boolean relax,
    Scoring scoring,
    @Nullable RewriteMethod rewrite,
    VisitedReader reader,
    SharedCounts shared) {

  Query toQuery(MappedFieldType field, SearchExecutionContext context, NodeServices node) {
    // As in stock, AUTO counts the value before it is normalised.
    int edits = options.fuzziness().editsFor(value);
    Query probe = HostFields.stockFuzzy(field, value, 0, options, null, context);
    Query inner = probe instanceof ConstantScoreQuery wrapper ? wrapper.getQuery() : probe;

    // A subclass, such as the version field's, decodes the terms in a way of its own.
    if (!(inner instanceof FuzzyQuery stock) || stock.getClass() != FuzzyQuery.class) {
      refuseIf(edits > FuzzyQuery.defaultMaxEdits, "[fuzziness] above 2", field);
      refuseIf(options.model() != null, "[model]", field);
      refuseIf(prefix, "[prefix]", field);
      refuseIf(relax, "[relax]", field);
      return tiers(
          edits, tier -> HostFields.stockFuzzy(field, value, tier, options, rewrite, context));
    }
    Term term = stock.getTerm();
    if (stock.getRewriteMethod().equals(MultiTermQuery.DOC_VALUES_REWRITE)) {
      refuseIf(relax, "[relax]", field);
      refuseIf(options.morphology(), "[morphology]", field);
      return node.limitsOf(context)
          .stoppable(
              tiers(
                  edits,
                  tier ->
                      walk(node, context, term, tier)
                          .rewriteMethod(MultiTermQuery.DOC_VALUES_REWRITE)
                          .build()));
    }
    EtfsrFuzzyQuery.Builder walk = walk(node, context, term, edits).onShard(reader, shared);
    if (rewrite == null) {
      return walk.scoring(scoring).build();
    }
    Query query = walk.rewriteMethod(rewrite).build();
    return probe instanceof ConstantScoreQuery ? new ConstantScoreQuery(query) : query;
  }

  private EtfsrFuzzyQuery.Builder walk(
      NodeServices node, SearchExecutionContext context, Term term, int edits) {
    return options
        .withFuzziness(Fuzziness.of(edits))
        .applyTo(node.newQuery(term, context), node.models())
        .prefix(prefix)
        .relax(relax);
  }

  /**
   * Ranks by closeness with queries that only tell whether a document matches: it earns the score
   * of the fewest edits at which it does. Each edit halves that, as in {@link
   * Scoring#CLOSEST_FIRST}.
   */
  private Query tiers(int edits, IntFunction<Query> within) {
    if (rewrite != null) {
      return within.apply(edits);
    }
    List<Query> tiers =
        IntStream.rangeClosed(0, edits)
            .<Query>mapToObj(
                tier ->
                    new BoostQuery(new ConstantScoreQuery(within.apply(tier)), 1f / (1 << tier)))
            .toList();
    return new DisjunctionMaxQuery(tiers, 0);
  }

  private static void refuseIf(boolean asked, String option, MappedFieldType field) {
    if (asked) {
      throw new IllegalArgumentException(
          option
              + " needs an indexed text or keyword field, but ["
              + field.name()
              + "] of type ["
              + field.typeName()
              + "] has no plain term index");
    }
  }
}
