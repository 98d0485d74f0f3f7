package org.etfsr.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.io.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordFilesTest {
  @TempDir private Path folder;

  private Run match(String option, String text, String word) throws IOException {
    Path file = Files.writeString(folder.resolve("list"), text);
    return Run.of("match", option, file, "-k", 0, "--format", "tsv", word);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[\"pot\", \"cafe\\u0301\"]",
        "[\r\n  \"pot\",\r\n  \"café\"\r\n]",
        "{\"pot\": 2, \"café\": 3}",
        "[[\"pot\", 2], [\"café\", 3]]",
        "{\"word\": \"pot\", \"count\": 2}\n{\"word\": \"café\"}"
      })
  void readsJsonWordLists(String text) throws IOException {
    match("--words", text, "café").assertPrinted("café\tcafé\n");
    match("--user-words", text, "pot").assertPrinted("pot\tpot\n");
  }

  @Test
  void readsCountsInJson() throws IOException {
    List<String> entries = new ArrayList<>();
    JsonWordList.read(
        LineReader.of("[{\"a\": 2}, [\"b\", 3.0], {\"key\": \"c\", \"doc_count\": 4}, \"d\"]", "f"),
        (word, count) -> entries.add(word + count));
    assertEquals(List.of("a2", "b3", "c4", "d1"), entries);
  }

  @Test
  void namesTheRightFlag() throws IOException {
    match("--words", "[{\"title\": \"pot\"}]", "a").assertRefused("--docs");
    match("--words", "{\"pot\": 0.5}", "a").assertRefused("line 1: the count 0.5 of 'pot'");
    match("--words", "// mine\n[\"pot\"]", "a").assertRefused("line 1: is not valid JSON");
    match("--words", "2\npot/S\nlid/MS", "a").assertRefused("--hunspell");
    match("--words", "teh,the\nadn,and", "a").assertRefused("--pairs");
  }

  @Test
  void keepsTheNumberInAUserWord() throws IOException {
    assertEquals("iPhone 15\tiPhone 15\n", match("--user-words", "iPhone 15", "iPhone 15").out());
    Path words = Files.writeString(folder.resolve("words"), "phone\nthe");
    Path mine = Files.writeString(folder.resolve("mine"), "iPhone 15");
    assertEquals(
        "the iphone 15\n",
        Run.of("correct", "--words", words, "--user-words", mine, "the iphone 15").out());
  }
}
