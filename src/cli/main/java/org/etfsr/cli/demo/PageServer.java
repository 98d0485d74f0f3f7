package org.etfsr.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.etfsr.io.LineReader;

/**
 * Serves the search page and its searches on loopback. It builds the node's requests itself, and
 * never forwards a browser's.
 */
public final class PageServer implements Closeable {
  /** A text of this many code points never has more words than the suggesters accept. */
  static final int MAX_QUERY_LENGTH = 120;

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String ADDRESS = "127.0.0.1";
  // Checking the Host header stops DNS rebinding, in which another site points its own name at
  // loopback.
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost)(:\\d+)?");
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; base-uri 'none';"
          + " form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";
  private static final Map<String, List<String>> CHOICES =
      Map.of("order", List.of("asc", "desc"), "typos", List.of("likely", "never"));

  private final List<DemoCorpus> corpora;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();

  private record Response(int status, String type, String body) {}

  /** Starts serving; port 0 takes a free one. */
  public PageServer(int port, List<DemoCorpus> corpora) throws IOException {
    // Otherwise each reply's body waits some 40 ms for its headers to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    this.corpora = List.copyOf(corpora);
    server =
        HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(ADDRESS)[0], port), 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  /** Returns the page's address. */
  public URI uri() {
    return URI.create("http://" + ADDRESS + ":" + server.getAddress().getPort() + "/");
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = respond(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", response.type() + "; charset=utf-8");
      headers.set("Content-Security-Policy", CONTENT_POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      headers.set("Allow", "GET, HEAD");
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(response.status(), -1);
      } else {
        byte[] body = response.body().getBytes(UTF_8);
        exchange.sendResponseHeaders(response.status(), body.length);
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Response respond(HttpExchange exchange) throws IOException {
    String host = exchange.getRequestHeaders().getFirst("Host");
    if (host == null || !OWN_HOST.matcher(host).matches()) {
      return error(403, "the Host header must be 127.0.0.1 or localhost");
    }
    if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      return error(405, "the method must be GET or HEAD");
    }
    URI uri = exchange.getRequestURI();
    return switch (uri.getPath()) {
      case "/" -> file("page.html", "text/html");
      case "/page.css" -> file("page.css", "text/css");
      case "/page.js", "/results.js", "/dom.js" ->
          file(uri.getPath().substring(1), "text/javascript");
      case "/collections" -> json(200, describeCorpora());
      case "/search", "/time" -> search(uri);
      default -> error(404, "no such page");
    };
  }

  private ObjectNode describeCorpora() {
    ObjectNode description = JSON.createObjectNode().put("maxLength", MAX_QUERY_LENGTH);
    ArrayNode list = description.putArray("collections");
    for (DemoCorpus corpus : corpora) {
      list.addObject()
          .put("name", corpus.name())
          .put("source", corpus.source())
          .put("language", corpus.model())
          .put("facet", corpus.index().refinements().facet())
          .put("sort", corpus.index().refinements().sort())
          .putPOJO("examples", corpus.examples());
    }
    return description;
  }

  private Response search(URI uri) throws IOException {
    String text = parameter(uri, "q");
    if (text.isBlank() || text.codePointCount(0, text.length()) > MAX_QUERY_LENGTH) {
      return error(400, "q must have 1 to " + MAX_QUERY_LENGTH + " characters, not all blank");
    }
    for (DemoCorpus corpus : corpora) {
      if (corpus.name().equals(parameter(uri, "collection"))) {
        return search(corpus, LineReader.normalize(text), uri);
      }
    }
    return error(
        400, "collection must be one of " + corpora.stream().map(DemoCorpus::name).toList());
  }

  private static Response search(DemoCorpus corpus, String text, URI uri) throws IOException {
    String value = parameter(uri, "value");
    if (!value.isEmpty() && !corpus.index().refinements().values().contains(value)) {
      return error(400, "value must be one of the facet's");
    }
    for (Map.Entry<String, List<String>> choice : CHOICES.entrySet()) {
      String chosen = parameter(uri, choice.getKey());
      if (!chosen.isEmpty() && !choice.getValue().contains(chosen)) {
        return error(400, choice.getKey() + " must be one of " + choice.getValue());
      }
    }
    boolean verbatim = parameter(uri, "typos").equals("never");
    PageQuestion question = new PageQuestion(text, value, parameter(uri, "order"), verbatim);
    try {
      if (uri.getPath().equals("/time")) {
        return json(200, Timing.of(new PageRequests(corpus, question)));
      }
      return json(200, new PageSearch(corpus).answer(question));
    } catch (IOException e) {
      return error(502, Objects.requireNonNullElse(e.getMessage(), "the node does not answer"));
    }
  }

  /** Returns a parameter's first value, or the empty string. */
  private static String parameter(URI uri, String name) {
    for (String pair : Objects.requireNonNullElse(uri.getRawQuery(), "").split("&", -1)) {
      if (pair.startsWith(name + "=")) {
        return URLDecoder.decode(pair.substring(name.length() + 1), UTF_8);
      }
    }
    return "";
  }

  private static Response file(String name, String type) throws IOException {
    try (InputStream in = Objects.requireNonNull(PageServer.class.getResourceAsStream(name))) {
      return new Response(200, type, new String(in.readAllBytes(), UTF_8));
    }
  }

  private static Response error(int status, String message) throws IOException {
    return json(status, Map.of("error", message));
  }

  private static Response json(int status, Object value) throws IOException {
    return new Response(status, "application/json", JSON.writeValueAsString(value));
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
