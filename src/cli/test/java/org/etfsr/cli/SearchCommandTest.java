package org.etfsr.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandTest {
  private static final String DOCUMENTS =
      """
      {"id": "scope", "title": "Brass telescope", "maker": {"towns": ["Cafe\\u0301ville"]}}
      {"_id": 7, "title": "Old lantern", "body": "brass, with a necessary wick"}

      {"title": "Copper kettle", "year": 1904}
      """;

  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("docs.txt"), text);
  }

  private static List<String> ids(Object... arguments) throws IOException {
    Stream<Object> start = Stream.of("search", "--format", "json");
    Run run = Run.of(Stream.concat(start, Stream.of(arguments)).toArray());
    assertEquals(0, run.exitCode(), run.err());
    JsonNode hits = new ObjectMapper().readTree(run.out()).get("hits");
    return hits.findValuesAsText("id");
  }

  @Test
  void searchesJsonLines() throws IOException {
    Path docs = file(DOCUMENTS);
    assertEquals(List.of("scope", "7"), ids("--docs", docs, "BRAS telscope"));
    assertEquals(List.of("scope"), ids("--docs", docs, "--size", 1, "bras telscope"));
    assertEquals(List.of("7"), ids("--docs", docs, "--operator", "and", "bras lantren"));
    assertEquals(List.of("7"), ids("--docs", docs, "--field", "body", "bras"));
    assertEquals(List.of("scope"), ids("--docs", docs, "--field", "maker", "-k", 0, "caféville"));
    assertEquals(List.of("4"), ids("--docs", docs, "-k", 0, "1904"));
    assertEquals(List.of("7"), ids("--docs", docs, "-k", 3, "nesesarry"));
    assertEquals(List.of(), ids("--docs", docs, "-k", 2, "nesesarry"));
    assertEquals(List.of(), ids("--docs", docs, "?!"));
  }

  @Test
  void searchesADocumentALine() throws IOException {
    Path docs = file("{braces} are text\nold\tlantern\n");
    String tsv = Run.of("search", "--docs", docs, "--format", "tsv", "lantren", "zzz").out();
    assertTrue(tsv.matches("lantren\t2\t[0-9.]+\told\\\\tlantern\nzzz\n"), tsv);
    String text = Run.of("search", "--docs", docs, "lantren").out();
    assertTrue(text.matches("lantren: 1 document\n +[0-9.]+  2  old lantern\n"), text);
  }

  @Test
  void searchesAnIndex() throws IOException {
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.addDocument(List.of(new TextField("title", "Copper kettle", Field.Store.YES)));
      writer.addDocument(
          List.of(
              new StringField("id", "ny", Field.Store.YES),
              new StringField("city", "New York", Field.Store.NO)));
    }
    assertEquals(List.of("0"), ids("--index", folder, "kettel"));
    assertEquals(List.of(), ids("--index", folder, "--field", "city", "kettel"));
    assertEquals(List.of("ny"), ids("--index", folder, "--verbatim", "New Yrok"));
    Run.of("search", "--index", folder, "--field", "town", "a").assertRefused("[city, id, title]");
  }

  @Test
  void refusesWhatIsNoIndex() {
    Run.of("search", "--index", folder, "a").assertRefused("holds no Lucene index");
    Path missing = folder.resolve("missing");
    Run.of("search", "--index", missing, "a").assertRefused("no such folder");
    assertFalse(Files.exists(missing));
  }

  @Test
  void namesTheFaultyLine() throws IOException {
    for (String line : List.of("{\"a\": ", "[1]", "{} {}", "{\"a\": 1, \"a\": 2}", "words")) {
      Run.of("search", "--docs", file(DOCUMENTS + line), "a").assertRefused("docs.txt, line 5: ");
    }
    Run.of("search", "--docs", file("\n"), "a").assertRefused("holds no documents");
    Run.of("search", "--docs", file(DOCUMENTS), "--field", "titel", "a").assertRefused("titel");
  }

  @Test
  void reportsItsLimits() throws IOException {
    Path docs = file(DOCUMENTS);
    String words = IntStream.range(0, 2000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    Run.of("search", "--docs", docs, words).assertRefused("more than 1024 tokens");
    assertEquals(3, Run.of("search", "--docs", docs, "--max-steps", 1, "lantren").exitCode());
  }

  @Test
  void searchesExports() throws IOException {
    assertEquals(List.of("k"), ids("--docs", file("id,title\nk,\"Copper\nkettle\""), "kettel"));
    assertEquals(List.of("2"), ids("--docs", file("[{\"a\": 1}, {\"a\": \"kettle\"}]"), "kettel"));
  }
}
