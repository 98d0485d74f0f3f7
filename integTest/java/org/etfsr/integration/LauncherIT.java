package org.etfsr.integration;

import static org.etfsr.integration.Shell.outputOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etfsr.node.JsonClient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code bin/etfsr} as a user would: in a copy of the sources, from another folder. */
@Tag("slow")
class LauncherIT {

  @TempDir private static Path folder;
  private static Path checkout;

  @BeforeAll
  static void copySources() throws IOException {
    checkout = folder.resolve("a checkout");
    try (Stream<Path> walk = Files.walk(Path.of(""))) {
      for (Path file :
          walk.filter(it -> !it.toString().matches("(\\.git|(.*/)?target)/.*"))
              .filter(Files::isRegularFile)
              .toList()) {
        Files.createDirectories(checkout.resolve(file).getParent());
        Files.copy(file, checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Files.createSymbolicLink(folder.resolve("etfsr"), Path.of("a checkout/bin/etfsr"));
  }

  private static Process start(String script) throws IOException {
    return new Shell(folder).start(script);
  }

  @Test
  @OnMainHost
  void buildsOnceForAChangeEvenIfTwoRunAtOnce() throws Exception {
    Files.writeString(checkout.resolve("pom.xml"), "\n", StandardOpenOption.APPEND);
    String script = "echo кашка | ./etfsr match --regex кошка\n";
    Process first = start(script);
    Process second = start(script);
    assertEquals(
        List.of("etfsr: building...", "кашка: кошка (1)", "кашка: кошка (1)"),
        (outputOf(first) + outputOf(second)).lines().sorted().toList());
    assertEquals(
        "gözlik: gözlük (1)\n",
        outputOf(start("echo gözlük >söz; trap 'rm söz' EXIT; ./etfsr match --words söz gözlik")));
  }

  @Test
  void theDemoAnswersThreeEditsFromTheCompiledPathAndLeavesNothingBehind() throws Exception {
    Process demo = start("exec ./etfsr demo --port 0 --host " + TestNode.HOST.id());
    List<ProcessHandle> children;
    Path home;
    try {
      String output = readUntil(demo.inputReader(StandardCharsets.UTF_8), "Ctrl-C");
      find(
          "nesesarry, 3 edits \\(compiled 1 of 1 segments\\)\n.* necessary: .*\n.* refused",
          output);
      try (JsonClient client = new JsonClient(URI.create(find("is at (\\S+)\\.", output)))) {
        String curlBody = find("curl .* -d '(.*)'", output);
        assertTrue(client.call("POST", "/demo/_search", curlBody).toString().contains("necessary"));
        home = Path.of(client.call("GET", "/_nodes/settings", "").findValue("home").asText());
      }
      assertTrue(Files.isDirectory(home));
      children = demo.descendants().toList();
    } finally {
      demo.destroy();
      demo.waitFor();
    }
    assertFalse(children.isEmpty());
    assertEquals(List.of(), children.stream().filter(ProcessHandle::isAlive).toList());
    assertFalse(Files.exists(home));
  }

  private static String readUntil(BufferedReader lines, String last) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      text.append(line).append('\n');
      if (line.contains(last)) {
        break;
      }
    }
    return text.toString();
  }

  /** The pattern's last group in its first match, which must exist. */
  private static String find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertTrue(matcher.find(), text);
    return matcher.group(matcher.groupCount());
  }
}
