package org.etfsr.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;

/** Sends JSON to one node and parses its replies. Safe for concurrent use. */
public final class JsonClient implements Closeable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration REPLY_LIMIT = Duration.ofMinutes(2);

  private final URI node;
  private final Map<String, String> headers;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** An HTTP status and its body; a body that is not JSON is one text node. */
  public record Reply(int status, JsonNode body) {
    /** Returns the node's reason for refusing the request. */
    public String reason() {
      return body.at("/error/root_cause/0/reason").asText("status " + status);
    }
  }

  /** Creates a client of the node at this address. */
  public JsonClient(URI node) {
    this(node, Map.of());
  }

  /** Creates a client that adds headers, such as {@code Authorization}, to each request. */
  public JsonClient(URI node, Map<String, String> headers) {
    this.node = node;
    this.headers = Map.copyOf(headers);
  }

  /** Sends a request that must succeed, and returns the reply's body. */
  public JsonNode call(String method, String path, String body) throws IOException {
    Reply reply = send(method, path, body);
    if (reply.status() / 100 != 2) {
      throw new IOException(method + " " + path + " got " + reply.status() + ": " + reply.body());
    }
    return reply.body();
  }

  /** Sends JSON, JSON Lines or an empty body, and returns the reply whatever its status. */
  public Reply send(String method, String path, String body) throws IOException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(node.resolve(path))
            .timeout(REPLY_LIMIT)
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofString(body, UTF_8));
    headers.forEach(request::setHeader);
    try {
      HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString(UTF_8));
      boolean isJson = response.headers().firstValue("Content-Type").orElse("").contains("json");
      return new Reply(
          response.statusCode(),
          isJson ? JSON.readTree(response.body()) : TextNode.valueOf(response.body()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted during " + method + " " + path);
    }
  }

  @Override
  public void close() {
    http.shutdownNow();
  }
}
