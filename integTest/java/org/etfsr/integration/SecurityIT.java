package org.etfsr.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.match;
import static org.etfsr.integration.TestIndex.suggest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Field- and document-level security. No reply may show a word that is hidden. Each leak check also
 * runs as the administrator, whose replies must show that the request can find one.
 */
@OnElasticsearch
class SecurityIT {
  private static final String PASSWORD = "only-for-this-test";
  private static final String SECRET = "zephyr";
  private static final String NEAR = "zephar";
  private static final String ROLES =
      """
      fields:
        indices: [{names: [fields], privileges: [read, view_index_metadata], field_security: {grant: [open]}}]
      documents:
        indices: [{names: [documents], privileges: [read, view_index_metadata], query: {term: {open: public}}}]
      stems:
        indices: [{names: ["test*"], privileges: [read], field_security: {grant: [f]}}]
      shown:
        indices: [{names: ["test*"], privileges: [read], query: {term: {group: shown}}}]
      tenant-a:
        indices: [{names: [tenants], privileges: [read], query: {term: {tenant: a}}}]
      tenant-b:
        indices: [{names: [tenants], privileges: [read], query: {term: {tenant: b}}}]
      watcher:
        cluster: [monitor]
      operator:
        cluster: [manage]
      """;

  private static TestNode node;
  private static TestNode admin;

  @BeforeAll
  static void start() throws IOException {
    node =
        new TestNode(
            Map.of(
                "xpack.security.enabled", "true",
                "xpack.license.self_generated.type", "trial",
                "resource.reload.interval.high", "200ms"));
    // Roles and users go in files: the security index needs analyzers that this distribution lacks.
    node.writeConfig("roles.yml", ROLES.getBytes(UTF_8));
    for (String user :
        List.of(
            "fields",
            "documents",
            "stems",
            "shown",
            "tenant-a",
            "tenant-b",
            "watcher",
            "operator",
            "superuser")) {
      node.local()
          .installation()
          .runTool("elasticsearch-users", "useradd", user, "-p", PASSWORD, "-r", user);
    }
    admin = node.as("superuser", PASSWORD);
    TestNode.await("the licence", () -> admin.send("GET", "/_license", "").status() == 200);
    for (String name : List.of("fields", "documents")) {
      admin.call(
          "PUT",
          "/" + name,
          "{'mappings': {'properties': {'f': {'type': 'text'}, 'open': {'type': 'text'}}}}");
      admin.call(
          "PUT", "/" + name + "/_doc/1", "{'open': 'private', 'f': 'west zephyr zephyrs zephyr'}");
    }
    admin.call("PUT", "/fields/_doc/2?refresh", "{'open': 'public zephir'}");
    admin.call("PUT", "/documents/_doc/2?refresh", "{'open': 'public', 'f': 'west zephir'}");
  }

  @AfterEach
  void resetSettings() throws IOException {
    admin.resetSettings();
  }

  @AfterAll
  static void stop() throws IOException {
    node.close();
  }

  private static List<String> queries() {
    String value = "'value': '" + NEAR + "'";
    return List.of(
        fuzzy("f", value),
        fuzzy("f", value + ", 'relax': true"),
        fuzzy("f", value + ", 'rewrite': 'scoring_boolean'"),
        fuzzy("f", value + ", 'rewrite': 'top_terms_blended_freqs_5'"),
        fuzzy("f", value + ", 'model': 'en', 'morphology': true"),
        fuzzy("f", "'value': 'z', 'prefix': true"),
        "{'span_multi': {'match': " + fuzzy("f", value) + "}}",
        "{'span_multi': {'match': " + fuzzy("f", value + ", 'rewrite': 'top_terms_5'") + "}}",
        match(NEAR, ""),
        match(NEAR, "").replace("['f']", "['*']"),
        match("west " + NEAR, ", 'type': 'phrase'"),
        match("west z", ", 'type': 'phrase_prefix', 'max_expansions': 1"),
        match("west zep", ", 'type': 'bool_prefix'"),
        match("wes zep", ", 'prefix': 'all'"),
        match("zep* -east", ", 'syntax': 'simple'"),
        match(NEAR, ", 'typos': 'fallback'"));
  }

