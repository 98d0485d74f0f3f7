package org.etfsr.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** A real, throwaway node on loopback: an installation and its running process. */
public final class LocalNode implements Closeable {
  private static final Duration START_LIMIT = Duration.ofMinutes(5);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(30);
  private static final Duration POLL_INTERVAL = Duration.ofMillis(100);
  private static final int LOG_TAIL_LINES = 30;
  private static final String CONSOLE_LOG = "console.log";
  private static final String HTTP_PORTS = "http.ports";

  private final NodeInstallation installation;
  private final Path logs;
  private Process process;
  private URI uri;

  private LocalNode(NodeInstallation installation) throws IOException {
    this.installation = installation;
    logs = installation.home().resolve("logs");
    launch();
  }

  /**
   * Launches the node, and waits until it answers over HTTP.
   *
   * @throws IOException with the end of the log, if the node dies or takes over five minutes
   */
  private void launch() throws IOException {
    Files.deleteIfExists(logs.resolve(HTTP_PORTS));
    process =
        installation.launch(installation.host().program(), List.of(), logs.resolve(CONSOLE_LOG));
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
        throw new InterruptedIOException(
            "interrupted while " + installation.host().product() + " started");
      }
    }
    uri = httpAddress();
  }

  private boolean isReady() {
    try (JsonClient client = new JsonClient(httpAddress())) {
      // This request is refused until the cluster state is recovered. It succeeds even while an
      // index is red.
      int status = client.send("GET", "/_cluster/settings?master_timeout=1s", "").status();
      // With security on, a 401 shows that the node is up.
      return status == 200 || status == 401;
    } catch (IOException e) {
      return false;
    }
  }

  private URI httpAddress() throws IOException {
    return URI.create("http://" + boundAddress(HTTP_PORTS));
  }

  /** Describes a node of a host whose distribution lies in the project's build folder. */
  public static Builder builder(Host host, Path target) {
    return new Builder(host, host.distribution(target));
  }

  /** Returns the HTTP address. A restart changes it, unless a port was chosen. */
  public URI uri() {
    return uri;
  }

  /** Returns the node's files and tools. */
  public NodeInstallation installation() {
    return installation;
  }

  /** Returns the address for other nodes' {@code discovery.seed_hosts}. */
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
        installation.host().product() + " " + what + ". Its log ends:\n" + String.join("\n", tail));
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

  /** Stops the node if it still runs, and starts it again on the same data. */
  public void restart() throws IOException {
    stop();
    launch();
  }

  /** Kills the node and deletes its folder. */
  @Override
  public void close() throws IOException {
    installation.close();
  }

  /**
   * Configures a node. The default is a single node on free ports, with a 512 MB heap and no
   * security.
   */
  public static final class Builder {
    private final Host host;
    private final Path distribution;
    private final List<Path> plugins = new ArrayList<>();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, byte[]> configFiles = new LinkedHashMap<>();

    private Builder(Host host, Path distribution) {
      this.host = host;
      this.distribution = distribution;
      setting("cluster.name", "etfsr");
      setting("network.host", "127.0.0.1");
      setting("discovery.type", "single-node");
      // The node picks free ports itself and writes them to a file, so that no other process can
      // take them in between.
      httpPort(0);
      setting("transport.port", "0");
      setting("node.portsfile", "true");
      setting("cluster.routing.allocation.disk.threshold_enabled", "false");
      if (!host.isOpenSearch()) {
        setting("xpack.security.enabled", "false");
      }
      heap("512m");
    }

    /** Adds a plugin zip to install. */
    public Builder plugin(Path zip) {
      plugins.add(zip);
      return this;
    }

    /** Sets the HTTP port; 0 takes a free one. */
    public Builder httpPort(int port) {
      return setting("http.port", Integer.toString(port));
    }

    /** Sets the heap's size, written as for {@code -Xmx}. */
    public Builder heap(String size) {
      return configFile(
          "jvm.options.d/heap.options", ("-Xms" + size + "\n-Xmx" + size + "\n").getBytes(UTF_8));
    }

    /** Adds or replaces a setting in the node's YAML file. */
    public Builder setting(String name, String value) {
      settings.put(name, value);
      return this;
    }

    /** Adds or replaces a file under {@code config/}. */
    public Builder configFile(String relativePath, byte[] content) {
      configFiles.put(relativePath, content.clone());
      return this;
    }

    /** Installs and starts the node, and waits until it answers. */
    public LocalNode start() throws IOException {
      NodeInstallation installation = NodeInstallation.unpack(host, distribution);
      try {
        // JSON is valid YAML, and writing it escapes any character in the values.
        installation.writeConfig(
            host.program() + ".yml", new ObjectMapper().writeValueAsBytes(settings));
        for (Map.Entry<String, byte[]> file : configFiles.entrySet()) {
          installation.writeConfig(file.getKey(), file.getValue());
        }
        for (Path plugin : plugins) {
          installation.installPlugin(plugin);
        }
        return new LocalNode(installation);
      } catch (IOException | RuntimeException e) {
        IOUtils.closeWhileHandlingException(installation);
        throw e;
      }
    }
  }
}
