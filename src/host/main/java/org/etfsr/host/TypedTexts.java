package org.etfsr.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.util.IOFunction;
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
import org.etfsr.lucene.request.Wire;
import org.jspecify.annotations.Nullable;

/**
 * The texts that an {@code etfsr} query must decide, with the clauses that search for them. A text
 * is decided once, by the fields of all its clauses.
 *
 * @param options those of {@link EtfsrRequest} that are no queries
 */
public record TypedTexts(NodeServices node, Map<String, Object> options, List<Clause> clauses)
    implements CountedRequest {
  private static final int MAX_TEXTS = 64;
  private static final int MAX_CLAUSES = 1024;

  /** A clause, and the host's query for the documents that judge its text. */
  public record Clause(TextClause text, @Nullable Object filter) {}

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
  public record Outcome(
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
                + EtfsrRequest.NAME
                + "] takes at most "
                + MAX_TEXTS
                + " different texts in "
                + MAX_CLAUSES
                + " clauses");
      }
    }
    return uses;
  }

  /** Refuses too many texts, and a fuzziness that is none. */
  public void validate() {
    uses();
    clauses.forEach(it -> it.text.fuzziness());
  }

  @Override
  public IOFunction<IndexReader, Tally> counter(Shard shard, Totals totals) throws IOException {
    return counter(shard, new SharedCounts(totals, false));
  }

  /** For a request that no node coordinates, such as an alias's filter. */
  public Tally decideAlone(Shard shard) throws IOException {
    IndexReader reader = shard.reader();
    return reader == null
        ? Tally.NONE
        : counter(shard, new SharedCounts(Totals.NONE, shard.mayHideDocuments())).apply(reader);
  }

  private IOFunction<IndexReader, Tally> counter(Shard shard, SharedCounts shared)
      throws IOException {
    shard.requireExpensiveQueries(EtfsrRequest.NAME);
    Map<String, IOFunction<IndexReader, Decision>> deciders = new TreeMap<>();
    int place = 0;
    for (Map.Entry<String, List<Use>> text : uses().entrySet()) {
      String scope = Integer.toString(place++);
      EtfsrMatch match =
          node.equip(EtfsrRequest.toMatch(options, node), shard)
              .onShard(VisitedReader.NONE, shared, shard.topLevelDocuments());
      boolean judgesAll = configure(match, text.getKey(), text.getValue(), shard);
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
  private boolean configure(EtfsrMatch match, String text, List<Use> uses, Shard shard)
      throws IOException {
    List<String> named = RequestOption.strings(options.get(EtfsrRequest.FIELDS));
    boolean judgesAll = named.isEmpty() && !options.containsKey(EtfsrRequest.OWN_FILTER);
    BooleanQuery.Builder anyFilter = new BooleanQuery.Builder();
    Fuzziness widest = null;
    for (Use use : uses) {
      TextClause clause = use.clause.text;
      Set<String> patterns =
          named.isEmpty() ? use.fields() : FieldNames.parse(EtfsrRequest.FIELDS, named).keySet();
      MatchFields fields =
          new MatchFields(
              shard, MatchOptions.withAnalyzer(named.isEmpty() ? clause.analyzer() : null));
      judgesAll &= fields.addTexts(match, patterns);
      anyFilter.add(
          use.clause.filter == null ? Compat.matchAll() : shard.toQuery(use.clause.filter),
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
  public List<Outcome> outcomes(Tally decided) {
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
  public TypedTexts withFilters(IOFunction<Object, Object> rewrite) throws IOException {
    // Clauses share a filter, whose lookups must be made once.
    IdentityHashMap<Object, Object> rewritten = new IdentityHashMap<>();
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
  public String name() {
    return EtfsrRequest.NAME;
  }

  @Override
  public void writeTo(HostStreams.Out out) throws IOException {
    out.writeJsonValues(options);
    Wire.writeAll(
        out.data(),
        clauses,
        it -> {
          out.writeJsonValues(it.text.toJson());
          out.writeOptionalQuery(it.filter);
        });
  }

  static TypedTexts readFrom(NodeServices node, HostStreams.In in) throws IOException {
    return new TypedTexts(
        node,
        in.readJsonValues(),
        Wire.readAll(
            in.data(),
            () -> new Clause(TextClause.of(in.readJsonValues()), in.readOptionalQuery())));
  }
}
