package org.etfsr.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etfsr.node.JsonClient;

/** Headless Chromium, driven through ChromeDriver by the WebDriver protocol. */
final class Browser implements Closeable {
  static final String ENTER = "\uE007";
  static final String ESCAPE = "\uE00C";
  static final String UP = "\uE013";
  static final String DOWN = "\uE015";
  static final String SELECT_ALL = "\uE009a\uE000";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)\\.");

  private final Process driver;
  private final JsonClient client;
  private final String session;

  /** Starts a browser that keeps its files in this folder. Outside CI, skips if there is none. */
  Browser(Path folder) throws IOException {
    Optional<Path> chromium = onPath("chromium");
    Optional<Path> chromedriver = onPath("chromedriver");
    boolean installed = chromium.isPresent() && chromedriver.isPresent();
    String advice = "the page's tests need chromium and chromedriver on the PATH";
    assumeTrue(installed || System.getenv("CI") != null, advice);
    assertTrue(installed, advice);

    Path log = folder.resolve("chromedriver.log");
    driver =
        new ProcessBuilder(chromedriver.get().toString(), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Matcher port = STARTED.matcher("");
      TestNode.await("ChromeDriver", () -> port.reset(Files.readString(log, UTF_8)).find());
      client = new JsonClient(URI.create("http://127.0.0.1:" + port.group(1)));
      Map<String, Object> options =
          Map.of("binary", chromium.get().toString(), "args", flags(folder));
      Object request =
          Map.of("capabilities", Map.of("alwaysMatch", Map.of("goog:chromeOptions", options)));
      JsonNode reply = client.call("POST", "/session", JSON.writeValueAsString(request));
      session = "/session/" + reply.at("/value/sessionId").asText();
    } catch (IOException | RuntimeException | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  private static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static List<String> flags(Path folder) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      flags.add("--no-sandbox");
    }
    return flags;
  }

  void open(URI page, int width) throws IOException {
    Map<String, Object> screen =
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false);
    post(
        "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
    post("/url", Map.of("url", page.toString()));
  }

  void type(String selector, String keys) throws IOException {
    post(element(selector) + "/value", Map.of("text", keys));
  }

  void click(String selector) throws IOException {
    post(element(selector) + "/click", Map.of());
  }

  /** Runs a function's body in the page, and waits for it if it is asynchronous. */
  JsonNode run(String script, Object... arguments) throws IOException {
    return post("/execute/sync", Map.of("script", script, "args", List.of(arguments)));
  }

  /** The text of each visible element that matches. */
  List<String> texts(String selector) throws IOException {
    String script =
        "return [...document.querySelectorAll(arguments[0])]"
            + ".filter(e => e.checkVisibility()).map(e => e.textContent)";
    return run(script, selector).valueStream().map(JsonNode::asText).toList();
  }

  private String element(String selector) throws IOException {
    JsonNode reference = post("/element", Map.of("using", "css selector", "value", selector));
    return "/element/" + reference.elements().next().asText();
  }

  private JsonNode post(String command, Map<String, ?> body) throws IOException {
    return client.call("POST", session + command, JSON.writeValueAsString(body)).path("value");
  }

  @Override
  public void close() throws IOException {
    try (client) {
      client.call("DELETE", session, "");
    } finally {
      driver.destroy();
    }
  }
}
