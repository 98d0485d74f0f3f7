package org.etfsr.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.lucene.util.IOUtils;

/**
 * A host's distribution unpacked in a temporary folder. It outlives the process that runs in it, so
 * a node can be stopped, changed and started again on the same data.
 *
 * <p>Closing it, or the end of this JVM, kills what it launched and deletes the folder.
 */
public final class NodeInstallation implements Closeable {
  private final Host host;
  private final Path home;
  private final List<Process> launched = new ArrayList<>();
  private final Thread exitHook = new Thread(this::removeAtExit, "etfsr-node-cleanup");
  private boolean closed;

  private NodeInstallation(Host host, Path home) {
    this.host = host;
    this.home = home;
  }

  /** Unpacks a host's {@code integ-test-zip} distribution. */
  public static NodeInstallation unpack(Host host, Path distribution) throws IOException {
    NodeUser.requireReachable(host.javaHome());
    NodeInstallation installation = new NodeInstallation(host, NodeUser.createTempFolder());
    try {
      Runtime.getRuntime().addShutdownHook(installation.exitHook);
      installation.extract(distribution);
      return installation;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(installation);
      throw e;
    }
  }

  private synchronized void extract(Path distribution) throws IOException {
    ensureOpen();
    try (ZipFile zip = new ZipFile(distribution.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        // Drops the zip's one top folder.
        Path target = inside(home, entry.getName().substring(entry.getName().indexOf('/') + 1));
        if (entry.isDirectory()) {
          Files.createDirectories(target);
          continue;
        }
        Files.createDirectories(target.getParent());
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, target);
        }
        if (target.startsWith(home.resolve("bin")) && !target.toFile().setExecutable(true)) {
          throw new IOException("cannot make " + target + " executable");
        }
      }
    }
    if (host == Host.OS2) {
      addAnalysisModule(distribution.resolveSibling(host.label() + "-analysis-common.jar"));
    }
    Files.createDirectories(home.resolve("tmp"));
    NodeUser.own(home);
  }

  /** OpenSearch 2's test distribution lacks the synonym and stemmer filters that a real one has. */
  private void addAnalysisModule(Path jar) throws IOException {
    Path module = Files.createDirectories(home.resolve("modules/analysis-common"));
    Files.copy(jar, module.resolve("analysis-common.jar"));
    Files.write(
        module.resolve("plugin-descriptor.properties"),
        List.of(
            "name=analysis-common",
            "description=Common analysis",
            "version=" + host.version(),
            "opensearch.version=" + host.version(),
            "java.version=11",
            "classname=org.opensearch.analysis.common.CommonAnalysisPlugin"));
  }

  public Host host() {
    return host;
  }

  /** Returns the folder that holds {@code bin}, {@code config}, {@code data} and {@code logs}. */
  public Path home() {
    return home;
  }

  /** Installs a plugin zip with the host's own tool. */
  public void installPlugin(Path zip) throws IOException {
    // The node's user may be unable to read the original.
    Path copy = home.resolve("tmp/plugin.zip");
    synchronized (this) {
      ensureOpen();
      Files.copy(zip, copy, StandardCopyOption.REPLACE_EXISTING);
      NodeUser.own(copy);
    }
    runTool(host.program() + "-plugin", "install", "--batch", copy.toUri().toString());
  }

  /** Writes or replaces a file under {@code config/}. */
  public synchronized void writeConfig(String relativePath, byte[] content) throws IOException {
    ensureOpen();
    Path config = home.resolve("config");
    Path file = inside(config, relativePath);
    Files.createDirectories(file.getParent());
    Files.write(file, content);
    NodeUser.own(config);
  }

  /**
   * Runs a tool in {@code bin/}, such as {@code elasticsearch-users}, and returns what it printed.
   *
   * @throws IOException if the tool fails
   */
  public String runTool(String tool, String... arguments) throws IOException {
    Path log = home.resolve("tmp").resolve(tool + ".log");
    try {
      int status = launch(tool, List.of(arguments), log).waitFor();
      String output = new String(Files.readAllBytes(log), UTF_8);
      if (status != 0) {
        throw new IOException(tool + " failed with exit code " + status + ":\n" + output.strip());
      }
      return output;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while " + tool + " ran");
    }
  }

  synchronized Process launch(String tool, List<String> arguments, Path log) throws IOException {
    ensureOpen();
    List<String> command = new ArrayList<>(NodeUser.commandPrefix());
    command.add(home.resolve("bin").resolve(tool).toString());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    // Settings meant for the user's own node must not reach this one.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(ES|OPENSEARCH)_.*|JAVA_HOME|JAVA_OPTS"));
    builder
        .environment()
        .put(
            host.variablePrefix() + "JAVA_HOME",
            NodeUser.requireReachable(host.javaHome()).toString());
    builder.environment().put(host.variablePrefix() + "TMPDIR", home.resolve("tmp").toString());
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    launched.add(process);
    process.getOutputStream().close();
    return process;
  }

  private static Path inside(Path folder, String relativePath) throws IOException {
    Path path = folder.resolve(relativePath).normalize();
    if (!path.startsWith(folder)) {
      throw new IOException(relativePath + " lies outside " + folder);
    }
    return path;
  }

  private void ensureOpen() throws IOException {
    if (closed) {
      throw new IOException("the node's folder has been removed");
    }
  }

  @Override
  public void close() throws IOException {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException e) {
      // The JVM is already exiting, and the hook has nothing left to do.
    }
  }

  private synchronized void remove() throws IOException {
    if (!closed) {
      closed = true;
      launched.forEach(LocalNode::killTree);
      IOUtils.rm(home);
    }
  }

  private void removeAtExit() {
    try {
      remove();
    } catch (IOException e) {
      System.err.println("etfsr: could not delete " + home + ": " + e.getMessage());
    }
  }
}
