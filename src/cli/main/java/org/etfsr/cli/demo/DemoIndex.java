package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.cli.documents.Document;
import org.etfsr.node.Host;
import org.etfsr.node.JsonClient;

/** An index that the demo fills and searches. */
public final class DemoIndex {
  /** This index holds WordNet or the user's documents. */
  public static final String MAIN = "demo";

  static final String FUZZY = "etfsr_fuzzy";
  static final String FACET = "facet";
  static final String NUMBER = "number";

  private static final Pattern COMPILED = Pattern.compile("compiled (\\d+) of (\\d+) segments");
  private static final Duration COMPILE_LIMIT = Duration.ofMinutes(1);
  private static final Duration POLL_INTERVAL = Duration.ofMillis(100);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int BULK_LENGTH = 500_000;
  // The caches are off, or a repeated search would time a cache hit and not the query.
  private static final String DEFINITION =
      """
      {"settings": {"number_of_shards": 1, "number_of_replicas": 0, "etfsr.warm_fields": "text",
                    "requests.cache.enable": false, "queries.cache.enabled": false},
       "mappings": {"properties": {"id": {"type": "keyword", "ignore_above": 512},
                                   "text": {"type": "text"},
                                   "facet": {"type": "keyword"},
                                   "number": {"type": "double"}}}}
      """;

  private final JsonClient client;
  final Host host;
  private final String path;
  private Refinements refinements = Refinements.NONE;

  /** Refers to the index of this name on the client's node. */
  public DemoIndex(JsonClient client, Host host, String name) {
    this.host = host;
    this.client = client;
    this.path = "/" + name;
  }

  /** Creates and fills the index, telling {@code progress} how many documents are in. */
  public void load(List<Document> documents, IntConsumer progress) throws IOException {
    client.call("PUT", path, DEFINITION);
    refinements = Refinements.of(documents);
    StringBuilder bulk = new StringBuilder();
    int done = 0;
    for (Document document : documents) {
      bulk.append("{\"index\":{}}\n").append(source(document)).append('\n');
      done++;
      if (bulk.length() >= BULK_LENGTH || done == documents.size()) {
        JsonNode reply = client.call("POST", path + "/_bulk?filter_path=**.error", bulk.toString());
        if (!reply.isEmpty()) {
          throw new IOException("the node refused a document: " + reply.findValue("error"));
        }
        bulk.setLength(0);
        progress.accept(done);
      }
    }
    // With one segment, no merge runs behind the timed queries.
    client.call("POST", path + "/_forcemerge?max_num_segments=1", "");
    client.call("POST", path + "/_refresh", "");
  }

  private ObjectNode source(Document document) {
    ObjectNode source = JSON.createObjectNode();
    source.put(Document.ID, document.id()).put(Document.TEXT, document.text());
    source.put(FACET, Refinements.label(document, refinements.facet()));
    source.put(NUMBER, Refinements.number(document, refinements.sort()));
    return source.removeNulls();
  }

  /** Returns the attributes that were loaded into {@link #FACET} and {@link #NUMBER}. */
  Refinements refinements() {
    return refinements;
  }

  /**
   * Builds a search with {@code fuzzy} or {@code etfsr_fuzzy}. The two differ only in the query's
   * name.
   */
  static ObjectNode request(String queryName, SampleTypo typo) {
    ObjectNode request = JSON.createObjectNode();
    request
        .putObject("query")
        .putObject(queryName)
        .putObject(Document.TEXT)
        .put("value", typo.text())
        .put("fuzziness", typo.edits());
    return request;
  }

  /** Waits until the field's terms are compiled, which a refresh starts in the background. */
  void awaitCompiled() throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(COMPILE_LIMIT);
    while (Instant.now().isBefore(deadline)) {
      Matcher segments = compiled(new SampleTypo("word", 1));
      if (segments.group(1).equals(segments.group(2))) {
        return;
      }
      Thread.sleep(POLL_INTERVAL);
    }
  }

  Matcher compiled(SampleTypo typo) throws IOException {
    JsonNode reply = search(request(FUZZY, typo).put("profile", true)).body();
    Matcher segments = COMPILED.matcher(reply.path("profile").toString());
    if (!segments.find()) {
      throw new IOException("the search's profile names no compiled segments: " + reply);
    }
    return segments;
  }

  String searchPath() {
    return path + "/_search";
  }

  JsonClient.Reply search(ObjectNode request) throws IOException {
    return client.send("POST", searchPath(), request.toString());
  }

  /** Runs a search several times in one round trip, one after another, and drops the hits. */
  void repeat(ObjectNode request, int times) throws IOException {
    String batch = path + "/_msearch?max_concurrent_searches=1&filter_path=responses.error";
    JsonNode reply = client.call("POST", batch, ("{}\n" + request + "\n").repeat(times));
    if (!reply.isEmpty()) {
      throw new IOException("the node refused a search: " + reply.findPath("reason").asText());
    }
  }
}
