package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.fuzzy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The step budget, timeouts and cancellation each stop a walk that is under way.
 *
 * <p>The budget is the witness, in place of a stopwatch: the one walk here exhausts it unless
 * something stops the walk first.
 */
@ExtendWith(SharedNode.class)
class LongWalkIT {
  private static final int TERMS = 750;
  private static final int LENGTH = 20_000;
  private static final int COMPILED_TERMS = 100;
  private static final int BATCH = 250;
  private static final String OUT_OF_STEPS = "raise [max_steps]";
  private static final Duration UNDER_WAY = Duration.ofMillis(30);
  private static final String QUERY =
      fuzzy("f", "'value': '" + "a".repeat(LENGTH) + "', 'fuzziness': 6");

  private static TestNode node;
  private static TestIndex index;

  @BeforeAll
  static void fill(TestNode sharedNode) throws IOException {
    node = sharedNode;
    index = nearMisses(TERMS);
  }

  /** Each term has a start of its own, and stays within reach of the query until its very end. */
  private static TestIndex nearMisses(int terms) throws IOException {
    TestIndex misses =
        node.createIndex(
            "{'mappings': {'_source': {'enabled': false},"
                + " 'properties': {'f': {'type': 'keyword', 'doc_values': false, 'fields': {'values': {'type': 'keyword', 'index': false}}},"
                + " 'note': {'type': 'text'}}}}");
    String rest = "a".repeat(LENGTH - 7) + "bbbbbb";
    for (int first = 0; first < terms; first += BATCH) {
      misses.addValues(
          IntStream.range(first, Math.min(terms, first + BATCH))
              .mapToObj(i -> Character.toString('一' + i) + rest)
              .toList());
    }
    node.call("POST", "/" + misses.name() + "/_forcemerge?max_num_segments=1", "");
    node.call("POST", "/" + misses.name() + "/_refresh", "");
    return misses;
  }

  /** Nine tenths of the steps that the query takes on so many terms. */
  private static long tooFewSteps(int terms) {
    return (long) terms * LENGTH * 9 / 10;
  }

  @BeforeEach
  void setBudget() throws IOException {
    node.set("breaker.etfsr.limit", "0b");
    node.set("etfsr.max_steps", tooFewSteps(TERMS));
  }

  @Test
  void theBudgetStopsItAndCanBeRaised() throws IOException {
    index.assertRefused(QUERY, OUT_OF_STEPS);
    node.set("etfsr.max_steps", 10 * tooFewSteps(TERMS));
    assertEquals(List.of(), index.values(QUERY));
  }

  @Test
  void theBudgetMustBePositive() throws IOException {
    Reply reply = node.send("PUT", "/_cluster/settings", "{'persistent': {'etfsr.max_steps': 0}}");
    assertEquals(400, reply.status());
  }

  @Test
  void aTimeoutStopsIt() throws IOException {
    JsonNode reply =
        index.search("{'timeout': '" + UNDER_WAY.toMillis() + "ms', 'query': " + QUERY + "}");
    assertTrue(reply.get("timed_out").asBoolean());
  }

