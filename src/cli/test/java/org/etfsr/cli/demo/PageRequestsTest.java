package org.etfsr.cli.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.List;
import org.etfsr.node.Host;
import org.etfsr.node.JsonClient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageRequestsTest {
  @ParameterizedTest
  @CsvSource({"'', '', false, false", "noun, asc, false, true", "noun, desc, true, false"})
  void theTimedRequestsDifferOnlyInTheirQueries(
      String value, String order, boolean verbatim, boolean morphology) {
    try (JsonClient unused = new JsonClient(URI.create("http://127.0.0.1"))) {
      DemoCorpus corpus =
          new DemoCorpus(
              "c", "", new DemoIndex(unused, Host.ES9, "demo"), "en", morphology, List.of());
      PageRequests requests =
          new PageRequests(corpus, new PageQuestion("old lantren", value, order, verbatim));
      ObjectNode etfsr = requests.etfsr();
      ObjectNode stock = requests.stock();
      assertEquals(
          stock.remove("query").findValue("operator"), etfsr.remove("query").findValue("operator"));
      assertEquals(stock, etfsr);
      assertFalse(etfsr.has("suggest"));
    }
  }
}
