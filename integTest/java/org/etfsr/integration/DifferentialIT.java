package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.TestIndex.match;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares etfsr's queries with stock's, and many shards with one, on mappings, documents and
 * options that are drawn at random. Each deliberate difference is stated where it is allowed for.
 */
@ExtendWith(SharedNode.class)
class DifferentialIT {
  private static final List<String> FIELDS = List.of("a", "b", "c", "d", "e", "f");
  private static final int DOCUMENTS = 40;
  private static final double ROUNDING = 1e-5;
  private static final int QUERIES = 40;

  /** As in stock, a phrase counts only the alternatives that its shard holds. That breaks ties. */
  private static final double PHRASE_SLACK = 0.05;

  /** Of a round's queries with typos. About one in a thousand differs between shardings. */
  private static final int MOST_UNFORESEEN = 2;

  /** Raise it for a longer search. */
  private static final int ROUNDS = Integer.getInteger("tests.rounds", 3);

  private static final Pattern MARKED = Pattern.compile("<em>(.*?)</em>");

  /** The scores by document, or else the error. */
  private record Outcome(Map<String, Double> scores, String error) {
    static Outcome of(TestIndex index, String query) throws IOException {
      Reply reply =
          index
              .node()
              .send(
                  "POST",
                  "/" + index.name() + "/_search?search_type=dfs_query_then_fetch",
                  "{'size': 99, '_source': false, 'query': " + query + "}");
      Map<String, Double> scores = new TreeMap<>();
      hitsOf(reply.body())
          .forEach(it -> scores.put(it.get("_id").asText(), it.get("_score").asDouble()));
      boolean failed = reply.status() != 200 || reply.body().at("/_shards/failed").asInt() > 0;
      return new Outcome(
          scores, failed ? reply.status() + " " + reply.body().findValuesAsText("reason") : "");
    }

    boolean failed() {
      return !error.isEmpty();
    }

    Set<String> hits() {
      return scores.keySet();
    }
  }

  /** The same documents on one shard and on several. */
  private record Indices(
      Map<String, String> kinds, List<String> values, TestIndex one, TestIndex many) {
    static Indices of(TestNode node, Draw draw) throws IOException {
      Map<String, String> kinds = new TreeMap<>();
      FIELDS.forEach(
          name ->
              kinds.put(name, !kinds.isEmpty() && draw.oneIn(4) ? kinds.get("a") : draw.field()));
      StringBuilder mapping = new StringBuilder("'n': {'type': 'integer'}");
      kinds.forEach((name, kind) -> mapping.append(", '" + name + "': {" + kind + "}"));
      List<String> values = new ArrayList<>();
      StringBuilder bulk = new StringBuilder();
      for (int id = 0; id < DOCUMENTS; id++) {
        bulk.append("{'index': {'_id': '" + id + "'}}\n{'n': " + draw.between(40, 44));
        for (String name : FIELDS) {
          values.add(draw.words(4));
          bulk.append(draw.oneIn(5) ? "" : ", '" + name + "': '" + values.getLast() + "'");
        }
        bulk.append("}\n");
      }
      TestIndex one = Analyzers.index(node, 1, mapping.toString());
      TestIndex many = Analyzers.index(node, draw.between(2, 4), mapping.toString());
      for (TestIndex index : List.of(one, many)) {
        JsonNode reply = node.call("POST", "/" + index.name() + "/_bulk?refresh", bulk.toString());
        assertFalse(reply.get("errors").asBoolean(), reply::toString);
      }
      return new Indices(kinds, values, one, many);
    }

    /** Whether one of the fields has a mapping with any of these in it. */
    boolean has(List<String> fields, String... traits) {
      return fields.stream()
          .map(it -> kinds.getOrDefault(it, ""))
          .anyMatch(kind -> Stream.of(traits).anyMatch(kind::contains));
    }
  }

  static IntStream rounds() {
    return IntStream.rangeClosed(1, ROUNDS);
  }

  @ParameterizedTest
  @MethodSource("rounds")
  void queriesAgreeWithStockAndWithOneShard(int round, TestNode node) throws IOException {
    Draw draw = new Draw(round);
    Indices indices = Indices.of(node, draw);
    List<String> faults = new ArrayList<>();
    List<String> unforeseen = new ArrayList<>();
    for (int i = 0; i < QUERIES; i++) {
      compareMatch(indices, draw, faults, unforeseen);
      if (i % 3 == 0) {
        compareFuzzy(indices, draw, faults);
      }
    }
    node.deleteIndices();
    if (unforeseen.size() > MOST_UNFORESEEN) {
      faults.addAll(unforeseen);
    }
    assertTrue(
        faults.isEmpty(),
        () -> Draw.repeat() + " " + indices.kinds + "\n" + String.join("\n", faults));
  }

