package org.etfsr.cli.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.etfsr.cli.documents.Document;
import org.junit.jupiter.api.Test;

class ShowcaseTest {
  @Test
  void aSenseHoldsItsWordsAndGloss() {
    assertEquals(
        new Document(
            "00000042-s",
            "near, close by: not far",
            Map.of("part of speech", "adjective", "synonyms", 2)),
        WordNet.sense("00000042 00 s 02 near 0 close_by(p) 0 001 & 00000007 a 0000 | not far  "));
  }

  @Test
  void misspellsTheUsersOwnWords() {
    assertEquals(
        List.of(
            new SampleTypo("telesscope", 1),
            new SampleTypo("коошкка", 2),
            new SampleTypo("aaaa", 3)),
        SampleTypo.madeFrom(List.of(new Document("1", "A Telescope, 12345678901 кошка"))));
  }

  @Test
  void theCurlLineQuotesItsWord() {
    String line = Showcase.curl(URI.create("http://127.0.0.1:9200"), new SampleTypo("o'clock", 1));
    assertTrue(line.endsWith("{\"value\":\"o'\\''clock\",\"fuzziness\":1}}}}'"), line);
  }
}
