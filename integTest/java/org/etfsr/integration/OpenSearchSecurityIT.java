package org.etfsr.integration;

import static org.etfsr.integration.Catalogue.allWords;
import static org.etfsr.integration.Catalogue.assertFinds;
import static org.etfsr.integration.TestIndex.match;
import static org.etfsr.integration.TestIndex.suggest;
import static org.etfsr.integration.Twins.BADLY_PAID;
import static org.etfsr.integration.Twins.SECRET;
import static org.etfsr.integration.Twins.WELL_PAID;
import static org.etfsr.integration.Twins.wrapped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etfsr.integration.SecuredOpenSearch.Role;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * OpenSearch's real security plugin. Beyond term statistics and the term dictionary, no reply may
 * depend on a hidden document: a restricted user cannot tell {@link Twins} apart.
 */
@EnabledIfSystemProperty(named = "etfsr.host", matches = "os2")
class OpenSearchSecurityIT {
  private static final List<String> SUGGESTERS =
      List.of("etfsr_term", "etfsr_phrase", "etfsr_completion");
  private static final String FALLBACK = ", 'typos': 'fallback'";
  private static final String LIKELY = ", 'typos': 'likely', 'report': true";

  /** Only a hidden document of the base holds this text as typed. */
  private static final String BLUE_BOOT = allWords("blue boot", FALLBACK);

  private static final Map<Integer, Twins> TWINS = new HashMap<>();

  private static SecuredOpenSearch node;
  private static TestNode admin;

  /** Runs a test under each role, on one shard and on several. */
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest(name = "{0} role, {1} shards")
  @CsvSource({"ORDINARY,1", "ORDINARY,3", "LOOKUP,1", "LOOKUP,3"})
  private @interface UnderRoles {}

  @BeforeAll
  static void start() throws Exception {
    node = new SecuredOpenSearch(TestNode.HOST.plugin(TestNode.TARGET));
    admin = node.admin();
    for (int shards : List.of(1, 3)) {
      TWINS.put(shards, Twins.create(admin, shards));
    }
  }

  @AfterAll
  static void stop() throws IOException {
    node.close();
  }

  private static TestIndex base(TestNode user, int shards) {
    return new TestIndex(user, TWINS.get(shards).base());
  }

  private static String filter(String query) {
    return ", 'filter': " + query;
  }

  @UnderRoles
  void stockCannotTellTheTwinsApart(Role role, int shards) throws IOException {
    Twins twins = TWINS.get(shards);
    String query = "{'match': {'f': {'query': 'red boit', 'fuzziness': 1}}}";
    twins.assertAlike(node.as(role), twins.otherPay(), query);
    twins.assertAlike(node.as(role), twins.otherPairs(), query);
    assertFinds(base(node.as(role), shards), "{'match': {'f': 'west'}}", "west zephir");
  }

  @UnderRoles
  void theFallbackIgnoresHiddenHits(Role role, int shards) throws IOException {
    assertFinds(base(node.as(role), shards), BLUE_BOOT, "blue bolt");
    assertFalse(base(admin, shards).values(BLUE_BOOT).contains("blue bolt"));
    assertFinds(base(node.as(role), shards), allWords("boot", FALLBACK), "red boot");
  }

  @UnderRoles
  void theFallbackDoesNotTellWhetherAHiddenDocumentPassesAFilter(Role role, int shards)
      throws IOException {
    String query = allWords("boot", FALLBACK + filter(WELL_PAID));
    Twins twins = TWINS.get(shards);
    for (String index : List.of(twins.base(), twins.otherPay())) {
      assertTrue(new TestIndex(node.as(role), index).values(query).contains("red boat"), index);
    }
    assertFalse(base(admin, shards).values(query).contains("red boat"));
  }