  @ParameterizedTest
  @CsvSource({"fields,DIRECT", "fields,COMPILED", "documents,DIRECT", "documents,COMPILED"})
  void noQueryLeaks(String name, WalkPath path) throws IOException {
    new TestIndex(admin, name).on(path);
    for (String query : queries()) {
      // An explanation quotes the rewritten clauses that a document fails or that filter it.
      String quoted =
          "{'bool': {'filter': {'bool': {'should': [{'match': {'open': 'public'}}, %s]}}, 'should': %1$s}}"
              .formatted(query);
      String extras = "'explain': true, 'highlight': {'fields': {'*': {}}}";
      assertHidden(
          name, "/_search?request_cache=true", "{%s, 'query': %s}".formatted(extras, quoted));
      assertHidden(name, "/_explain/2", "{'query': " + quoted + "}");
      assertHidden(name, "/_search", "{'profile': true, 'size': 0, 'query': " + quoted + "}");
      assertHidden(name, "/_validate/query?rewrite", "{'query': " + query + "}");
    }
    // A query with a filter is rewritten too late to be quoted, so only its hits could tell.
    String filtered = match(NEAR, ", 'typos': 'fallback', 'filter': {'match_all': {}}");
    assertHidden(name, "/_search", "{'explain': true, 'query': " + filtered + "}");
  }

  @ParameterizedTest
  @CsvSource({"fields,DIRECT", "fields,COMPILED", "documents,DIRECT", "documents,COMPILED"})
  void noSuggesterLeaks(String name, WalkPath path) throws IOException {
    new TestIndex(admin, name).on(path);
    for (String suggester : List.of("etfsr_term", "etfsr_phrase", "etfsr_completion")) {
      assertHidden(name, "/_search?size=0", suggest(suggester, NEAR, ""));
      String everyField = suggest(suggester, NEAR, "").replace("'field': 'f'", "'fields': '*'");
      assertHidden(name, "/_search?size=0", everyField);
    }
  }

  /** The administrator goes first, and so leaves the other decision in the request cache. */
  @ParameterizedTest
  @ValueSource(strings = {"fields", "documents"})
  void aHiddenHitDoesNotDecideTheFallback(String name) throws IOException {
    String query = Catalogue.allWords("'f', 'open'", SECRET, ", 'typos': 'fallback'");
    TestNode user = node.as(name, PASSWORD);
    for (String indices : List.of(name, name + "*")) {
      assertEquals(List.of("1"), ids(new TestIndex(admin, indices).hits(query)));
      List<JsonNode> hits = new TestIndex(user, indices).hits(query);
      assertEquals(List.of("2"), ids(hits));
      assertFalse(hits.toString().contains(SECRET), hits::toString);
    }
    String id = user.openPointInTime(name);
    String paged = "{'pit': {'id': '%s'}, 'query': %s}".formatted(id, query);
    assertEquals(List.of("2"), ids(TestIndex.hitsOf(user.call("POST", "/_search", paged))));
    user.closePointInTime(id);
    assertEquals(List.of("2"), ids(new TestIndex(user, "_all").hits(query)));
    assertEquals(List.of(), new TestIndex(user, "tenants*").hits(query));
  }

  @OnShards
  void aDecisionIsNotSwayedByHiddenDocuments(int shards) throws IOException {
    Twins twins = Twins.create(admin, shards);
    TestNode user = node.as("shown", PASSWORD);
    for (String text : List.of("west " + NEAR, "west " + SECRET)) {
      for (String query :
          List.of(
              Twins.wrapped("match", text, ""),
              Catalogue.allWords(text, ", 'typos': 'likely', 'report': true"))) {
        assertTrue(new TestIndex(admin, twins.base()).values(query).contains("west " + SECRET));
        twins.assertDecides(user, query, "west zephir", "west zephir");
      }
    }
    for (String options : List.of("", ", 'filter': " + Twins.BADLY_PAID)) {
      String query = Twins.wrapped("match", "red boit", options);
      twins.assertDecidesAsIfBare(user, query);
      twins.assertAlike(user, twins.otherPay(), query);
      twins.assertAlike(user, twins.otherPairs(), query);
    }
  }

