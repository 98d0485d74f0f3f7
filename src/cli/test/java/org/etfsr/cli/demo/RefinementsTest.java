package org.etfsr.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.etfsr.cli.documents.Document;
import org.etfsr.cli.documents.DocumentReader;
import org.etfsr.io.LineReader;
import org.junit.jupiter.api.Test;

class RefinementsTest {
  @Test
  void passesOverIdsTitlesConstantsAndRareAttributes() throws IOException {
    List<Document> documents =
        read(
            """
            {"id":1,"shop_id":7,"title":"a","unit":"kg","sale":1,"by":{"name":"x"},"paid":2.5}
            {"id":2,"shop_id":8,"title":"b","unit":"kg","by":{"name":"x"},"paid":1e999}
            {"id":3,"shop_id":9,"title":"c","unit":"kg","sale":2,"by":{"name":"y"},"paid":4}
            {"id":4,"shop_id":7,"title":"d","unit":"kg","by":{"name":"y"},"paid":1}
            {"id":5,"shop_id":7,"title":"e","unit":"kg","by":{"name":["z"]},"paid":"ask"}
            """);
    assertEquals(new Refinements("by.name", Set.of("x", "y"), "paid"), Refinements.of(documents));
    assertEquals(2.5, Refinements.number(documents.get(0), "paid"));
    assertNull(Refinements.number(documents.get(1), "paid"));
    assertNull(Refinements.number(documents.get(4), "paid"));
  }

  @Test
  void aFacetHasAtMostThirtyValues() throws IOException {
    assertEquals("kind", Refinements.of(withKinds(30)).facet());
    assertEquals(Refinements.NONE, Refinements.of(withKinds(31)));
  }

  @Test
  void plainLinesHaveNeither() throws IOException {
    assertEquals(Refinements.NONE, Refinements.of(read("a\na\nb\nb\n")));
  }

  private static List<Document> withKinds(int kinds) throws IOException {
    List<String> lines =
        IntStream.range(0, 100).mapToObj(i -> "{\"kind\":\"k" + i % kinds + "\"}").toList();
    return read(String.join("\n", lines));
  }

  private static List<Document> read(String text) throws IOException {
    List<Document> documents = new ArrayList<>();
    try (LineReader lines =
        new LineReader(new ByteArrayInputStream(text.getBytes(UTF_8)), "docs", UTF_8)) {
      DocumentReader.read(lines, List.of(), documents::add);
    }
    return documents;
  }
}
