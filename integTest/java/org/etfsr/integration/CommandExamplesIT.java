package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etfsr.node.Host;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands, run from the standalone archive, far from the checkout. */
@OnMainHost
class CommandExamplesIT {
  private static final Map<String, String> USERS_FILES =
      Map.of(
          "words.tsv", "the\t90\nbrass\t5\nlantern\t3\nshines\t2\n",
          "query-log.tsv", "lantren\tlantern\nbras\tbrass\n",
          "held-out.tsv", "lanten\tlantern\n",
          "reviews.txt", "the brass lantern shines\n".repeat(9) + "the brass lantren shines\n",
          "products.jsonl", "{\"name\": \"brass telescope\"}\n",
          "my-roots.dict", "zembelek\n");

  @TempDir private static Path folder;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws Exception {
    shell = new Shell(folder);
    Path archive = Path.of("target/releases/etfsr-" + Host.etfsrVersion() + "-cli.tar.gz");
    Files.copy(archive, folder.resolve("cli.tar.gz"));
    shell.run("tar --strip-components=1 -xzf cli.tar.gz");
    for (var file : USERS_FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  static List<String> sessions() throws IOException {
    return Examples.in("console");
  }

  @ParameterizedTest
  @MethodSource("sessions")
  void aSessionPrintsWhatItShows(String session) throws Exception {
    Matcher debianFile = Pattern.compile("/usr/share/\\S+").matcher(session);
    if (debianFile.find() && System.getenv("CI") == null) {
      assumeTrue(
          Stream.of("", ".aff").anyMatch(it -> Files.exists(Path.of(debianFile.group() + it))),
          "needs " + debianFile.group());
    }
    StringBuilder script = new StringBuilder();
    StringBuilder shown = new StringBuilder();
    for (String line : session.lines().toList()) {
      if (line.startsWith("$ ")) {
        script.append(line.substring(2)).append(" 2>/dev/null\n");
      } else {
        shown.append(line).append('\n');
      }
    }
    assertEquals(shown.toString(), shell.run(script.toString()));
  }

  /** The demo has a test of its own, and DATA stands for files that are not ours to ship. */
  @Test
  void theOtherCommandsSucceed() throws Exception {
    List<String> commands =
        Examples.in("sh").stream()
            .flatMap(String::lines)
            .filter(line -> line.matches("bin/etfsr (?!demo)(?!.*DATA).*"))
            .toList();
    assertFalse(commands.isEmpty());
    for (String command : commands) {
      assertFalse(shell.run(command).contains("Exception"), command);
    }
  }

  @Test
  void theDemoSaysThatItNeedsACheckout() throws Exception {
    assertTrue(shell.run("! bin/etfsr demo --port 0 --exit").contains("in a checkout"));
  }
}
