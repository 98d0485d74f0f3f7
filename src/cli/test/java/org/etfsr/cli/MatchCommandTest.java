package org.etfsr.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchCommandTest {
  private Path words;

  @BeforeEach
  void writeWords(@TempDir Path folder) throws IOException {
    words = folder.resolve("words.txt");
    Files.writeString(words, "dart\ncart\ncarts\ncart\ncartwheel\ncafé\nкошка\n@home\n");
  }

  @ParameterizedTest
  @CsvSource({
    "-k 1 cart, cart cart carts dart",
    "-k 0 cart, cart cart",
    "-k 0 carp, carp",
    "кашка, кашка кошка",
    "-k 0 cafe\u0301, café café",
    "-k 0 @home, @home @home",
    "-k 1 --size 2 cart, cart cart carts",
    "-k 2 --relax dars, dars dart",
    "-k 1 --prefix cartwe, cartwe cartwheel",
    "-k 1 --prefix-length 1 cart, cart cart carts",
    "-k 1 drat, drat dart",
    "-k 1 --no-transpositions drat, drat"
  })
  void findsWords(String arguments, String cells) {
    Stream<Object> start = Stream.of("match", "--words", words, "--format", "tsv");
    Run.of(Stream.concat(start, Stream.of(arguments.split(" "))).toArray())
        .assertPrinted(cells.replace(' ', '\t') + "\n");
  }

  @Test
  void walksACyclicExpression() {
    Run.of("match", "--regex", "(aba|bab)*", "-k", 1, "ababa", "c".repeat(9))
        .assertPrinted("ababa: abaaba (1), ababab (1), bababa (1)\nccccccccc: no match\n");
  }

  @Test
  void printsJson() {
    Run.of("match", "--words", words, "--format", "JSON", "кашка")
        .assertPrinted(
            """
            {"input":"кашка","matches":[{"word":"кошка","edits":1}],"complete":true}
            """);
  }

  @Test
  void keepsControlCharactersOutOfTsv() {
    Run.of("match", "--regex", "a[\t\n\u001B]b", "--format", "tsv", "axb")
        .assertPrinted("axb\ta\\tb\ta\\nb\ta\\u001bb\n");
  }

  @Test
  void readsStandardInput() {
    Run.withInput("\uFEFFcart \r\n\r\ncafe".getBytes(UTF_16LE), "match", "--words", words, "-k", 0)
        .assertPrinted("cart: cart (0)\ncafe: no match\n");
  }

  @Test
  void asksForALegacyEncoding() throws IOException {
    Files.write(words, "cart\nışık\n".getBytes("windows-1254"));
    Run.of("match", "--words", words, "ışik")
        .assertRefused("words.txt, line 2: is not valid UTF-8");
    Run.of("match", "--words", words, "--encoding", "windows-1254", "ışik")
        .assertPrinted("ışik: ışık (1)\n");
  }

  @Test
  void aRefusedInputDoesNotStopTheOthers() {
    String input = "x".repeat(WalkOptions.MAX_INPUT_LENGTH + 1) + "\ncart\n";
    Run run = Run.withInput(input.getBytes(UTF_8), "match", "--words", words, "-k", 0);
    assertEquals(2, run.exitCode());
    assertEquals("cart: cart (0)\n", run.out());
    assertTrue(run.err().startsWith("etfsr: standard input, line 1: "), run.err());
  }

  @Test
  void reportsAnIncompleteResult() {
    Run run = Run.of("match", "--regex", "[a-z]+", "--max-steps", 99, "--format", "json", "cart");
    assertEquals(3, run.exitCode());
    assertTrue(run.out().endsWith("\"complete\":false}\n"), run.out());
    assertTrue(run.err().startsWith("etfsr: 'cart' is incomplete"), run.err());
  }

  @Test
  void statisticsStayOutOfTheResults() {
    Run run = Run.of("match", "--words", words, "--stats", "кашка");
    assertEquals("кашка: кошка (1)\n", run.out());
    assertTrue(run.err().contains("'кашка': 1 found, "), run.err());
  }

  @Test
  void drawsTheSearch() {
    Run.of("match", "--regex", "a(b|\\\")", "-k", 1, "--dot", "ab")
        .assertPrinted(
            """
            digraph search {
              label="ab, k = 1";
              rankdir=LR;
              node [shape=circle];
              0 [shape=point];
              1 [label=0];
              0 -> 1 [label="a"];
              2 [label=1, shape=doublecircle];
              1 -> 2 [label="\\""];
              3 [label=0, shape=doublecircle];
              1 -> 3 [label="b"];
            }
            """);
    assertEquals(3, Run.of("match", "--regex", "[a-z]+", "--dot", "cartwheel").exitCode());
  }
}