  /** Each has the walk where a host does not look at the clock by itself. */
  static List<String> requests() {
    String match = TestIndex.match("a".repeat(LENGTH), ", 'fuzziness': 6, 'split_join': false");
    return List.of(
        "{'query': " + match + "}",
        "{'query': {'bool': {'must_not': " + QUERY + "}}}",
        "{'size': 0, 'aggs': {'a': {'filter': " + QUERY + "}}}",
        "{'size': 0, 'aggs': {'a': {'filters': {'filters': [" + match + "]}}}}",
        "{'query': " + QUERY.replace("'f'", "'f.values'") + "}");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("requests")
  void allThreeStopItAnywhereInARequest(String request) throws Exception {
    index.assertRequestRefused(request, OUT_OF_STEPS);
    JsonNode reply =
        index.search("?request_cache=false&timeout=" + UNDER_WAY.toMillis() + "ms", request);
    assertTrue(reply.get("timed_out").asBoolean());
    assertEquals(List.of(), TestIndex.hitsOf(reply));
    assertCancels(request);
  }

  @Test
  void aLongWalkThatIsPutOffStillFinds() throws IOException {
    node.set("etfsr.max_steps", 10 * tooFewSteps(TERMS));
    String query = fuzzy("f", "'value': '一" + "a".repeat(LENGTH - 1) + "', 'fuzziness': 6");
    JsonNode reply =
        index.search(
            "{'query': " + query + ", 'aggs': {'a': {'filter': " + query + "}}, 'explain': true}");
    assertEquals(1, TestIndex.hitsOf(reply).size());
    assertEquals(1, reply.at("/aggregations/a/doc_count").asInt());
  }

  @Test
  void aTimeoutStopsAHighlightQuery() throws IOException {
    TestIndex noted = nearMisses(TERMS);
    noted.addDocuments("", List.of("{'note': 'found'}"));
    String request =
        "{'query': {'match': {'note': 'found'}}, 'highlight': {'require_field_match': false, 'highlight_query': "
            + TestIndex.match("a".repeat(LENGTH), ", 'fuzziness': 6")
            + ", 'fields': {'note': {}}}}";
    Reply reply =
        node.send(
            "POST",
            "/"
                + noted.name()
                + "/_search?allow_partial_search_results=false&timeout="
                + UNDER_WAY.toMillis()
                + "ms",
            request);
    assertTrue(reply.body().toString().contains("Time exceeded"), reply::toString);
  }

  @Test
  void aRequestHasTheStepsOfTenWords() throws IOException {
    TestIndex few = nearMisses(10);
    node.set("etfsr.max_steps", 10 * tooFewSteps(10));
    String clauses =
        IntStream.range(0, 100)
            .mapToObj(i -> QUERY.replace("a', ", "a" + i + "', "))
            .collect(Collectors.joining(", "));
    assertEquals(List.of(), few.values(QUERY));
    few.assertRefused("{'bool': {'should': [" + clauses + "]}}", "steps for all its words");
  }

  @Test
  void aTimeoutStopsACompiledWalk() throws IOException {
    node.set("breaker.etfsr.limit", "50%");
    TestIndex compiled = nearMisses(COMPILED_TERMS).on(WalkPath.COMPILED);
    node.set("etfsr.max_steps", tooFewSteps(COMPILED_TERMS));
    compiled.assertRefused(QUERY, OUT_OF_STEPS);
    JsonNode reply = compiled.search("{'timeout': '2ms', 'query': " + QUERY + "}");
    assertTrue(reply.get("timed_out").asBoolean());
  }

  @ParameterizedTest
  @ValueSource(strings = {"etfsr_term", "etfsr_phrase"})
  void allThreeStopASuggester(String suggester) throws Exception {
    String request = TestIndex.suggest(suggester, "a".repeat(LENGTH), ", 'max_edits': 6");
    index.assertRequestRefused(request, OUT_OF_STEPS);
    JsonNode reply = index.search("?timeout=" + UNDER_WAY.toMillis() + "ms", request);
    assertTrue(reply.get("timed_out").asBoolean());
    assertEquals("[]", reply.at("/suggest/s/0/options").toString());
    assertCancels(request);
  }

  @Test
  void cancellationStopsIt() throws Exception {
    assertCancels("{'query': " + QUERY + "}");
  }

  /** The text is a term, so the probe of the fallback has to run the filter's long walk. */
  private static String longProbe() {
    String term = "一" + "a".repeat(LENGTH - 7) + "bbbbbb";
    return "{'query': " + TestIndex.match(term, ", 'typos': 'fallback', 'filter': " + QUERY) + "}";
  }

  /** Without partial results, the reply tells how the probe ended. */
  private static String probeFailure(String parameters) throws IOException {
    String path = "/" + index.name() + "/_search?allow_partial_search_results=false" + parameters;
    return node.send("POST", path, longProbe()).body().path("error").toString();
  }

  @Test
  void aTimeoutStopsASideSearch() throws IOException {
    String timeout = "timeout=" + UNDER_WAY.toMillis() + "ms";
    assertTrue(probeFailure("").contains(OUT_OF_STEPS));
    assertTrue(probeFailure("&" + timeout).contains("Time exceeded"));
    index.search("?" + timeout, longProbe());
  }

  @Test
  void aTimeoutStopsTheFilterOfADecision() throws IOException {
    String text = "一" + "a".repeat(LENGTH - 7) + "bbbbbb";
    String request = "{'query': " + Wrapped.etfsr(Wrapped.all(text), ", 'filter': " + QUERY) + "}";
    String timeout = "?timeout=" + UNDER_WAY.toMillis() + "ms";
    index.assertRequestRefused(request, OUT_OF_STEPS);
    String strict =
        "/" + index.name() + "/_search" + timeout + "&allow_partial_search_results=false";
    Reply reply = node.send("POST", strict, request);
    assertTrue(reply.body().toString().contains("Time exceeded"), reply::toString);
    index.search(timeout, request);
  }

  @Test
  void cancellingARequestStopsItsSideSearch() throws Exception {
    String failure = OUT_OF_STEPS;
    // The walk may end before a busy machine delivers the cancellation.
    for (int attempt = 0; attempt < 5 && failure.contains(OUT_OF_STEPS); attempt++) {
      FutureTask<String> search = new FutureTask<>(() -> probeFailure(""));
      Thread.startVirtualThread(search);
      TestNode.await("the walk to start", () -> search.isDone() || cancelUsersSearch());
      failure = search.get();
    }
    assertTrue(failure.contains("task_cancelled_exception"), failure);
    assertFalse(failure.contains(OUT_OF_STEPS), failure);
  }

  /** Cancels only the user's own task, which is the oldest, once a shard is at work. */
  private static boolean cancelUsersSearch() throws IOException {
    JsonNode tasks =
        node.call("GET", "/_tasks?group_by=none&actions=indices:data/read/search*", "")
            .get("tasks");
    if (!tasks.toString().contains("phase/query")) {
      return false;
    }
    long oldest = tasks.valueStream().mapToLong(it -> it.get("id").asLong()).min().orElseThrow();
    node.send("POST", "/_tasks/" + tasks.at("/0/node").asText() + ":" + oldest + "/_cancel", "");
    return true;
  }

  private static void assertCancels(String request) throws Exception {
    String cause = "";
    // The walk may end before a busy machine delivers the cancellation.
    for (int attempt = 0; attempt < 5 && !cause.equals("task_cancelled_exception"); attempt++) {
      FutureTask<Reply> search = new FutureTask<>(() -> index.send(request));
      Thread.startVirtualThread(search);
      TestNode.await("the walk to start", () -> search.isDone() || cancelShardSearch());
      cause = search.get().body().at("/error/root_cause/0/type").asText();
    }
    assertEquals("task_cancelled_exception", cause);
  }

  /** Cancels the shard's task alone, so that the reply tells how the shard itself ended. */
  private static boolean cancelShardSearch() throws IOException {
    JsonNode task =
        node.call("GET", "/_tasks?group_by=none&actions=*phase/query*", "").at("/tasks/0");
    if (task.path("running_time_in_nanos").asLong() < UNDER_WAY.toNanos()) {
      return false;
    }
    String id = task.get("node").asText() + ":" + task.get("id").asText();
    node.send("POST", "/_tasks/" + id + "/_cancel", "");
    return true;
  }
}
