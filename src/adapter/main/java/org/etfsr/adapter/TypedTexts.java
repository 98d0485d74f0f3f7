package org.etfsr.adapter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.util.IOFunction;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryRewriteContext;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.etfsr.correct.Decision;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.Prefix;
import org.etfsr.lucene.match.SearchSyntax;
import org.etfsr.lucene.match.TextDecider;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.SharedCounts;
import org.etfsr.lucene.request.Tally;
import org.etfsr.lucene.request.Totals;
import org.jspecify.annotations.Nullable;

/**
 * The texts that an {@code etfsr} query must decide, with the clauses that search for them. A text
 * is decided once, by the fields of all its clauses.
 *
 * @param options those of {@link EtfsrQueryBuilder} that are no queries
 */
record TypedTexts(NodeServices node, Map<String, Object> options, List<Clause> clauses)
    implements CountedRequest {
  private static final int MAX_TEXTS = 64;
  private static final int MAX_CLAUSES = 1024;
  private static final int QUICK_TEXTS = 4;
  private static final int QUICK_LENGTH = 256;

  /** A clause, and the query for the documents that judge its text. */
  record Clause(TextClause text, @Nullable QueryBuilder filter) {}

  /** Where a clause searches for a text. */
  private record Use(Clause clause, String namedField) {
    Set<String> fields() {
      return namedField.isEmpty() ? clause.text.fields() : Set.of(namedField);
    }
  }

  /**
   * What a clause becomes.
   *
   * @param meant null if the clause stays as it is
   * @param changedText the meant text, unless it is the typed one
   * @param asTyped the clause for the documents that hold a changed text as typed, if there may be
   *     any
   */
  record Outcome(
      @Nullable TextClause meant, @Nullable String changedText, @Nullable TextClause asTyped) {}

  /**
   * By text, in the order of the query. A text is its own scope on the shards, by its place here.
   */
  private Map<String, List<Use>> uses() {
    Map<String, List<Use>> uses = new LinkedHashMap<>();
    for (Clause clause : clauses) {
      for (SearchSyntax.Part part : clause.text.syntax().parts(clause.text.text())) {
        uses.computeIfAbsent(part.text(), added -> new ArrayList<>())
            .add(new Use(clause, part.field()));
      }
      if (uses.size() > MAX_TEXTS || clauses.size() > MAX_CLAUSES) {
        throw new IllegalArgumentException(
            "["
                + EtfsrQueryBuilder.NAME
                + "] takes at most "
                + MAX_TEXTS
                + " different texts in "
                + MAX_CLAUSES
                + " clauses");
      }
    }
    return uses;
  }

  /** Whether deciding takes milliseconds at most, since the texts are short and get few edits. */
  boolean isQuick() {
    Object budget = options.getOrDefault("fuzziness", Fuzziness.AUTO);
    return clauses.stream()
            .allMatch(
                it ->
                    isQuick(
                        it.text.text(),
                        Objects.requireNonNullElseGet(
                            it.text.fuzziness(), () -> Fuzziness.parse(budget.toString()))))
        && uses().size() <= QUICK_TEXTS;
  }

  static boolean isQuick(String text, Fuzziness fuzziness) {
    return text.length() <= QUICK_LENGTH && fuzziness.editsFor(text) <= 2;
  }

  /** Refuses too many texts, and a fuzziness that is none. */
  void validate() {
    uses();
    clauses.forEach(it -> it.text.fuzziness());
  }

  @Override
  public IOFunction<IndexReader, Tally> counter(SearchExecutionContext context, Totals totals)
      throws IOException {
    return counter(context, new SharedCounts(totals, false));
  }

  /** For the only shard of a request, or where no node coordinates, as in an alias's filter. */
  Tally decideAlone(SearchExecutionContext context) throws IOException {
    IndexReader reader = context.getIndexReader();
    return reader == null
        ? Tally.NONE
        : counter(context, new SharedCounts(Totals.NONE, HostRoles.mayHideOnShard(node)))
            .apply(reader);
  }

  private IOFunction<IndexReader, Tally> counter(
      SearchExecutionContext context, SharedCounts shared) throws IOException {
    RequestQueryBuilder.requireExpensiveQueries(EtfsrQueryBuilder.NAME, context);
    Map<String, IOFunction<IndexReader, Decision>> deciders = new TreeMap<>();
    int place = 0;
    for (Map.Entry<String, List<Use>> text : uses().entrySet()) {
      String scope = Integer.toString(place++);
      EtfsrMatch match =
          node.equip(EtfsrQueryBuilder.toMatch(options, node), context)
              .onShard(VisitedReader.NONE, shared, HostFields.topLevelDocuments(context));
      boolean judgesAll = configure(match, text.getKey(), text.getValue(), context);
      TextDecider decider = match.decider();
      // A shard without the fields has no say, and must not seem sure.
      if (!decider.options().fields().isEmpty()) {
        // A space ends the last word of a bool_prefix, but not that of a phrase_prefix.
        String typed =
            text.getValue().stream().anyMatch(it -> it.clause.text.isOfType("bool_prefix"))
                ? text.getKey()
                : text.getKey().stripTrailing();
        deciders.put(scope, reader -> decider.decide(reader, typed, scope, judgesAll));
      }
    }
    return reader -> {
      Map<String, Decision> decisions = new HashMap<>();
      for (Map.Entry<String, IOFunction<IndexReader, Decision>> text : deciders.entrySet()) {
        decisions.put(text.getKey(), text.getValue().apply(reader));
      }
      return shared.tally(decisions);
    };
  }

  /**
   * Sets what a text's clauses say, and returns whether the decision then sees all that they can
   * find.
   */
  private boolean configure(
      EtfsrMatch match, String text, List<Use> uses, SearchExecutionContext context)
      throws IOException {
    List<String> named = RequestOption.strings(options.get(EtfsrQueryBuilder.FIELDS));
    boolean judgesAll = named.isEmpty() && !options.containsKey(EtfsrQueryBuilder.OWN_FILTER);
    BooleanQuery.Builder anyFilter = new BooleanQuery.Builder();
    Fuzziness widest = null;
    for (Use use : uses) {
      TextClause clause = use.clause.text;
      Set<String> patterns =
          named.isEmpty()
              ? use.fields()
              : FieldNames.parse(EtfsrQueryBuilder.FIELDS, named).keySet();
      MatchFields fields =
          new MatchFields(
              context, MatchOptions.withAnalyzer(named.isEmpty() ? clause.analyzer() : null));
      judgesAll &= fields.addTexts(match, patterns);
      anyFilter.add(
          use.clause.filter == null ? Compat.matchAll() : use.clause.filter.toQuery(context),
          Occur.SHOULD);
      if (clause.isOfType("_prefix")) {
        match.prefix(Prefix.LAST);
      }
      Fuzziness own = clause.fuzziness();
      if (own != null && (widest == null || own.editsFor(text) > widest.editsFor(text))) {
        widest = own;
        match
            .fuzziness(own)
            .prefixLength((Integer) clause.option("prefix_length", 0))
            .transpositions((Boolean) clause.option("fuzzy_transpositions", true));
      }
    }
    match.filter(uses.stream().allMatch(it -> it.clause.filter != null) ? anyFilter.build() : null);
    return judgesAll;
  }

  /** What each clause becomes, in their order. */
  List<Outcome> outcomes(Tally decided) {
    List<String> texts = List.copyOf(uses().keySet());
    List<Outcome> outcomes = new ArrayList<>();
    for (Clause it : clauses) {
      TextClause clause = it.text;
      Decision whole =
          clause.syntax().parts(clause.text()).stream()
              .map(
                  part ->
                      decided
                          .decisions()
                          .getOrDefault(
                              Integer.toString(texts.indexOf(part.text())), Decision.AS_TYPED))
              .reduce(Decision::and)
              .orElse(Decision.AS_TYPED);
      boolean changed = !whole.changes().isEmpty();
      String text = clause.syntax().apply(whole.changes(), clause.text());
      outcomes.add(
          new Outcome(
              changed || clause.fuzziness() != null ? clause.searchingFor(text) : null,
              changed ? text : null,
              changed && whole.typedHasHit() ? clause.needingAllWords() : null));
    }
    return outcomes;
  }

  @Override
  public boolean decides() {
    return true;
  }

  @Override
  public TypedTexts withFilters(QueryRewriteContext context) throws IOException {
    return replacingFilters(filter -> filter.rewrite(context));
  }

  TypedTexts replacingFilters(IOFunction<QueryBuilder, QueryBuilder> rewrite) throws IOException {
    // Clauses share a filter, whose lookups must be made once.
    IdentityHashMap<QueryBuilder, QueryBuilder> rewritten = new IdentityHashMap<>();
    List<Clause> next = new ArrayList<>();
    for (Clause it : clauses) {
      if (it.filter != null && !rewritten.containsKey(it.filter)) {
        rewritten.put(it.filter, rewrite.apply(it.filter));
      }
      next.add(new Clause(it.text, rewritten.get(it.filter)));
    }
    return rewritten.keySet().containsAll(rewritten.values())
        ? this
        : new TypedTexts(node, options, next);
  }

  @Override
  public String getName() {
    return EtfsrQueryBuilder.NAME;
  }

  @Override
  public void writeBody(StreamOutput out) throws IOException {
    out.writeMapWithConsistentOrder(options);
    out.writeVInt(clauses.size());
    for (Clause it : clauses) {
      out.writeMapWithConsistentOrder(it.text.toJson());
      out.writeOptionalNamedWriteable(it.filter);
    }
  }

  static TypedTexts readFrom(NodeServices node, StreamInput in) throws IOException {
    return new TypedTexts(
        node,
        Objects.requireNonNull(in.readGenericMap()),
        in.readCollectionAsList(
            same ->
                new Clause(
                    TextClause.of(Objects.requireNonNull(in.readGenericMap())),
                    in.readOptionalNamedWriteable(QueryBuilder.class))));
  }
}
