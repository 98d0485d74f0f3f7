package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import co.elastic.clients.elasticsearch.ElasticsearchClient;
import co.elastic.clients.elasticsearch.core.SearchResponse;
import co.elastic.clients.elasticsearch.core.search.CompletionSuggest;
import co.elastic.clients.elasticsearch.core.search.TermSuggestOption;
import co.elastic.clients.json.jackson.JacksonJsonpMapper;
import co.elastic.clients.transport.Version;
import co.elastic.clients.transport.rest_client.RestClientTransport;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.http.HttpHost;
import org.elasticsearch.client.RestClient;

/**
 * Elasticsearch's Java client, in the node's own major version, sends our requests and reads the
 * replies.
 */
final class ElasticsearchClientCheck {
  private ElasticsearchClientCheck() {}

  static void run(TestNode node) throws IOException {
    assertEquals(TestNode.HOST.id(), "es" + Version.VERSION.major());
    TestIndex index = node.indexOf("text", List.of("nobel prize"));
    Map<String, String> tags = Map.of("pre_tag", "[", "post_tag", "]");
    SearchResponse<Void> reply;
    try (ElasticsearchClient client =
        new ElasticsearchClient(
            new RestClientTransport(
                RestClient.builder(HttpHost.create(node.uri().toString())).build(),
                new JacksonJsonpMapper()))) {
      reply =
          client.search(
              search ->
                  search
                      .index(index.name())
                      .query(
                          it ->
                              it._custom(
                                  "etfsr_match", Map.of("query", "nobel prise", "operator", "and")))
                      .suggest(
                          all ->
                              all.text("nobel prise")
                                  .suggesters(
                                      "t", it -> it._custom("etfsr_term", Map.of("field", "f")))
                                  .suggesters(
                                      "p",
                                      it ->
                                          it._custom(
                                              "etfsr_phrase",
                                              Map.of("field", "f", "highlight", tags)))
                                  .suggesters(
                                      "c",
                                      it -> it._custom("etfsr_completion", Map.of("field", "f")))),
              Void.class);
    }
    assertEquals(1, reply.hits().hits().size());
    TermSuggestOption word = reply.suggest().get("t").get(1).term().options().getFirst();
    assertEquals(List.of("prize", 1L), List.of(word.text(), word.freq()));
    assertEquals(
        "nobel [prize]",
        reply.suggest().get("p").getFirst().phrase().options().getFirst().highlighted());
    CompletionSuggest<Void> last = reply.suggest().get("c").getFirst().completion();
    assertEquals(List.of("prise", 6, 5), List.of(last.text(), last.offset(), last.length()));
    assertEquals("prize", last.options().getFirst().text());
  }
}