  /** What a {@code multi_match} and an {@code etfsr_match} are both given. */
  private record Search(String type, List<String> fields, String body) {
    static Search of(Indices indices, Draw draw) {
      String type =
          draw.of(
              "best_fields",
              "most_fields",
              "cross_fields",
              "phrase",
              "phrase_prefix",
              "bool_prefix");
      boolean across = type.equals("cross_fields");
      // Stock's cross_fields takes a field's hidden prefix and shingle fields for the field itself.
      boolean byDefault =
          draw.oneIn(5) && !(across && indices.has(FIELDS, "search_as", "index_prefixes"));
      List<String> fields =
          byDefault
              ? FIELDS
              : Stream.generate(() -> draw.oneIn(12) ? "n" : draw.of(FIELDS))
                  .limit(draw.between(1, 3))
                  .distinct()
                  .toList();
      String text = draw.text(draw.oneIn(2) ? draw.of(indices.values) : draw.words(3));
      // After a synonym of several words, stock's bool_prefix completes even a finished word.
      if (type.equals("bool_prefix") && indices.has(fields, "graphed")) {
        text = text.replaceAll("[ !]+$", "");
      }
      // A minimum above the number of words needs them all here, and matches nothing in stock. In a
      // phrase, stock applies the minimum to the synonyms.
      String options =
          type.startsWith("phrase")
              ? draw.option("slop", "1", "2")
              : draw.oneIn(2)
                  ? draw.option("operator", "'and'")
                  : draw.option("minimum_should_match", "'67%'", "-1", "'100%'");
      // A field without a term index is searched alone, so it shares no text with the others.
      boolean alone =
          across && (byDefault || fields.contains("n") || indices.has(fields, "'index': false"));
      options += !alone && draw.oneIn(3) ? draw.option("analyzer", "'standard'", "'stopped'") : "";
      options += draw.oneIn(3) ? draw.option("lenient", "true", "false") : "";
      options += draw.oneIn(3) ? draw.option("zero_terms_query", "'all'") : "";
      options += draw.option("tie_breaker", "0.3");
      if (!byDefault) {
        options +=
            ", 'fields': " + fields.stream().map(it -> "'" + it + draw.of("", "^2") + "'").toList();
      }
      return new Search(type, fields, "'query': '" + text + "', 'type': '" + type + "'" + options);
    }
  }

  private static void compareMatch(
      Indices indices, Draw draw, List<String> faults, List<String> unforeseen) throws IOException {
    Search search = Search.of(indices, draw);
    String type = search.type;
    String body = search.body;
    List<String> fields = search.fields;
    String exact = "{'etfsr_match': {" + body + ", 'fuzziness': 0}}";
    String loose =
        "{'etfsr_match': {"
            + body
            + draw.option("fuzziness", "1", "2")
            + draw.option("max_expansions", "2", "10")
            + draw.option("scoring", "'closest_first'")
            + (draw.oneIn(4) ? ", 'model': 'en'" : "")
            + "}}";
    // Stock cuts a phrase's completions at max_expansions, and etfsr does not.
    Outcome stock =
        Outcome.of(indices.one, "{'multi_match': {" + body + ", 'max_expansions': 500}}");
    Outcome ours = Outcome.of(indices.one, exact);
    // Stock refuses a phrase_prefix on a field without positions, or passes over it if lenient.
    // etfsr completes a single word there.
    boolean more = type.equals("phrase_prefix") && indices.has(fields, "'keyword'", "freqs");
    if (stock.failed()) {
      check(
          more || ours.error.startsWith(stock.error.substring(0, 3)),
          "stock's error",
          exact,
          stock,
          ours,
          faults);
      return;
    }
    check(
        covers(ours, stock) && (more || covers(stock, ours)),
        "stock's hits",
        exact,
        stock,
        ours,
        faults);
    Outcome spread = Outcome.of(indices.many, exact);
    check(
        covers(spread, ours) && covers(ours, spread),
        "one shard's hits",
        exact,
        ours,
        spread,
        faults);
    double slack =
        type.equals("phrase_prefix") || indices.has(fields, "synonyms", "graphed")
            ? PHRASE_SLACK
            : ROUNDING;
    check(scoresAgree(ours, spread, slack), "one shard's scores", exact, ours, spread, faults);
    Outcome forgiving = Outcome.of(indices.one, loose);
    check(covers(forgiving, stock), "a superset", loose, stock, forgiving, faults);
    Outcome forgivingSpread = Outcome.of(indices.many, loose);
    check(covers(forgivingSpread, stock), "a superset", loose, stock, forgivingSpread, faults);
    // A shard cannot foresee every term that other shards' words lead to, so a few may differ.
    check(
        scoresAgree(forgiving, forgivingSpread, PHRASE_SLACK),
        "one shard's scores",
        loose,
        forgiving,
        forgivingSpread,
        unforeseen);
  }