  /** A search that follows a side search must still be under the role. */
  @UnderRoles
  void everyRouteKeepsTheRole(Role role, int shards) throws IOException {
    TestNode user = node.as(role);
    String path = "/" + TWINS.get(shards).base();
    String request = "{'query': " + BLUE_BOOT + "}";
    assertEquals(1, user.call("POST", path + "/_count", request).get("count").asInt());
    JsonNode thrice =
        user.call(
            "POST",
            path + "/_msearch?max_concurrent_searches=1",
            ("{}\n" + request + "\n").repeat(3));
    assertEquals(List.of("blue bolt", "blue bolt", "blue bolt"), thrice.findValuesAsText("f"));
    JsonNode first = user.call("POST", path + "/_search?scroll=1m&size=1", request);
    assertEquals(List.of("blue bolt"), first.findValuesAsText("f"));
    String next = "{'scroll_id': " + first.get("_scroll_id") + "}";
    assertEquals(List.of(), user.call("POST", "/_search/scroll", next).findValuesAsText("f"));
    String both = "{'bool': {'should': [%s, %s]}}".formatted(BLUE_BOOT, allWords("old", FALLBACK));
    assertFinds(base(user, shards), both, "blue bolt", "old boat");
    String twoIndices = TWINS.get(shards).base() + "," + TWINS.get(shards).bare();
    assertFinds(new TestIndex(user, twoIndices), BLUE_BOOT, "blue bolt", "blue bolt");
  }

  /** The plugin cannot open a point in time under a lookup role, but anyone may search one. */
  @UnderRoles
  void aPointInTimeKeepsTheRole(Role role, int shards) throws IOException {
    String id = admin.openPointInTime(TWINS.get(shards).base());
    String request = "{'pit': {'id': '%s'}, 'query': %s}".formatted(id, BLUE_BOOT);
    assertEquals(
        List.of("blue bolt"),
        node.as(role).call("POST", "/_search", request).findValuesAsText("f"));
    admin.closePointInTime(id);
  }

  @UnderRoles
  void aLookupInTheFilterKeepsTheRole(Role role, int shards) throws IOException {
    String lists = admin.createIndex("{}").name();
    admin.call("PUT", "/" + lists + "/_doc/1?refresh", "{'group': 'shown', 'pays': [10, 500]}");
    String lookup = "{'terms': {'pay': {'index': '" + lists + "', 'id': '1', 'path': 'pays'}}}";
    String query = allWords("blue boot", FALLBACK + filter(lookup));
    assertFinds(base(node.as(role), shards), query, "blue bolt");
  }

  @OnShards
  void suggestersCountOnlyVisibleDocuments(int shards) throws IOException {
    Twins twins = TWINS.get(shards);
    TestIndex seen = base(node.as(Role.ORDINARY), shards);
    for (String suggester : SUGGESTERS) {
      assertTrue(base(admin, shards).offered(suggester, "zephar", "").contains(SECRET), suggester);
      assertEquals(List.of("zephir"), seen.offered(suggester, "zephar", ""), suggester);
      for (String options : List.of("", filter(BADLY_PAID))) {
        String request = suggest(suggester, "red boit", options);
        for (String twin : List.of(twins.otherPay(), twins.otherPairs())) {
          assertEquals(
              seen.search(request).get("suggest"),
              new TestIndex(seen.node(), twin).search(request).get("suggest"),
              request);
        }
      }
    }
  }

  @OnShards
  void suggestersRefuseALookupRole(int shards) throws IOException {
    for (String suggester : SUGGESTERS) {
      Reply reply = base(node.as(Role.LOOKUP), shards).send(suggest(suggester, "zephar", ""));
      assertEquals(403, reply.status(), reply::toString);
      assertTrue(reply.reason().contains("terms lookup"), reply::toString);
    }
  }

  @UnderRoles
  void noSuggesterOffersAHiddenWordAfterADfsPhase(Role role, int shards) throws IOException {
    String path = "/" + TWINS.get(shards).base() + "/_search?search_type=dfs_query_then_fetch";
    for (String suggester : SUGGESTERS) {
      // A request with nothing but a suggester would skip that phase.
      String request =
          "{'query': {'match_all': {}}, " + suggest(suggester, "zephar", "").substring(1);
      assertTrue(admin.call("POST", path, request).get("suggest").toString().contains(SECRET));
      Reply reply = node.as(role).send("POST", path + "&size=0", request);
      assertFalse(reply.toString().contains(SECRET), reply::toString);
    }
  }

