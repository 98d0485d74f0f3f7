package org.etfsr.integration;

import static org.etfsr.integration.TestIndex.filteredBy;
import static org.etfsr.integration.TestIndex.hitsOf;
import static org.etfsr.integration.TestIndex.match;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The token filters, the ingest processor and {@code index.etfsr.warm_fields}. */
@ExtendWith(SharedNode.class)
class IndexTimeIT {
  private static final String SIMULATE = "/_ingest/pipeline/_simulate";
  private static final JsonMapper SORTING =
      JsonMapper.builder().enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED).build();

  @Test
  void aStockQueryFindsWhatWasMistyped(TestNode node) throws IOException {
    TestIndex index = node.createIndex(filteredBy("'type': 'etfsr_correct', 'model': 'en'"));
    index.addValues(List.of("We recieve letters", "Letters we recieve"));
    JsonNode reply =
        index.search(
            "{'query': {'match_phrase': {'f': 'receive letters'}}, 'highlight': {'fields': {'f': {}}}}");
    assertEquals(1, hitsOf(reply).size());
    assertEquals(
        "We <em>recieve letters</em>",
        reply.at("/hits/hits/0/highlight/f/0").asText().replace("</em> <em>", " "));
    assertEquals(2, index.hits("{'term': {'f': 'recieve'}}").size());
  }

  @Test
  void aStockQueryFindsOtherForms(TestNode node) throws IOException {
    TestIndex index = node.createIndex(filteredBy("'type': 'etfsr_lemma', 'model': 'tr'"));
    index.addValues(List.of("Evlerimzde", "evren"));
    assertEquals(List.of("Evlerimzde"), index.values("{'match': {'f': 'ev'}}"));
    assertEquals(
        List.of("Evlerimzde"), index.values(match("evde", ", 'analyzer': 'ours', 'fuzziness': 0")));
  }

  @Test
  void aRequestMayDefineAFilter(TestNode node) throws IOException {
    String request = "{'tokenizer': 'standard', 'text': 'the mice', 'filter': [{%s}]}";
    JsonNode reply =
        node.call(
            "POST",
            "/_analyze",
            request.formatted("'type': 'etfsr_lemma', 'model': 'en', 'keep_original': false"));
    assertEquals(List.of("the", "mouse"), reply.findValuesAsText("token"));
    node.assertRefused(
        "POST",
        "/_analyze",
        request.formatted("'type': 'etfsr_lemma', 'model': 'ar'"),
        "morphology");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      delimiter = '|',
      value = {
        "'size': 1 | needs a [model]",
        "'model': 'en', 'size': 0 | [size]",
        "'model': 'en', 'fuzzyness': 1 | [fuzzyness]",
        "'model': '../en' | with no folder",
        "'model': 'absent' | config/etfsr/absent.etfsr",
        "'model': 'latin' | has words"
      })
  void aBadFilterFailsTheIndex(String options, String message, TestNode node) throws IOException {
    node.assertRefused(
        "PUT", "/testbad", filteredBy("'type': 'etfsr_correct', " + options), message);
  }

  private static String pipeline(String options) {
    return "{'processors': [{'etfsr_suggest': {'field': 'f', " + options + "}}]}";
  }

  /** The document after the processor, or its error. */
  private static String ingest(TestNode node, String options, String document) throws IOException {
    String request = "{'pipeline': %s, 'docs': [{'_source': %s}]}";
    JsonNode result =
        node.call(
                "POST", SIMULATE, request.formatted(pipeline("'model': 'en'" + options), document))
            .at("/docs/0");
    return result.has("error")
        ? result.at("/error/reason").asText()
        : SORTING.writeValueAsString(result.at("/doc/_source")).replace('"', '\'');
  }

  @Test
  void theProcessorListsUnknownWords(TestNode node) throws IOException {
    String recieve =
        "{'end_offset':%2$s,'start_offset':%1$s,'suggestions':['receive'],'word':'recieve'}";
    assertEquals(
        "{'f':[" + recieve.formatted(6, 13) + "]}",
        ingest(node, ", 'size': 1, 'target_field': 'f'", "{'f': 'We 😀 recieve 3 of Zorp'}"));
    assertEquals(
        "{'f':[[],null,[" + recieve.formatted(0, 7) + "]]}",
        ingest(node, ", 'size': 1, 'target_field': 'f'", "{'f': ['fine', null, 'recieve']}"));
  }

  @Test
  void theProcessorCorrectsWhatIsIndexed(TestNode node) throws IOException {
    node.call("PUT", "/_ingest/pipeline/fix", pipeline("'model': 'en', 'mode': 'corrected'"));
    TestIndex index = node.createIndex("{'settings': {'default_pipeline': 'fix'}}");
    node.call(
        "POST", "/" + index.name() + "/_doc?refresh", "{'f': ['We recieved teh letter.', 'Yes!']}");
    JsonNode source =
        index.hits("{'match': {'f_corrected': 'received'}}").getFirst().get("_source");
    assertEquals("[\"We received the letter.\",\"Yes!\"]", source.get("f_corrected").toString());
    assertEquals("We recieved teh letter.", source.at("/f/0").asText());
  }

  @Test
  void theProcessorNamesWhatItCannotDo(TestNode node) throws IOException {
    assertEquals("{'g':1}", ingest(node, ", 'ignore_missing': true", "{'g': 1}"));
    assertTrue(ingest(node, "", "{'g': 1}").contains("[f] not present"));
    assertTrue(ingest(node, "", "{'f': ['a', 1]}").contains("[f] must hold a string"));
    assertTrue(
        ingest(node, ", 'max_length': 3", "{'f': ['ab', 'cd']}").contains("[max_length] of 3"));
    for (var bad :
        Map.of(
                "'model': 'en', 'mode': 'fix'", "[mode]",
                "'model': 'en', 'size': 0", "[size]",
                "'model': 'en', 'sise': 1", "[sise]",
                "'mode': 'corrected'", "[model]",
                "'model': 'latin'", "has words",
                "'model': '../en'", "with no folder",
                "'model': 'absent'", "absent.etfsr")
            .entrySet()) {
      node.assertRefused("PUT", "/_ingest/pipeline/bad", pipeline(bad.getKey()), bad.getValue());
    }
  }

  @Test
  void warmFieldsAreCompiledBeforeAnySearch(TestNode node) throws IOException {
    node.deleteIndices();
    TestIndex index =
        node.createIndex(
            """
            {'settings': {'etfsr.warm_fields': ['f', 'unmapped']},
             'mappings': {'properties': {'f': {'type': 'text', 'fields': {'raw': {'type': 'keyword'}}}}}}
            """);
    for (int segments = 1; segments <= 2; segments++) {
      index.addValues(List.of("word" + segments));
      awaitAutomata(node, segments);
    }
    node.call("PUT", "/" + index.name() + "/_settings", "{'index.etfsr.warm_fields': '*'}");
    awaitAutomata(node, 4);
    node.call("POST", "/" + index.name() + "/_forcemerge?max_num_segments=1", "");
    node.call("POST", "/" + index.name() + "/_refresh", "");
    awaitAutomata(node, 2);
    assertTrue(index.takes(WalkPath.COMPILED));
    node.call("POST", "/" + index.name() + "/_close", "");
    awaitAutomata(node, 0);
  }

  private static void awaitAutomata(TestNode node, int count) throws IOException {
    TestNode.await(count + " automata", () -> node.automata("count") == count);
  }
}
