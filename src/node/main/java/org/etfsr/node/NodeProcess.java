package org.etfsr.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of the node in a {@link NodeInstallation}. */
public final class NodeProcess {
  private static final Duration START_LIMIT = Duration.ofMinutes(5);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(30);
  private static final Duration POLL_INTERVAL = Duration.ofMillis(100);
  private static final int LOG_TAIL_LINES = 30;
  private static final String CONSOLE_LOG = "console.log";
  private static final String HTTP_PORTS = "http.ports";

  private final Host host;
  private final Process process;
  private final Path logs;

  private NodeProcess(Host host, Process process, Path logs) {
    this.host = host;
    this.process = process;
    this.logs = logs;
  }

  /** Launches the node and returns at once, so that a cluster's nodes can start together. */
  public static NodeProcess launch(NodeInstallation installation) throws IOException {
    Path logs = installation.home().resolve("logs");
    Files.deleteIfExists(logs.resolve(HTTP_PORTS));
    return new NodeProcess(
        installation.host(),
        installation.launch(installation.host().program(), List.of(), logs.resolve(CONSOLE_LOG)),
        logs);
  }

  /**
   * Waits until the node answers over HTTP.
   *
   * @throws IOException with the end of the log, if the node dies or takes over five minutes
   */
  public void awaitReady() throws IOException {
    Instant deadline = Instant.now().plus(START_LIMIT);
    while (!isReady()) {
      if (!process.isAlive()) {
        throw failure("exited with code " + process.exitValue());
      }
      if (Instant.now().isAfter(deadline)) {
        throw failure("did not start in " + START_LIMIT.toMinutes() + " minutes");
      }
      try {
        Thread.sleep(POLL_INTERVAL);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while " + host.product() + " started");
      }
    }
  }

  private boolean isReady() {
    try (JsonClient client = new JsonClient(uri())) {
      // This request is refused until the cluster state is recovered. It succeeds even while an
      // index is red.
      int status = client.send("GET", "/_cluster/settings?master_timeout=1s", "").status();
      // With security on, a 401 shows that the node is up.
      return status == 200 || status == 401;
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the HTTP address, such as {@code http://127.0.0.1:9200}. The node must be ready. */
  public URI uri() throws IOException {
    return URI.create("http://" + boundAddress(HTTP_PORTS));
  }

  /** Returns the address for other nodes' {@code discovery.seed_hosts}. The node must be ready. */
  public String transportAddress() throws IOException {
    return boundAddress("transport.ports");
  }

  private String boundAddress(String portsFile) throws IOException {
    Optional<String> address = Files.readAllLines(logs.resolve(portsFile)).stream().findFirst();
    return address.orElseThrow(() -> new IOException(portsFile + " is empty"));
  }

  /** Returns what the node has logged in this run. */
  public String log() throws IOException {
    return new String(Files.readAllBytes(logs.resolve(CONSOLE_LOG)), UTF_8);
  }

  /** Blocks while the node runs, then describes how it ended. */
  public IOException awaitDeath() throws IOException, InterruptedException {
    return failure("exited with code " + process.waitFor());
  }

  private IOException failure(String what) throws IOException {
    // Stack frames would crowd out the message that names the cause.
    List<String> lines = log().lines().filter(line -> !line.startsWith("\t")).toList();
    List<String> tail = lines.subList(Math.max(0, lines.size() - LOG_TAIL_LINES), lines.size());
    return new IOException(
        host.product() + " " + what + ". Its log ends:\n" + String.join("\n", tail));
  }

  /** Shuts the node down in good order, or kills it if that takes over 30 seconds. */
  public void stop() {
    List<ProcessHandle> tree = tree(process);
    process.destroy();
    awaitExit(process);
    tree.forEach(ProcessHandle::destroyForcibly);
  }

  /** Ends the node as a crash would. */
  public void kill() {
    killTree(process);
  }

  /**
   * Kills a process and its descendants. The children go first, so that their parent reaps them and
   * its exit shows that they are gone.
   */
  static void killTree(Process process) {
    if (!process.isAlive()) {
      return;
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroy();
    awaitExit(process);
    tree(process).forEach(ProcessHandle::destroyForcibly);
  }

  private static List<ProcessHandle> tree(Process process) {
    return Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
  }

  private static void awaitExit(Process process) {
    try {
      process.waitFor(STOP_LIMIT.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