  private static void compareFuzzy(Indices indices, Draw draw, List<String> faults)
      throws IOException {
    String field = draw.oneIn(12) ? "n" : draw.of(FIELDS);
    String word = draw.of(Draw.WORDS);
    String options =
        "'value': '"
            + (draw.oneIn(2) ? word : draw.mistyped(word))
            + "', 'max_expansions': 500"
            + draw.option("fuzziness", "0", "1", "2")
            + draw.option("prefix_length", "1")
            + draw.option("transpositions", "false");
    String query = fuzzy(field, options + draw.option("scoring", "'relevance'"));
    Outcome stock = Outcome.of(indices.one, TestIndex.stock(fuzzy(field, options)));
    Outcome ours = Outcome.of(indices.one, query);
    if (stock.failed()) {
      check(ours.error.equals(stock.error), "stock's error", query, stock, ours, faults);
      return;
    }
    check(covers(ours, stock) && covers(stock, ours), "stock's hits", query, stock, ours, faults);
    String twice =
        "{'bool': {'should': [" + query + ", " + fuzzy(field, options + ", 'prefix': true") + "]}}";
    String scored = draw.oneIn(2) ? query : twice;
    Outcome single = Outcome.of(indices.one, scored);
    Outcome spread = Outcome.of(indices.many, scored);
    check(
        scoresAgree(single, spread, ROUNDING),
        "one shard's scores",
        scored,
        single,
        spread,
        faults);
  }

  private static boolean covers(Outcome wider, Outcome narrower) {
    return !wider.failed() && wider.hits().containsAll(narrower.hits());
  }

  private static boolean scoresAgree(Outcome one, Outcome other, double slack) {
    return one.hits().equals(other.hits())
        && one.scores.entrySet().stream()
            .allMatch(
                it ->
                    Math.abs(it.getValue() - other.scores.get(it.getKey()))
                        <= slack * it.getValue());
  }

  private static void check(
      boolean holds,
      String wanted,
      String query,
      Outcome expected,
      Outcome actual,
      List<String> faults) {
    if (!holds) {
      faults.add(
          "wanted %s from %s:\n  %s\n  but got %s".formatted(wanted, query, expected, actual));
    }
  }

  /** Each shard holds each of its words alone too, and those documents tell which words match. */
  @ParameterizedTest
  @MethodSource("rounds")
  void highlightsMarkJustWhatMatched(int round, TestNode node) throws IOException {
    Draw draw = new Draw(-round);
    String analyzer =
        Analyzers.COMMON && draw.oneIn(2)
            ? draw.of("english", "synonyms")
            : draw.of("standard", "stopped", "stemmed");
    String mapping =
        "'f': {'type': 'text', 'search_analyzer': '%s', 'analyzer': '%s'%s}"
            .formatted(
                analyzer,
                analyzer.equals("synonyms") ? "standard" : analyzer,
                draw.of(
                    "",
                    ", 'index_options': 'offsets'",
                    ", 'term_vector': 'with_positions_offsets'"));
    int shards = draw.between(1, 3);
    TestIndex index = Analyzers.index(node, shards, mapping);
    for (int shard = 0; shard < shards; shard++) {
      List<String> words = Draw.WORDS.stream().filter(it -> !draw.oneIn(4)).toList();
      List<String> values = new ArrayList<>(words);
      for (int i = 0; i < 10; i++) {
        values.add(draw.of(words) + " " + draw.of(words) + " " + draw.of(words));
      }
      index.addValues(index.routingTo(shard), values);
    }
    for (int i = 0; i < QUERIES / 2; i++) {
      String highlighter =
          draw.of("unified", "plain", mapping.contains("term_vector") ? "fvh" : "unified");
      String request =
          "{'size': 999, 'query': %s, 'highlight': {'type': '%s', 'number_of_fragments': 0, 'fields': {'f': {}}}}"
              .formatted(anyWord(draw), highlighter);
      assertMarks(hitsOf(index.search(request)), Draw.repeat() + " " + mapping + " " + request);
    }
    node.deleteIndices();
  }

  /** A query that one matching word is enough for. */
  private static String anyWord(Draw draw) {
    String limit = draw.option("max_expansions", "1", "3");
    return draw.oneIn(3)
        ? fuzzy(
            "f",
            "'value': '"
                + draw.mistyped(draw.of(Draw.WORDS))
                + "'"
                + limit
                + draw.option("relax", "true")
                + draw.option("prefix", "true"))
        : match(
            draw.text(draw.of(Draw.WORDS) + (draw.oneIn(2) ? "" : " " + draw.of(Draw.WORDS))),
            ", 'split_join': false"
                + limit
                + draw.option("type", "'bool_prefix'")
                + draw.option("typos", "'fallback'"));
  }

  private static void assertMarks(List<JsonNode> hits, String context) {
    Set<String> matched = new HashSet<>();
    hits.forEach(hit -> matched.add(hit.get("_routing").asText() + " " + TestIndex.valueOf(hit)));
    for (JsonNode hit : hits) {
      List<String> expected =
          Stream.of(TestIndex.valueOf(hit).split(" "))
              .filter(word -> matched.contains(hit.get("_routing").asText() + " " + word))
              .toList();
      List<String> marked =
          MARKED
              .matcher(hit.at("/highlight/f/0").asText())
              .results()
              .flatMap(it -> Stream.of(it.group(1).split(" ")))
              .toList();
      assertEquals(expected, marked, context + " " + hit);
    }
  }
}
