package org.etfsr.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogReplayTest {
  private static final String DOCUMENTS =
      """
      {"id": "a", "title": "copper kettle"}
      {"id": "b", "title": "steel kettle lid"}
      {"id": "c", "title": "rain coat"}
      """;

  @TempDir private Path folder;

  private Run replay(String name, String log, Object... more) throws IOException {
    Stream<Object> start =
        Stream.of(
            "evaluate",
            "--docs",
            Files.writeString(folder.resolve("docs.jsonl"), DOCUMENTS),
            "--queries",
            Files.writeString(folder.resolve(name), log));
    return Run.of(Stream.concat(start, Stream.of(more)).toArray());
  }

  /** Each system's name and figures, without the times. */
  private List<String> figures(String name, String log, Object... more) throws IOException {
    Run run =
        replay(name, log, Stream.concat(Stream.of("--format", "tsv"), Stream.of(more)).toArray());
    assertEquals(0, run.exitCode(), run.err());
    return run.out()
        .lines()
        .map(line -> String.join(" ", List.of(line.split("\t")).subList(0, 7)))
        .toList();
  }

  @Test
  void measuresBesideStock() throws IOException {
    String log =
        """
        {"typed": "raincoat", "meant": "Rain-Coat", "gains": {"c": 2}}
        {"typed": "ketle", "meant": "kettle", "gains": {"b": 1}}
        {"typed": "steel lid"}
        {"typed": "coppar"}
        """;
    // The judged kettle is second, so it earns 1 / log2(3).
    assertEquals(
        List.of(
            "stock fuzzy - - 50.0 100.0 0.3155 -",
            "stock suggest 50.0 50.0 50.0 100.0 0.3155 -",
            "etfsr 100.0 50.0 100.0 100.0 0.8155 -"),
        figures("log.jsonl", log));
    assertEquals(5, figures("log.jsonl", log, "--model", "en", "--morphology").size());
  }

  @Test
  void countsTheQueriesThatHaveExactlyTheMeantHits() throws IOException {
    // "goat" is one edit from "coat", and no document holds "copper lid".
    String documents = DOCUMENTS + "{\"id\": \"d\", \"title\": \"rain goat\"}\n";
    Path docs = Files.writeString(folder.resolve("more.jsonl"), documents);
    Path log =
        Files.writeString(
            folder.resolve("log.tsv"),
            "rian coat\train coat\nraincoat\train coat\ncoper lid\tcopper lid\ncoat\nkettle\n");
    List<Object> command = List.of("evaluate", "--docs", docs, "--queries", log, "--format=json");
    List<String> likely = Run.of(command.toArray()).out().lines().toList();
    assertTrue(
        likely.get(0).endsWith("\"exact_mistyped\":0.0,\"exact_right\":50.0}"), likely.get(0));
    assertTrue(
        likely.get(2).endsWith("\"exact_mistyped\":100.0,\"exact_right\":100.0}"), likely.get(2));
    Run always = Run.of(Stream.concat(command.stream(), Stream.of("--typos=always")).toArray());
    assertTrue(always.out().endsWith("\"exact_right\":50.0}\n"), always.out());
  }

  @Test
  void readsPairsWithCountsAndSearchesAlone() throws IOException {
    String expected = "stock suggest 25.0 0.0 25.0 100.0 - -";
    assertEquals(
        expected, figures("log.tsv", "raincoat\train coat\t3\nketle\tkettle\nsteel lid\n").get(1));
    assertEquals(
        expected,
        figures(
                "log.csv",
                "\uFEFFtyped;meant;count\r\n\r\nraincoat;rain coat;3\r\nketle;kettle;1\r\nsteel lid;;\r\n")
            .get(1));
    assertEquals("etfsr - 0.0 - 100.0 - -", figures("log.txt", "steel lid\nrain coat\n").get(2));
  }

  @Test
  void showsATableAndTheWorstCases() throws IOException {
    Run run = replay("log.tsv", "ketle\tkettle\nxqzvw\tcopper\n", "--show");
    assertTrue(run.out().startsWith("2 mistyped and 0 right queries\n"), run.out());
    assertTrue(
        run.out().endsWith(":\n  0%  xqzvw | meant: copper | suggested: nothing\n"), run.out());
    assertTrue(run.err().contains("2 of 2"), run.err());
  }

  @Test
  void leavesOutAQueryThatIsTooLongAndSaysSo() throws IOException {
    Run run = replay("log.txt", "kettle\n" + "lid ".repeat(2_000));
    assertEquals(ExitCode.INCOMPLETE, run.exitCode());
    assertTrue(run.out().startsWith("0 mistyped and 1 right"), run.out());
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    for (String line :
        List.of(
            "{}",
            "{\"typed\": []}",
            "{\"typed\": \"a\", \"gains\": [1]}",
            "{\"typed\": \"a\", \"gains\": {\"a\": -1}}",
            "a\tb")) {
      replay("log.jsonl", "{\"typed\": \"a\"}\n" + line).assertRefused("log.jsonl, line 2");
    }
    replay("log.tsv", "\n").assertRefused("holds no queries");
    replay("log.tsv", "a", "--morphology").assertRefused("--morphology");
    replay("log.tsv", "a", "--pairs", "x").assertRefused("--pairs");
    replay("log.tsv", "a", "--typos", "never").assertRefused("--typos");
    Run.of("evaluate", "--docs", "x").assertRefused("--queries");
    Run.of("evaluate").assertRefused("--pairs");
  }

  @Test
  void typesEachQueryAKeyAtATime() throws IOException {
    String log = "coper kettle\tcopper kettle\nsteel xid\tsteel lid\nsteel kettle\ncopper lid\n";
    assertEquals(
        List.of("stock fuzzy 50.0 100.0 0.0 - - -", "etfsr 100.0 50.0 0.0 100.0 0.0 50.0"),
        figures("log.tsv", log, "--typing", "--typos", "always"));
    assertEquals("etfsr 100.0 50.0 0.0 100.0 0.0 50.0", figures("log.tsv", log, "--typing").get(1));
    assertTrue(
        replay("log.tsv", log, "--typing", "--show")
            .out()
            .endsWith("steel xid | blank at: steel x\n"));
    replay("log.tsv", log, "--typing", "--morphology").assertRefused("--typing");
  }

  @Test
  void readsALogAsAnArray() throws IOException {
    String query = "{\"typed\": \"ketle\", \"meant\": \"kettle\"}";
    assertEquals(figures("log.jsonl", query), figures("log.json", "[\n" + query + "\n]"));
  }
}
