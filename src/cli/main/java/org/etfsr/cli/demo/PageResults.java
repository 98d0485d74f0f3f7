package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.etfsr.cli.documents.Document;
import org.etfsr.node.JsonClient.Reply;
import org.jspecify.annotations.Nullable;

/**
 * The best hits of etfsr or of stock, or the reason why the node refused the request.
 *
 * @param counts the hits for each value of the facet, chosen or not
 */
record PageResults(long total, List<Hit> hits, List<Count> counts, @Nullable String error) {

  /** An excerpt, with the document's values of the facet and the sort. */
  record Hit(List<HighlightSegment> segments, @Nullable String value, @Nullable Number number) {}

  record Count(String value, long count) {}

  static PageResults of(Reply reply) {
    JsonNode body = reply.body();
    JsonNode buckets = body.path("aggregations").path(DemoIndex.FACET).path("buckets");
    return new PageResults(
        body.at("/hits/total/value").asLong(),
        body.at("/hits/hits").valueStream().map(PageResults::hit).toList(),
        buckets
            .valueStream()
            .map(it -> new Count(it.path("key").asText(), it.path("doc_count").asLong()))
            .toList(),
        reply.status() == 200 ? null : reply.reason());
  }

  private static Hit hit(JsonNode hit) {
    JsonNode source = hit.path("_source");
    return new Hit(
        HighlightSegment.split(hit.path("highlight").path(Document.TEXT).path(0).asText()),
        source.path(DemoIndex.FACET).textValue(),
        source.path(DemoIndex.NUMBER).numberValue());
  }
}