  @UnderRoles
  void noExplanationOrHighlightNamesAHiddenWord(Role role, int shards) throws IOException {
    for (String query :
        List.of(
            TestIndex.fuzzy("f", "'value': 'zephar'"),
            match("west zephar", ", 'type': 'phrase'"),
            match("west zep", ", 'type': 'bool_prefix'"))) {
      String request =
          "{'explain': true, 'highlight': {'fields': {'f': {}}}, 'query': {'bool': {'must': %s, 'filter': %1$s}}}"
              .formatted(query);
      JsonNode reply = base(node.as(role), shards).search(request);
      assertEquals(1, TestIndex.hitsOf(reply).size(), query);
      assertFalse(reply.toString().contains(SECRET), reply::toString);
    }
  }

  @UnderRoles
  void noScoreTellsWhetherAHiddenDocumentPassesAFilter(Role role, int shards) throws IOException {
    Twins twins = TWINS.get(shards);
    twins.assertOnlyAdminTellsApart(
        admin,
        node.as(role),
        twins.otherPay(),
        match("boit", filter(WELL_PAID)),
        match("boit", filter(BADLY_PAID)),
        allWords("red boit", filter(WELL_PAID)),
        allWords("red boit", filter(BADLY_PAID)),
        allWords("boot", FALLBACK + filter(WELL_PAID)));
  }

  @UnderRoles
  void noScoreTellsWhichWordsShareAHiddenDocument(Role role, int shards) throws IOException {
    Twins twins = TWINS.get(shards);
    twins.assertOnlyAdminTellsApart(
        admin,
        node.as(role),
        twins.otherPairs(),
        allWords("red boit", ""),
        match("red boot", ""),
        BLUE_BOOT);
  }

  @UnderRoles
  void noCompletionTellsWhichWordsShareAHiddenDocument(Role role, int shards) throws IOException {
    Twins twins = TWINS.get(shards);
    for (String type : List.of("phrase", "phrase_prefix", "bool_prefix")) {
      for (String text :
          type.equals("phrase") ? List.of("red boit") : List.of("red bo", "red boit")) {
        for (String options : List.of("", ", 'max_expansions': 2", filter(BADLY_PAID))) {
          String query = match(text, ", 'type': '" + type + "'" + options);
          twins.assertAlike(node.as(role), twins.otherPairs(), query);
          twins.assertAlike(node.as(role), twins.otherPay(), query);
        }
      }
    }
  }

  /** The report is a named query, which the plugin drops when it joins an ordinary role. */
  @UnderRoles
  void aDecisionNeverCorrectsToAHiddenWordAndIsReported(Role role, int shards) throws IOException {
    for (String text : List.of("west zephar", "west " + SECRET)) {
      for (String query : List.of(wrapped("match", text, ""), allWords(text, LIKELY))) {
        assertTrue(base(admin, shards).values(query).contains("west " + SECRET), query);
        TWINS.get(shards).assertDecides(node.as(role), query, "west zephir", "west zephir");
      }
    }
  }

  @UnderRoles
  void aDecisionIsNotSwayedByHiddenDocuments(Role role, int shards) throws IOException {
    Twins twins = TWINS.get(shards);
    TestNode user = node.as(role);
    twins.assertDecides(user, wrapped("match", "red boot", ""), "", "red boot");
    twins.assertDecides(user, wrapped("match", "blue boit", ""), "blue bolt", "blue bolt");
    for (String options : List.of("", filter(BADLY_PAID))) {
      for (String query :
          List.of(
              wrapped("match", "red boit", options),
              wrapped("match", "boit", options),
              wrapped("match_phrase_prefix", "red boit", options),
              wrapped("match_bool_prefix", "rde boa", options),
              allWords("red boit", LIKELY + options))) {
        twins.assertDecidesAsIfBare(user, query);
        twins.assertAlike(user, twins.otherPay(), query);
        twins.assertAlike(user, twins.otherPairs(), query);
      }
    }
  }

  @UnderRoles
  void aDecisionKeepsTheRoleOnAPointInTime(Role role, int shards) throws IOException {
    String id = admin.openPointInTime(TWINS.get(shards).base());
    String request =
        "{'pit': {'id': '%s'}, 'query': %s}".formatted(id, wrapped("match", "west zephar", ""));
    assertEquals(
        List.of("west zephir"),
        node.as(role).call("POST", "/_search", request).findValuesAsText("f"));
    admin.closePointInTime(id);
  }
}
