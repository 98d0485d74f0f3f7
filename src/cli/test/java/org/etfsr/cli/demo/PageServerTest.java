package org.etfsr.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.etfsr.node.Host;
import org.etfsr.node.JsonClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The server's own rules, in front of a node that refuses everything. */
class PageServerTest {
  private final List<String> nodeRequests = new CopyOnWriteArrayList<>();
  private HttpServer node;
  private JsonClient client;
  private PageServer server;

  @BeforeEach
  void start() throws IOException {
    node = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    node.createContext(
        "/",
        exchange -> {
          nodeRequests.add(exchange.getRequestURI().toString());
          exchange.sendResponseHeaders(503, -1);
          exchange.close();
        });
    node.start();
    client = new JsonClient(URI.create("http://127.0.0.1:" + node.getAddress().getPort()));
    DemoCorpus corpus =
        new DemoCorpus(
            "c", "a test", new DemoIndex(client, Host.ES9, "demo"), null, false, List.of());
    server = new PageServer(0, List.of(corpus));
  }

  @AfterEach
  void stop() {
    server.close();
    client.close();
    node.stop(0);
  }

  @ParameterizedTest
  @CsvSource({
    "GET /, localhost:1234, 200, combobox",
    "HEAD /page.js, 127.0.0.1, 200, default-src 'none'",
    "GET /, localhost.example, 403, Host header",
    "POST /search?collection=c&q=a, localhost, 405, method",
    "GET /demo/_search, localhost, 404, no such page",
    "GET /PageServer.class, localhost, 404, no such page",
    "GET /search?collection=_all&q=a, localhost, 400, collection must be one of [c]",
    "GET /search?collection=c&q=+, localhost, 400, q must",
    "GET /search?collection=c&q=a&value=x, localhost, 400, value must",
    "GET /search?collection=c&q=a&order=up, localhost, 400, order must",
    "GET /search?collection=c&q=a&typos=some, localhost, 400, typos must",
    "GET /search, localhost, 400, q must"
  })
  void answersWithoutTheNode(String request, String host, int status, String text)
      throws IOException {
    assertReply(status, text, send(request, host));
    assertEquals(List.of(), nodeRequests);
  }

  @Test
  void onlyATextWithinTheLimitReachesTheNode() throws IOException {
    String request = "GET /search?collection=c&q=" + URLEncoder.encode("😀".repeat(120), UTF_8);
    assertReply(400, "1 to 120 characters", send(request + "a", "localhost"));
    assertReply(502, "status 503", send(request, "localhost"));
    assertEquals(List.of("/demo/_search"), nodeRequests);
  }

  @Test
  void aRefusedSearchGetsNoTime() throws IOException {
    assertReply(502, "got 503", send("GET /time?collection=c&q=a", "localhost"));
  }

  private static void assertReply(int status, String text, String reply) {
    assertTrue(reply.startsWith("HTTP/1.1 " + status) && reply.contains(text), reply);
  }

  /** The JDK's client does not let its caller choose the Host header. */
  private String send(String request, String host) throws IOException {
    try (Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
      String head = request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
