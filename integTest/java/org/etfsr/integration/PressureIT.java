package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.fuzzy;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.TestIndex.match;
import static org.etfsr.integration.TestIndex.suggest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.node.JsonClient.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Two million terms on the node's 512 MB heap, under load and under hostile requests. The node is
 * this class's own, since OpenSearch 2 may go on refusing requests until it next collects its
 * garbage.
 */
@Tag("slow")
class PressureIT {
  private static final int TERMS = 2_000_000;
  private static final int WORDS_A_DOCUMENT = 500;
  private static final int DOCUMENTS_A_BULK = 400;
  private static final int WORD_LENGTH = 7;
  private static final String NEEDLE = fuzzy("f", "'value': 'lantren-', 'fuzziness': 2");

  private static TestNode node;
  private static TestIndex large;

  @BeforeAll
  static void fill() throws IOException {
    node = new TestNode();
    large = node.indexOf("text", List.of("lantern"));
    Random random = new Random(0);
    for (int terms = 0; terms < TERMS; terms += WORDS_A_DOCUMENT * DOCUMENTS_A_BULK) {
      large.addValues(
          Stream.generate(() -> words(random, WORDS_A_DOCUMENT)).limit(DOCUMENTS_A_BULK).toList());
    }
    node.call("POST", "/" + large.name() + "/_forcemerge?max_num_segments=1", "");
    node.call("POST", "/" + large.name() + "/_refresh", "");
  }

