package org.etfsr.node;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** A search server for which there is a plugin zip. */
public enum Host {
  ES9("Elasticsearch"),
  ES8("Elasticsearch"),
  OS3("OpenSearch"),
  OS2("OpenSearch");

  /** OpenSearch 2 needs the security manager, and supports no later Java. */
  private static final int LAST_JAVA_OF_OS2 = 21;

  private final String product;

  Host(String product) {
    this.product = product;
  }

  /** Returns the host with a name such as {@code os3}, or {@code os3.8.0} as in its zip. */
  public static Host named(String name) {
    for (Host host : values()) {
      if (host.id().equalsIgnoreCase(name) || host.label().equalsIgnoreCase(name)) {
        return host;
      }
    }
    throw new IllegalArgumentException(
        "must be one of "
            + Stream.of(values()).map(Host::id).toList()
            + ", but was ["
            + name
            + "]");
  }

  /** Returns the version of etfsr that was built. */
  public static String etfsrVersion() {
    return versionOf("etfsr");
  }

  private static String versionOf(String key) {
    try (InputStream in = Host.class.getResourceAsStream("versions.properties")) {
      Properties versions = new Properties();
      versions.load(in);
      return Objects.requireNonNull(versions.getProperty(key), key);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name used on command lines, such as {@code es9}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String product() {
    return product;
  }

  public String version() {
    return versionOf(id());
  }

  /** Returns the name used in file names, such as {@code es9.5.3}. */
  public String label() {
    return id().substring(0, 2) + version();
  }

  public boolean isOpenSearch() {
    return this == OS3 || this == OS2;
  }

  /**
   * Returns the name of the server's script, such as {@code opensearch}. The names of its tools and
   * of its settings file start with it.
   */
  public String program() {
    return product.toLowerCase(Locale.ROOT);
  }

  /** Returns the prefix of the host's environment variables. */
  String variablePrefix() {
    return isOpenSearch() ? "OPENSEARCH_" : "ES_";
  }

  /** Returns the path of the host's {@code integ-test-zip} in the project's build folder. */
  public Path distribution(Path target) {
    return target.resolve("hosts").resolve(label() + ".zip");
  }

  /** Returns the path of the host's plugin zip in the project's build folder. */
  public Path plugin(Path target) {
    return target.resolve("releases").resolve("etfsr-" + etfsrVersion() + "-" + label() + ".zip");
  }

  /**
   * Returns the JDK to run the node on. That is the running one, unless it is too new for the host.
   */
  Path javaHome() throws IOException {
    if (this != OS2 || Runtime.version().feature() <= LAST_JAVA_OF_OS2) {
      return Path.of(System.getProperty("java.home"));
    }
    String home = System.getenv("JAVA21_HOME");
    if (home == null || home.isEmpty()) {
      throw new IOException(
          "OpenSearch 2 needs a JDK 21, and no later one; install one, or point JAVA21_HOME at it");
    }
    return Path.of(home);
  }
}
