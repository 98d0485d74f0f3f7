package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.hc.core5.http.HttpHost;
import org.opensearch.client.json.JsonpDeserializer;
import org.opensearch.client.json.jackson.JacksonJsonpMapper;
import org.opensearch.client.opensearch.OpenSearchClient;
import org.opensearch.client.opensearch.core.SearchResponse;
import org.opensearch.client.opensearch.core.search.TermSuggestOption;
import org.opensearch.client.opensearch.generic.Bodies;
import org.opensearch.client.opensearch.generic.Requests;
import org.opensearch.client.opensearch.generic.Response;
import org.opensearch.client.transport.OpenSearchTransport;
import org.opensearch.client.transport.Version;
import org.opensearch.client.transport.httpclient5.ApacheHttpClient5TransportBuilder;

/**
 * OpenSearch's Java client, in the node's own major version, reads our replies. It has no builder
 * for a plugin's requests.
 */
final class OpenSearchClientCheck {
  private static final String REQUEST =
      """
      {"query": {"etfsr_match": {"query": "nobel prise", "operator": "and"}}, "_source": false,
       "suggest": {"text": "nobel prise",
         "t": {"etfsr_term": {"field": "f"}},
         "p": {"etfsr_phrase": {"field": "f", "highlight": {"pre_tag": "[", "post_tag": "]"}}},
         "c": {"etfsr_completion": {"field": "f"}}}}
      """;

  private OpenSearchClientCheck() {}

  static void run(TestNode node) throws IOException {
    assertEquals(TestNode.HOST.id(), "os" + Version.VERSION.major());
    String path = "/" + node.indexOf("text", List.of("nobel prize")).name() + "/_search";
    JacksonJsonpMapper json = new JacksonJsonpMapper();
    SearchResponse<Void> reply;
    try (OpenSearchTransport transport =
            ApacheHttpClient5TransportBuilder.builder(HttpHost.create(node.uri()))
                .setMapper(json)
                .build();
        Response response =
            new OpenSearchClient(transport)
                .generic()
                .execute(
                    Requests.builder()
                        .method("POST")
                        .endpoint(path)
                        .query(Map.of("typed_keys", "true"))
                        .json(REQUEST)
                        .build())) {
      reply =
          Bodies.json(
              response.getBody().orElseThrow(),
              SearchResponse.createSearchResponseDeserializer(JsonpDeserializer.voidDeserializer()),
              json);
    }
    assertEquals(1, reply.hits().hits().size());
    TermSuggestOption word = reply.suggest().get("t").get(1).term().options().getFirst();
    assertEquals("prize", word.text());
    assertEquals(
        "nobel [prize]",
        reply.suggest().get("p").getFirst().phrase().options().getFirst().highlighted());
    assertEquals("prize", reply.suggest().get("c").getFirst().term().options().getFirst().text());
  }
}