  /** From the letters o to z, so that none is near the needle. */
  private static String words(Random random, int count) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < count; i++) {
      random.ints(WORD_LENGTH, 'o', 'z' + 1).forEach(words::appendCodePoint);
      words.append(' ');
    }
    return words.toString();
  }

  @AfterEach
  void theNodeLives() throws IOException {
    assertEquals(List.of("lantern"), large.values(NEEDLE));
    assertFalse(node.log().contains("OutOfMemoryError:"));
    node.resetSettings();
  }

  @AfterAll
  static void allMemoryComesBack() throws IOException {
    try (TestNode closing = node) {
      closing.deleteIndices();

      TestNode.await("the breaker to empty", () -> node.automata("reserved_in_bytes") == 0);
      assertEquals(0, node.automata("count"));
    }
  }

  @Test
  void aFieldThatDoesNotFitIsSearchedDirectlyAmidChanges() throws Exception {
    long refusals = node.automata("refusals");
    long builds = node.automata("builds");
    node.set("breaker.etfsr.limit", "10mb");
    Random random = new Random(1);
    try (Repeating searches =
        new Repeating(() -> assertEquals(List.of("lantern"), large.values(NEEDLE)))) {
      for (int round = 0; round < 3; round++) {
        churn(random);
        searches.awaitMoreRounds(1);
      }
    }
    TestNode.await("a refusal", () -> node.automata("refusals") > refusals);
    assertTrue(node.automata("builds") > builds);
    assertTrue(large.takes(WalkPath.DIRECT));
    TestNode.await("the breaker to empty", () -> node.automata("reserved_in_bytes") == 0);
  }

  /** An index's whole life, with a search always under way. */
  private static void churn(Random random) throws Exception {
    TestIndex index = node.indexOf("text", List.of("lantern"));
    String path = "/" + index.name();
    AtomicBoolean ending = new AtomicBoolean();
    try (Repeating searches =
        new Repeating(
            () -> {
              Reply reply = index.send("{'query': " + NEEDLE + "}");
              if (reply.status() == 200 || !ending.get()) {
                assertEquals(1, hitsOf(reply.body()).size(), reply::toString);
              }
            })) {
      for (int segment = 0; segment < 12; segment++) {
        index.addValues(List.of(words(random, 5000)));
        searches.awaitMoreRounds(1);
      }
      node.call("POST", path + "/_forcemerge?max_num_segments=1", "");
      node.call("POST", path + "/_refresh", "");
      searches.awaitMoreRounds(1);
      ending.set(true);
      node.call("POST", path + "/_close", "");
      node.call("POST", path + "/_open", "");
      searches.awaitMoreRounds(1);
      node.call("DELETE", path, "");
    }
  }

  private static String anyOf(int count, String clause) {
    Random random = new Random(2);
    return Stream.generate(() -> clause.formatted(words(random, 1).strip()))
        .limit(count)
        .collect(Collectors.joining(",", "{'query': {'bool': {'should': [", "]}}}"));
  }

  @ParameterizedTest
  @EnumSource
  void heavyRequestsAreRefusedOrStopAtTheTimeout(WalkPath path) throws Exception {
    node.set("breaker.etfsr.limit", "40%");
    large.on(path);
    String sixEdits = fuzzy("f", "'value': '%s', 'fuzziness': 6");
    String keepAll = sixEdits.replace(": 6", ": 6, 'max_expansions': 100000000");
    String text = words(new Random(3), 100);
    for (String request :
        List.of(
            // No term is close, so the budget never tightens.
            anyOf(1000, sixEdits.replace("%s", "abcde%s")),
            anyOf(1000, keepAll),
            anyOf(1000, keepAll.replace(": 6", ": 6, 'prefix': true, 'rewrite': 'constant_score'")),
            "{'query': " + match(text, ", 'fuzziness': 6, 'max_expansions': 100000000") + "}",
            "{'query': "
                + match(text, ", 'fuzziness': 6, 'type': 'phrase', 'max_expansions': 100000")
                + "}",
            suggest("etfsr_term", text, ", 'max_edits': 6, 'size': 100000000"),
            suggest("etfsr_phrase", text, ", 'max_edits': 6"))) {
      assertStopped("?timeout=50ms", request);
    }
  }

  /** No timeout helps here: each search thread is asked to hold gigabytes of terms. */
  @Test
  void greedyRequestsTripTheBreakerInsteadOfFillingTheHeap() throws Exception {
    String request =
        anyOf(200, fuzzy("f", "'value': '%s', 'fuzziness': 5, 'max_expansions': 100000000"));
    List<FutureTask<Reply>> searches = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      searches.add(new FutureTask<>(() -> large.send(request)));
      Thread.startVirtualThread(searches.getLast());
    }
    for (FutureTask<Reply> search : searches) {
      assertEquals(429, search.get().status());
    }
    TestNode.await("the heap to clear", () -> large.send("{'size': 0}").status() == 200);
  }

  private static void assertStopped(String parameters, String request) throws IOException {
    Reply reply =
        node.send("POST", "/" + large.name() + "/_search" + parameters + "&size=0", request);
    assertTrue(
        reply.status() == 400
            || reply.status() == 429
            || reply.body().path("timed_out").asBoolean(),
        () -> reply.status() + " for " + request.substring(0, 150));
  }

  @Test
  void oversizedRequestsAreRefused() throws IOException {
    String megabyte = "a".repeat(1 << 20);
    String manyWords = "ab ".repeat(1 << 19);
    large.assertRefused(fuzzy("f", "'value': '" + megabyte + "'"), "at most 32766 bytes");
    large.assertRefused(match(manyWords, ""), "more than 1024 tokens");
    large.assertRefused(match(megabyte, ""), "more than 1024 tokens");
    large.assertRefused(match(megabyte, ", 'analyzer': 'keyword'"), "32766");
    for (String suggester : List.of("etfsr_term", "etfsr_phrase", "etfsr_completion")) {
      large.assertRequestRefused(suggest(suggester, manyWords, ""), "[text] must have at most");
      large.assertRequestRefused(suggest(suggester, megabyte, ", 'analyzer': 'keyword'"), "32766");
    }
    large.assertRequestRefused(anyOf(20_000, fuzzy("f", "'value': '%s'")), "too_many");
    for (String model : List.of("../etfsr/en", "/etc/passwd", "..", "en\\u0000", megabyte)) {
      large.assertRefused(fuzzy("f", "'value': 'a', 'model': '" + model + "'"), "with no folder");
    }
  }
}
