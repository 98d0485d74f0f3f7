package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.hitsOf;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etfsr.integration.QueryTree.Clause;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On random mappings and queries, {@code etfsr} is its inner query on the text that it reports, and
 * that text does not depend on how the documents are stored.
 */
@ExtendWith(SharedNode.class)
class EtfsrContractIT {
  private static final int DOCUMENTS = 60;
  private static final int QUERIES = 40;

  /** Raise it for a longer search. */
  private static final int ROUNDS = Integer.getInteger("tests.rounds", 3);

  private final List<String> faults = new ArrayList<>();
  private final List<String> values = new ArrayList<>();

  static IntStream rounds() {
    return IntStream.rangeClosed(1, ROUNDS);
  }

  @ParameterizedTest
  @MethodSource("rounds")
  void itIsTheBareQueryOnTheReportedText(int round, TestNode node) throws IOException {
    Draw draw = new Draw(round);
    Map<String, String> chains =
        new TreeMap<>(Map.of("a", draw.chain("a"), "b", draw.chain("b"), "c", draw.chain("c")));
    List<String> documents =
        IntStream.range(0, DOCUMENTS).mapToObj(id -> document(id, draw)).toList();
    TestIndex one = index(node, 1, chains, documents);
    TestIndex four = index(node, 4, chains, documents);
    TestIndex reversed = index(node, draw.between(1, 3), chains, documents.reversed());
    Map<String, List<String>> decisions = new LinkedHashMap<>();
    for (int i = 0; i < QUERIES; i++) {
      // The space tells the second text's report from the first's.
      QueryTree tree =
          new QueryTree(
              draw, draw.oneIn(4) ? List.of(text(draw), text(draw) + " ") : List.of(text(draw)));
      String query = Wrapped.etfsr(tree.write(Clause::asGiven), draw.option("model", "'en'"));
      Reply reply = one.send(Wrapped.withAnyHit(query));
      if (reply.status() != 200) {
        String bare = "{'query': " + tree.write(it -> it.searchingFor(it.typed())) + "}";
        check(one.send(bare).status() != 200, "only stock answers: " + reply.reason(), query);
        continue;
      }
      List<String> meant = Wrapped.reported(reply.body().at("/hits/hits/0"));
      decisions.put(query, meant);
      checkDecision("on four shards", four, query, meant);
      checkDecision("in reverse order", reversed, query, meant);
      compare(draw.of(List.of(one, four, reversed)), tree, query, meant);
    }
    node.call("POST", "/" + one.name() + "/_forcemerge?max_num_segments=1", "");
    node.call("POST", "/" + one.name() + "/_refresh", "");
    for (Map.Entry<String, List<String>> it : decisions.entrySet()) {
      checkDecision("after a merge", one, it.getKey(), it.getValue());
    }
    node.deleteIndices();
    long changed = decisions.values().stream().filter(it -> !it.isEmpty()).count();
    check(changed >= QUERIES / 4, "too few texts were changed", changed + " of " + QUERIES);
    assertTrue(
        faults.isEmpty(), () -> Draw.repeat() + " " + chains + "\n" + String.join("\n", faults));
  }

  /** The simple syntax cuts at spaces, and one word gives no shingle, so stock drops the first. */
  @Test
  void whatTheTypedTextFindsAmongShinglesIsKept(TestNode node) throws IOException {
    TestIndex pairs = Analyzers.index(node, 1, "'f': {'type': 'text', 'analyzer': 'paired'}");
    pairs.addValues(List.of("tea pot", "couch tea", "couch tea"));
    String bare =
        "{'simple_query_string': {'query': 'couch tea-pot', 'fields': ['f'], 'default_operator': 'and'}}";
    assertTrue(pairs.values(bare).contains("tea pot"));
    assertTrue(pairs.values(Wrapped.etfsr(bare)).contains("tea pot"));
  }

  private void check(boolean holds, String fault, String query) {
    if (!holds) {
      faults.add(fault + ": " + query);
    }
  }

  private void checkDecision(String where, TestIndex index, String query, List<String> expected)
      throws IOException {
    List<String> meant = Wrapped.meant(index, query);
    check(meant.equals(expected), where + " " + meant + " and not " + expected, query);
  }

  private String value(Draw draw) {
    String words = draw.words(4);
    values.add(draw.oneIn(12) ? draw.mistyped(words) : words);
    return values.getLast();
  }

  private String text(Draw draw) {
    String words = draw.oneIn(4) ? draw.words(3) : draw.of(values);
    for (int typos = draw.oneIn(6) ? 0 : draw.between(1, 2); typos > 0; typos--) {
      words = words.length() > 2 ? draw.mistyped(words) : words;
    }
    return words.isBlank() ? text(draw) : words.strip();
  }