  @OnShards
  void noScoreDependsOnAHiddenDocument(int shards) throws IOException {
    Twins twins = Twins.create(admin, shards);
    TestNode user = node.as("shown", PASSWORD);
    twins.assertOnlyAdminTellsApart(
        admin, user, twins.otherPay(), match("boit", ", 'filter': " + Twins.BADLY_PAID));
    twins.assertOnlyAdminTellsApart(admin, user, twins.otherPairs(), match("red boit", ""));
  }

  private static List<String> ids(List<JsonNode> hits) {
    return hits.stream().map(hit -> hit.get("_id").asText()).toList();
  }

  private static void assertHidden(String name, String route, String request) throws IOException {
    String path = "/" + name + route;
    assertTrue(admin.call("POST", path, request).toString().contains(SECRET), route + request);
    Reply reply = node.as(name, PASSWORD).send("POST", path, request);
    // Under document-level security, Elasticsearch itself refuses suggesters, profiles and
    // rewrites.
    assertTrue(
        reply.status() == 200 || reply.toString().contains("document level security"),
        reply::toString);
    assertFalse(reply.toString().contains(SECRET), reply::toString);
  }

  @ParameterizedTest
  @EnumSource
  void hiddenWordsTakeNoPlaceAndShowNoSign(WalkPath path) throws IOException {
    new TestIndex(admin, "documents").on(path);
    TestNode user = node.as("documents", PASSWORD);
    String oneTerm = fuzzy("f", "'value': 'zephyr', 'max_expansions': 1");
    assertEquals(List.of("west zephir"), new TestIndex(user, "documents").values(oneTerm));
    for (String exact :
        List.of(fuzzy("f", "'value': '%s', 'fuzziness': 0"), match("%s", ", 'fuzziness': 0"))) {
      String request = "{'query': " + exact + "}";
      assertEquals(
          user.call("POST", "/documents/_explain/2", request.formatted("absent")),
          user.call("POST", "/documents/_explain/2", request.formatted(SECRET)));
    }
  }

  @Test
  void aHiddenPlainSubFieldCostsNoTypos() throws IOException {
    TestIndex index =
        Analyzers.index(
            admin,
            1,
            "'f': {'type': 'text', 'analyzer': 'stemmed', 'fields': {'plain': {'type': 'text'}}}");
    index.addValues(List.of("brass lanterns"));
    TestIndex seen = new TestIndex(node.as("stems", PASSWORD), index.name());
    assertEquals(List.of(), seen.values("{'match': {'f.plain': 'brass'}}"));
    assertEquals(List.of("brass lanterns"), seen.values(Catalogue.allWords("brsas lantren", "")));
  }

  /** Only segments of 10,000 documents are cached, and only queries that come often. */
  @Test
  void oneUsersSearchDoesNotChangeAnothers() throws IOException {
    admin.call("PUT", "/tenants", "{'mappings': {'properties': {'f': {'type': 'text'}}}}");
    String line = "{'index': {}}\n{'tenant': '%s', 'f': '%s'}\n";
    admin.call(
        "POST",
        "/tenants/_bulk?filter_path=errors",
        line.formatted("a", "hat").repeat(12_000) + line.formatted("b", "raincoat").repeat(5));
    admin.call("POST", "/tenants/_forcemerge?max_num_segments=1", "");
    admin.call("POST", "/tenants/_bulk?refresh", line.formatted("a", "raincoat"));
    String query = "{'bool': {'filter': " + match("rain coat", "") + "}}";
    for (int i = 0; i < 6; i++) {
      assertEquals(1, new TestIndex(node.as("tenant-a", PASSWORD), "tenants").hits(query).size());
    }
    assertEquals(5, new TestIndex(node.as("tenant-b", PASSWORD), "tenants").hits(query).size());
  }

  @ParameterizedTest
  @CsvSource({"fields,403,403", "watcher,200,403", "operator,200,200", "nobody,401,401"})
  void theRoutesNeedPrivileges(String user, int stats, int reload) throws IOException {
    assertEquals(stats, node.as(user, PASSWORD).send("GET", "/_etfsr/stats", "").status());
    assertEquals(reload, node.as(user, PASSWORD).send("POST", "/_etfsr/_reload", "").status());
  }
}
