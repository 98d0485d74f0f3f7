package org.etfsr.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.etfsr.node.Host;
import org.etfsr.node.JsonClient;
import org.etfsr.node.LocalNode;

/** Whole requests to a real node: parsing, the search, fetching ten hits, and the reply. */
final class HttpReport {
  static final Host HOST = Host.named(System.getProperty("etfsr.host", "es9"));
  private static final Path TARGET = Path.of("target");

  private static final int SEARCHES_A_REQUEST = 100;
  private static final int DOCUMENTS_A_BULK = 20_000;
  private static final int WARM_UP_SECONDS = 20;
  private static final int PASSES = 3;

  private HttpReport() {}

  static void run() throws IOException {
    try (LocalNode node = startNode();
        JsonClient client = new JsonClient(node.uri())) {
      load(client);
      List<String> inputs = BenchInputs.of(Corpus.ENGLISH, 2);
      Table table =
          new Table(
              "`_msearch` at 2 edits, µs a search", "reply", "etfsr_fuzzy", "fuzzy", "faster by");
      for (String fetch : List.of("", ",\"stored_fields\":\"_none_\"")) {
        double ours = micros(client, requests("etfsr_fuzzy", inputs, fetch));
        double stock = micros(client, requests("fuzzy", inputs, fetch));
        table.row(
            fetch.isEmpty() ? "ten hits with sources" : "ten hits, nothing fetched",
            ours,
            stock,
            Table.times(stock, ours));
      }
    }
  }

  static LocalNode startNode() throws IOException {
    return LocalNode.builder(HOST, TARGET).plugin(HOST.plugin(TARGET)).heap("2g").start();
  }

  static void create(JsonClient client, String index, int shards) throws IOException {
    client.call(
        "PUT",
        "/" + index,
        """
        {"settings": {"number_of_shards": %d, "number_of_replicas": 0},
         "mappings": {"properties": {"body": {"type": "text"}}}}
        """
            .formatted(shards));
  }

  /**
   * Makes an index with one segment a shard. Ties go by the order of documents, so all runs have
   * the same.
   */
  static void loadInOrder(JsonClient client, String index, int shards, List<String> texts)
      throws IOException {
    create(client, index, shards);
    client.call("PUT", "/" + index + "/_settings", "{\"refresh_interval\": -1}");
    add(client, index, texts, true);
    client.call("POST", "/" + index + "/_forcemerge?max_num_segments=1", "");
    client.call("PUT", "/" + index + "/_settings", "{\"refresh_interval\": null}");
    client.call("POST", "/" + index + "/_refresh", "");
  }

  /** Adds a document for each text. */
  static void add(JsonClient client, String index, List<String> texts) throws IOException {
    add(client, index, texts, false);
  }

  /** If {@code numbered}, a document's id is its text's place in the list. */
  static void add(JsonClient client, String index, List<String> texts, boolean numbered)
      throws IOException {
    for (int from = 0; from < texts.size(); from += DOCUMENTS_A_BULK) {
      StringBuilder bulk = new StringBuilder();
      for (int i = from; i < Math.min(texts.size(), from + DOCUMENTS_A_BULK); i++) {
        bulk.append(numbered ? "{\"index\":{\"_id\":\"" + i + "\"}}" : "{\"index\":{}}");
        bulk.append("\n{\"body\":").append(new TextNode(texts.get(i))).append("}\n");
      }
      if (client.call("POST", "/" + index + "/_bulk", bulk.toString()).path("errors").asBoolean()) {
        throw new IOException("the node refused some documents");
      }
    }
  }

  /** Sends one {@code _msearch}, all of whose searches must succeed. */
  static JsonNode search(JsonClient client, String path, String searches) throws IOException {
    JsonNode replies = client.call("POST", path, searches).get("responses");
    for (JsonNode reply : replies) {
      if (reply.has("error")) {
        throw new IOException(reply.toString());
      }
    }
    return replies;
  }

  private static void load(JsonClient client) throws IOException {
    client.call(
        "PUT",
        "/words",
        """
        {"settings": {"number_of_replicas": 0, "refresh_interval": -1},
         "mappings": {"properties": {"body": {"type": "text"}}}}
        """);
    List<String> words = new ArrayList<>(Corpus.ENGLISH.words());
    Collections.shuffle(words, new Random(0));
    add(client, "words", words);
    client.call("POST", "/words/_forcemerge?max_num_segments=1", "");
    client.call("POST", "/words/_refresh", "");
  }

  private static List<String> requests(String query, List<String> inputs, String extra) {
    List<String> requests = new ArrayList<>();
    for (int from = 0; from < inputs.size(); from += SEARCHES_A_REQUEST) {
      StringBuilder body = new StringBuilder();
      for (String input : inputs.subList(from, from + SEARCHES_A_REQUEST)) {
        body.append(
            "{}\n{\"query\":{\"%s\":{\"body\":{\"value\":%s,\"fuzziness\":2}}}%s}\n"
                .formatted(query, new TextNode(input), extra));
      }
      requests.add(body.toString());
    }
    return requests;
  }

  private static double micros(JsonClient client, List<String> requests) throws IOException {
    double warmed = 0;
    while (warmed < WARM_UP_SECONDS * 1e6) {
      warmed += pass(client, requests);
    }
    double[] passes = new double[PASSES];
    for (int i = 0; i < PASSES; i++) {
      passes[i] = pass(client, requests);
    }
    Arrays.sort(passes);
    return passes[0] / BenchInputs.COUNT;
  }

  private static double pass(JsonClient client, List<String> requests) throws IOException {
    long start = System.nanoTime();
    for (String request : requests) {
      search(client, "/words/_msearch", request);
    }
    return (System.nanoTime() - start) / 1e3;
  }
}