  private String document(int id, Draw draw) {
    List<String> parts =
        Stream.generate(() -> "{'c': '%s', 'tag': '%s'}".formatted(value(draw), draw.of("x", "y")))
            .limit(draw.between(0, 2))
            .toList();
    return "{'index': {'_id': '%d'}}\n{'a': '%s', 'a2': '%s', 'b': '%s', 'k': '%s', 'tag': '%s', 'parts': %s}\n"
        .formatted(
            id, value(draw), value(draw), value(draw), draw.words(2), draw.of("x", "y"), parts);
  }

  /** Each shard gets several segments. */
  private static TestIndex index(
      TestNode node, int shards, Map<String, String> chains, List<String> documents)
      throws IOException {
    String text = "{'type': 'text', 'analyzer': '%1$s', 'search_analyzer': '%1$s_search'}";
    TestIndex index =
        Analyzers.index(
            node,
            shards,
            ", " + String.join(", ", chains.values()),
            """
            'a': %1$s, 'a2': %1$s, 'b': %2$s, 'k': {'type': 'keyword'}, 'tag': {'type': 'keyword'},
            'parts': {'type': 'nested', 'properties': {'c': %3$s, 'tag': {'type': 'keyword'}}}
            """
                .formatted(text.formatted("a"), text.formatted("b"), text.formatted("c")));
    for (int from = 0; from < DOCUMENTS; from += DOCUMENTS / 3) {
      String bulk = String.join("", documents.subList(from, from + DOCUMENTS / 3));
      JsonNode reply = node.call("POST", "/" + index.name() + "/_bulk?refresh", bulk);
      assertFalse(reply.get("errors").asBoolean(), () -> chains + " " + reply);
    }
    return index;
  }

  private static String meantBy(Clause clause, List<String> reported) {
    return reported.stream()
        .filter(it -> it.endsWith(" ") == clause.typed().endsWith(" "))
        .findFirst()
        .map(it -> it.replace("'", "\\u0027"))
        .orElse(clause.typed());
  }

  private void compare(TestIndex index, QueryTree tree, String query, List<String> meant)
      throws IOException {
    String about = meant + " of " + query;
    check(
        meant.stream().map(it -> it.endsWith(" ")).distinct().count() == meant.size(),
        "one text has two readings",
        about);
    Map<String, JsonNode> wrapped = hits(index, query);
    Map<String, JsonNode> bare = hits(index, tree.write(it -> it.searchingFor(meantBy(it, meant))));
    String orAsTyped =
        tree.write(
            it ->
                meantBy(it, meant).equals(it.typed())
                    ? it.searchingFor(it.typed())
                    : "{'bool': {'should': [%s, %s]}}"
                        .formatted(it.searchingFor(meantBy(it, meant)), it.allTypedWords()));
    Set<String> expected = hits(index, orAsTyped).keySet();
    check(wrapped.keySet().equals(expected), wrapped.keySet() + " and not " + expected, about);
    Set<String> others = new TreeSet<>(wrapped.keySet());
    others.addAll(bare.keySet());
    for (Clause it : tree.clauses) {
      if (!meantBy(it, meant).equals(it.typed())) {
        String holders = it.nested() ? "{'nested': {'path': 'parts', 'query': %s}}" : "%s";
        others.removeAll(hits(index, holders.formatted(it.allTypedWords())).keySet());
      }
    }
    others.stream()
        .filter(id -> !isSame(wrapped.get(id), bare.get(id)))
        .limit(1)
        .forEach(id -> faults.add(wrapped.get(id) + " and not " + bare.get(id) + ": " + about));
    check(
        wrapped.values().stream().allMatch(it -> Wrapped.reported(it).equals(meant)),
        "a hit has another report",
        about);
  }

  /** A sum of floats depends on the order of its terms. */
  private static boolean isSame(JsonNode wrapped, JsonNode bare) {
    return wrapped != null
        && bare != null
        && Math.abs(wrapped.get("_score").asDouble() - bare.get("_score").asDouble())
            <= 1e-6 * bare.get("_score").asDouble()
        && wrapped.path("highlight").equals(bare.path("highlight"))
        && Wrapped.names(wrapped).stream()
            .filter(it -> !Wrapped.isReport(it))
            .toList()
            .equals(Wrapped.names(bare));
  }

  private static Map<String, JsonNode> hits(TestIndex index, String query) throws IOException {
    Map<String, JsonNode> hits = new TreeMap<>();
    hitsOf(
            index.search(
                "{'size': 99, '_source': false, 'highlight': {'fields': {'a': {}, 'b': {}, 'k': {}}}, 'query': "
                    + query
                    + "}"))
        .forEach(it -> hits.put(it.get("_id").asText(), it));
    return hits;
  }
}
