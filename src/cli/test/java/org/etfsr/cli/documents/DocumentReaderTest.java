package org.etfsr.cli.documents;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentReaderTest {
  private static final List<String> BOTH = List.of("a: Café pot | 19.5", "b: Kettle, steel | 7");
  private static final String POT = "\"title\": \"Café pot\", \"price\": 19.5";
  private static final String KETTLE = "\"title\": \"Kettle, steel\", \"price\": 7";
  private static final String RECORDS = "{\"id\": \"a\", %s},\n{\"id\": \"b\", %s}";

  private final List<String> warnings = new ArrayList<>();
  private final List<Document> documents = new ArrayList<>();

  private List<String> read(LineReader lines, String... fields) throws IOException {
    warnings.clear();
    documents.clear();
    DocumentReader.read(lines, List.of(fields), warnings::add, documents::add);
    return documents.stream().map(it -> it.id() + ": " + it.text()).toList();
  }

  private List<String> read(String name, String text, String... fields) throws IOException {
    return read(LineReader.of(text, name), fields);
  }

  private void assertRefused(String name, String text, String start) {
    String message = assertThrows(InputException.class, () -> read(name, text)).getMessage();
    assertTrue(message.startsWith(start), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,title,price\na,Café pot,19.5\nb,\"Kettle, steel\",7",
        "\uFEFFID;Title;Price\r\n\r\na;Cafe\u0301 pot;19.5\r\n;;\r\nb;Kettle, steel;7\r\n",
        "id\ttitle\tprice\na\tCafé pot\t19.5\nid\ttitle\tprice\nb\tKettle, steel\t7",
        "title | price | id\nCafé pot | 19.5 | a\nKettle, steel | 7 | b",
        "sep=;\nStock, March\n\nid;title;price\na;Café pot;19.5\nb;Kettle, steel;7\nTotal;;26.5",
        "Item,,Money\nid,title,price\na,Café pot,19.5\nb,\"Kettle, steel\",7",
        "```csv\nid,title,price\na,Café pot,19.5\nb,\"Kettle, steel\",7\n```"
      })
  void readsEveryTableAlike(String text) throws IOException {
    assertEquals(BOTH, read("export.csv", text));
    assertEquals(BOTH, read("export.txt", text));
  }

  @Test
  void readsExcelsUnicodeText() throws IOException {
    String text = "\uFEFFid\tad\tfiyat\r\na\tCafé pot\t19.5\r\nb\t\"Kettle, steel\"\t7\r\n";
    assertEquals(
        BOTH, read(new LineReader(new ByteArrayInputStream(text.getBytes(UTF_16LE)), "x", null)));
  }

  @Test
  void readsQuotedAndMultiLineCells() throws IOException {
    String text = "title,code\r\n\"Say \"\"hi\"\",\r\n\r\ntwice\",007\r\n6\" nail,8\r\n";
    assertEquals(List.of("2: Say \"hi\",\n\ntwice | 007", "5: 6\" nail | 8"), read("t.csv", text));
    assertEquals(8, ((Number) documents.getLast().attributes().get("code")).intValue());
    assertEquals(List.of("2: 007", "5: 8"), read("t.csv", text, "code"));
    assertEquals(
        List.of("a: \"Big\" pot", "b: \"x"), read("t.tsv", "id\tt\na\t\"Big\" pot\nb\t\"x"));
  }

  @Test
  void saysWhenTheHeaderIsInDoubt() throws IOException {
    assertEquals(List.of("1: 7 | pot", "2: 8 | lid"), read("t.tsv", "7\tpot\n8\tlid"));
    assertEquals(
        List.of("t.tsv, line 1: found no header, so read '7 | pot' as a document"), warnings);
    assertEquals(List.of("2: kap | bakır"), read("t.csv", "ürün,tür\nkap,bakır"));
    assertTrue(warnings.getFirst().startsWith("t.csv, line 1: read 'ürün | tür' as the header"));
    assertEquals(List.of("2: pot"), read("t.csv", "title\npot"));
    assertEquals(List.of("1: lid", "2: pot"), read("t.csv", "lid\npot"));
  }

  @Test
  void keepsProseALineADocument() throws IOException {
    assertEquals(List.of("1: Well, yes", "2: No, 7"), read("t.txt", "Well, yes\nNo, 7"));
    assertEquals(List.of("1: [1] A note", "2: title"), read("t.txt", "[1] A note\ntitle"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void namesTheFaultyRow() {
    assertRefused(
        "t.csv", "id,title\na,\"x\ny\"\nb,\"open\nc,z", "t.csv, line 4: has a quoted cell");
    assertRefused("t.csv", "id,title\na,x\nb,y,z", "t.csv, line 3: has more cells");
    assertRefused("t.csv", "id,title\n", "t.csv: holds no documents");
  }

  @Test
  void readsArraysAndEnvelopes() throws IOException {
    String records = RECORDS.formatted(POT, KETTLE);
    assertEquals(BOTH, read("d", "[" + records.replace("\n", "") + "]"));
    assertEquals(BOTH, read("d", "\r\n[\r\n" + records + "\r\n]\r\n"));
    assertEquals(BOTH, read("d", records.replace("},", "}").replace(", \"", ",\n\"")));
    assertEquals(List.of("1: pot", "2: lid"), read("d", "[\"pot\", {\"title\": \"lid\"}]"));
    assertEquals(BOTH, read("d", "{\"total\": 2, \"data\": {\"products\": [" + records + "]}}"));
    assertEquals(List.of("d, line 1: read the documents in 'data.products'"), warnings);
    assertEquals(1, read("d", "{\"title\": \"Set\", \"parts\": [" + records + "]}").size());
    assertTrue(warnings.getFirst().contains("read the file as one document"));
    assertRefused("d.json", "\n[{\"a\": 1},\n{\"a\" 2}]", "d.json, line 3: is not valid JSON");
    assertRefused("d.json", "[{\"a\": 1},\n7]", "d.json, line 2: '7' is not a JSON object");
    assertRefused("d.json", "[{\"a\": 1},\n", "d.json, line 1: is not valid JSON");
    assertRefused("d.json", "[]", "d.json: holds no documents");
  }

  @Test
  void readsSearchRepliesAndTheirHits() throws IOException {
    String hit = "{\"_index\": \"shop\", \"_id\": \"%s\", \"_score\": 1, \"_source\": {%s}}";
    String pot = hit.formatted("a", POT);
    String kettle = hit.formatted("b", KETTLE);
    String reply = "{\"took\": 3, \"hits\": {\"total\": {\"value\": 2}, \"hits\": [%s]}}";
    assertEquals(BOTH, read("d", reply.formatted(pot + ",\n" + kettle)));
    String pages = reply.formatted(pot) + "\n" + reply.formatted(kettle);
    assertEquals(BOTH, read("d", pages));
    assertEquals(BOTH, read("d", "{\"responses\": [" + pages.replace('\n', ',') + "]}"));
    assertEquals(BOTH, read("d", pot + "\n" + kettle));
    assertEquals(List.of("a: Café pot"), read("d", reply.formatted(pot), "title"));
    assertEquals(List.of("a: Café pot"), read("d", pot, "_source.title"));
    assertRefused("d", reply.formatted("{\"_id\": 1}"), "d, line 1: is a search reply whose hits");
  }

  @Test
  void playsABulkRequest() throws IOException {
    String bulk =
        """
        {"index": {"_index": "shop", "_id": "a"}}
        {"title": "old", "price": 19.5}
        {"create": {"_id": "gone"}}
        {"title": "gone"}
        {"delete": {"_id": "gone"}}
        {"index": {}}
        {"id": "b", "title": "Kettle, steel", "price": 7}
        {"update": {"_index": "shop", "_id": "a"}}
        {"doc": {"title": "Café pot"}}
        """;
    assertEquals(BOTH, read("d", bulk));
    assertRefused("d", bulk + "{\"index\": {}}", "d, line 10: is a _bulk action with no document");
    assertRefused("d", bulk + "{\"title\": 1}", "d, line 10: needs a _bulk action");
    assertEquals(List.of("1: Dow"), read("d", "{\"index\": {\"name\": \"Dow\"}}"));
  }
}
