package org.etfsr.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.lucene.util.IOBooleanSupplier;
import org.etfsr.model.Model;
import org.etfsr.node.Host;
import org.etfsr.node.JsonClient;
import org.etfsr.node.JsonClient.Reply;
import org.etfsr.node.LocalNode;

/** A real node with the built plugin. Request bodies are JSON with ' in place of ". */
final class TestNode implements AutoCloseable {
  /** The host that this run of the suite is on. */
  static final Host HOST = Host.named(System.getProperty("etfsr.host"));

  static final Path TARGET = Path.of("target");

  /** OpenSearch's zip for managed services. */
  static final Path MANAGED_ZIP =
      TARGET.resolve(
          "releases/managed/etfsr-%s-%s-managed.zip".formatted(Host.etfsrVersion(), HOST.label()));

  /** The optimising compiler would cost a short-lived node more than it saves. */
  private static final String JVM_OPTIONS =
      "-ea:org.etfsr...\n-ea:org.opensearch.search...\n-ea:org.elasticsearch.search...\n-XX:TieredStopAtLevel=1\n";

  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final LocalNode node;
  private final Map<String, String> headers;
  private JsonClient client;
  private int indices;

  TestNode() throws IOException {
    this(Map.of());
  }

  /** Starts one with more settings in its YAML file. */
  TestNode(Map<String, String> settings) throws IOException {
    this(HOST.plugin(TARGET), settings);
  }

  /** Starts one with another build of the plugin. */
  TestNode(Path plugin, Map<String, String> settings) throws IOException {
    this(builder(plugin, settings));
  }

  /** Starts one that {@link #builder} has prepared. */
  TestNode(LocalNode.Builder builder) throws IOException {
    this(builder.start(), Map.of());
  }

  private TestNode(LocalNode node, Map<String, String> headers) {
    this.node = node;
    this.headers = headers;
    client = new JsonClient(node.uri(), headers);
  }

  static LocalNode.Builder builder(Path plugin, Map<String, String> settings) {
    LocalNode.Builder builder =
        LocalNode.builder(HOST, TARGET)
            .plugin(plugin)
            .configFile("jvm.options.d/assertions.options", JVM_OPTIONS.getBytes(UTF_8))
            .setting("action.destructive_requires_name", "false")
            // OpenSearch 2's client would unzip again what its newer HTTP library has unzipped.
            .setting("http.compression", "false")
            // Timeouts otherwise read a clock that ticks five times a second.
            .setting("thread_pool.estimated_time_interval", "0");
    settings.forEach(builder::setting);
    if (HOST.isOpenSearch() && "multi-node".equals(settings.get("discovery.type"))) {
      builder.setting("discovery.type", "zen");
    }
    return builder;
  }

  /** The same node, as a user sees it. */
  TestNode as(String user, String password) {
    String secret = Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    return new TestNode(node, Map.of("Authorization", "Basic " + secret));
  }

  /** Its process and its files. */
  LocalNode local() {
    return node;
  }

  /** Starts it again on the same data, after a stop or a kill. */
  void restart() throws IOException {
    node.restart();
    client.close();
    client = new JsonClient(node.uri(), headers);
  }

  void awaitHealth(String index, String status) throws IOException {
    call("GET", "/_cluster/health/" + index + "?timeout=60s&wait_for_status=" + status, "");
  }

  /** Writes {@code config/etfsr/NAME.etfsr}. */
  void writeModel(String name, Model model) throws IOException {
    Path file = Files.createTempFile("model", ".etfsr");
    try {
      model.save(file);
      writeConfig("etfsr/" + name + ".etfsr", Files.readAllBytes(file));
    } finally {
      Files.delete(file);
    }
  }

  /** A figure of {@code _etfsr/stats}, on the first node. */
  long automata(String figure) throws IOException {
    return call("GET", "/_etfsr/stats", "").findValue("automata").get(figure).asLong();
  }

  /** Sends a request that must get a 400 with this in its reason. */
  void assertRefused(String method, String path, String body, String message) throws IOException {
    Reply reply = send(method, path, body);
    assertEquals(400, reply.status(), reply::toString);
    assertTrue(reply.body().toString().contains(message), reply::toString);
  }

  /** Sends a request that must succeed. */
  JsonNode call(String method, String path, String body) throws IOException {
    try {
      return client.call(method, path, body.replace('\'', '"'));
    } catch (IOException e) {
      throw explained(e);
    }
  }

  Reply send(String method, String path, String body) throws IOException {
    try {
      return client.send(method, path, body.replace('\'', '"'));
    } catch (IOException e) {
      throw explained(e);
    }
  }

  /** A refused connection says nothing of why the node died. */
  private IOException explained(IOException e) throws IOException {
    if (e.getCause() != null) {
      log()
          .lines()
          .filter(line -> line.matches("(\\S*ERROR|\\S*Error:).*"))
          .limit(5)
          .forEach(line -> e.addSuppressed(new IOException(line)));
    }
    return e;
  }

  /** A new index with these settings and mappings. */
  TestIndex createIndex(String definition) throws IOException {
    String name = "test" + indices++;
    call("PUT", "/" + name, definition);
    return new TestIndex(this, name);
  }

  /** A new index of one shard whose one field, {@code f}, has this type and these values. */
  TestIndex indexOf(String type, Iterable<String> values) throws IOException {
    TestIndex index = createIndex("{'mappings': {'properties': {'f': {'type': '" + type + "'}}}}");
    index.addValues(values);
    return index;
  }

  String openPointInTime(String index) throws IOException {
    return HOST.isOpenSearch()
        ? call("POST", "/" + index + "/_search/point_in_time?keep_alive=1m", "")
            .get("pit_id")
            .asText()
        : call("POST", "/" + index + "/_pit?keep_alive=1m", "").get("id").asText();
  }

  void closePointInTime(String id) throws IOException {
    if (HOST.isOpenSearch()) {
      call("DELETE", "/_search/point_in_time", "{'pit_id': ['" + id + "']}");
    } else {
      call("DELETE", "/_pit", "{'id': '" + id + "'}");
    }
  }

  void set(String setting, Object value) throws IOException {
    call("PUT", "/_cluster/settings", "{'persistent': {'" + setting + "': '" + value + "'}}");
  }

  void resetSettings() throws IOException {
    call("PUT", "/_cluster/settings", "{'persistent': {'*': null}}");
  }

  void deleteIndices() throws IOException {
    call("DELETE", "/test*", "");
  }

  /** One circuit breaker's statistics. */
  JsonNode breaker(String name) throws IOException {
    return call("GET", "/_nodes/stats/breaker", "").findValue("breakers").get(name);
  }

  URI uri() {
    return node.uri();
  }

  void writeConfig(String relativePath, byte[] content) throws IOException {
    node.installation().writeConfig(relativePath, content);
  }

  String log() throws IOException {
    return node.log();
  }

  /** Waits for work that the node does in the background. */
  static void await(String what, IOBooleanSupplier condition) throws IOException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.get()) {
      assertTrue(Instant.now().isBefore(deadline), "gave up waiting for " + what);
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  @Override
  public void close() throws IOException {
    client.close();
    node.close();
  }
}
