package org.etfsr.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOUtils;

/** A real, throwaway node on loopback: an installation and its running process. */
public final class LocalNode implements Closeable {
  private final NodeInstallation installation;
  private NodeProcess process;
  private URI uri;

  private LocalNode(NodeInstallation installation) throws IOException {
    this.installation = installation;
    this.process = NodeProcess.launch(installation);
    process.awaitReady();
    this.uri = process.uri();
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

  /** Returns the process that was started last. */
  public NodeProcess process() {
    return process;
  }

  /** Stops the node if it still runs, and starts it again on the same data. */
  public void restart() throws IOException {
    process.stop();
    process = NodeProcess.launch(installation);
    process.awaitReady();
    uri = process.uri();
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

    /** Unpacks and configures the node without starting it. */
    public NodeInstallation install() throws IOException {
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
        return installation;
      } catch (IOException | RuntimeException e) {
        IOUtils.closeWhileHandlingException(installation);
        throw e;
      }
    }

    /** Installs and starts the node, and waits until it answers. */
    public LocalNode start() throws IOException {
      NodeInstallation installation = install();
      try {
        return new LocalNode(installation);
      } catch (IOException | RuntimeException e) {
        IOUtils.closeWhileHandlingException(installation);
        throw e;
      }
    }
  }
}
