package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.etfsr.node.Host;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The manual's Java, as a Maven project of its own that depends on the built jar and nothing else.
 */
@OnMainHost
class JavaExamplesIT {
  /** A statement that ends in {@code // → a, b} must give a value that shows each of those. */
  private static final Pattern SHOWN = Pattern.compile("(?m)^(.+); // → (.+)$");

  /** Keeps the jar apart from any release in the user's local repository. */
  private static final String GROUP = "etfsr-under-test";

  /** The folder of each artifact that a user's build may reach. */
  private static final Map<String, String> ARTIFACTS =
      Map.of(
          "etfsr-parent",
          ".",
          "etfsr",
          "src/library",
          "etfsr-core",
          "src/core",
          "etfsr-lucene-parent",
          "src/lucene",
          "etfsr-lucene9",
          "src/lucene/9");

  private static final String LUCENE =
      "<dependency><groupId>org.apache.lucene</groupId><artifactId>lucene-core</artifactId><version>%s</version></dependency>";

  @ParameterizedTest
  @CsvSource({
    "0,,etfsr lucene-core",
    "0,10.1.0,etfsr lucene-core",
    "1,,etfsr-lucene9 etfsr-core lucene-core"
  })
  void runsOnLuceneAlone(int example, String lucene, String jars, @TempDir Path project)
      throws Exception {
    Path installed = Path.of(System.getProperty("etfsr.localRepository"), GROUP);
    try {
      install(installed);
      String dependency =
          Examples.in("xml").stream()
                  .filter(it -> it.contains("org.etfsr"))
                  .toList()
                  .get(example)
                  .replace("org.etfsr", GROUP)
              + (lucene == null ? "" : LUCENE.formatted(lucene));
      Files.writeString(project.resolve("pom.xml"), template("pom.xml").formatted(dependency));
      Path sources = Files.createDirectories(project.resolve("src/main/java"));
      Files.writeString(
          sources.resolve("Manual.java"), template("Manual.java.txt").formatted(statements()));

      Shell shell = new Shell(project);
      shell.run(
          "LC_ALL=C.UTF-8 mvn -B -q -Dmaven.repo.local='%s' compile dependency:build-classpath -Dmdep.outputFile=jars"
              .formatted(installed.getParent()));
      assertEquals(
          List.of(jars.split(" ")),
          Stream.of(Files.readString(project.resolve("jars")).split(":"))
              .map(path -> path.replaceAll(".*/|-[0-9.]+jar$", ""))
              .toList());
      String output = shell.run("\"$JAVA_HOME/bin/java\" -cp \"target/classes:$(<jars)\" Manual");
      assertTrue(output.endsWith("every example ran\n"), output);
    } finally {
      IOUtils.rm(installed);
    }
  }

  private static void install(Path group) throws IOException {
    for (Map.Entry<String, String> artifact : ARTIFACTS.entrySet()) {
      String name = artifact.getKey() + "-" + Host.etfsrVersion();
      Path from = Path.of(artifact.getValue());
      Path to =
          Files.createDirectories(group.resolve(artifact.getKey()).resolve(Host.etfsrVersion()));
      Files.writeString(
          to.resolve(name + ".pom"),
          Files.readString(from.resolve("pom.xml")).replace(">org.etfsr<", ">" + GROUP + "<"));
      if (!name.contains("parent")) {
        Files.write(
            to.resolve(name + ".jar"), Files.readAllBytes(from.resolve("target/" + name + ".jar")));
      }
    }
  }

  private static String statements() throws IOException {
    return Examples.in("java").stream()
        .map(block -> "{\n" + SHOWN.matcher(block).replaceAll("shows($1, \"$2\");") + "}\n")
        .collect(Collectors.joining());
  }

  private static String template(String name) throws IOException {
    return Files.readString(Path.of("integTest/library-user", name));
  }
}
