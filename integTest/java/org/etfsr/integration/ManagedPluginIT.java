package org.etfsr.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The zip for managed services, on a node of our own. */
@OnOpenSearch
class ManagedPluginIT {
  private static final Pattern EXTENSION =
      Pattern.compile("org/opensearch/plugins/(\\w+Plugin)\\b");

  @Test
  void usesOnlyTheExtensionsThatAmazonAllows() throws IOException {
    assertEquals(
        Set.of("AnalysisPlugin", "SearchPlugin"),
        extensionsIn(Files.readAllBytes(TestNode.MANAGED_ZIP)));
  }

  private static Set<String> extensionsIn(byte[] archive) throws IOException {
    Set<String> found = new TreeSet<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().endsWith(".jar")) {
          found.addAll(extensionsIn(zip.readAllBytes()));
        } else if (entry.getName().endsWith(".class")) {
          EXTENSION
              .matcher(new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1))
              .results()
              .forEach(it -> found.add(it.group(1)));
        }
      }
    }
    return found;
  }

  @Test
  void searchesSuggestsAndFiltersWithoutTheRoutes() throws IOException {
    try (TestNode node = new TestNode(TestNode.MANAGED_ZIP, Map.of())) {
      TestIndex index =
          node.indexOf("text", List.of("brass lantern", "brass bell")).on(WalkPath.COMPILED);
      assertEquals(
          List.of("brass lantern"),
          index.values(
              TestIndex.match("bras lantren", ", 'operator': 'and', 'typos': 'fallback'")));
      assertEquals(List.of("brass lantern"), index.offered("etfsr_phrase", "bras lantren", ""));
      TestIndex apart = Catalogue.of(node, 2, "blue boot", "blue bolt", "brass lantern");
      assertEquals(List.of("blue boot"), apart.values(Wrapped.etfsr(Wrapped.all("blue boot"))));
      assertEquals(
          List.of(List.of("brass lantern")),
          apart.hits(Wrapped.etfsr(Wrapped.all("bras lantren"))).stream()
              .map(Wrapped::reported)
              .toList());
      TestIndex filtered =
          node.createIndex(TestIndex.filteredBy("'type': 'etfsr_correct', 'model': 'en'"));
      filtered.addValues(List.of("recieve"));
      assertEquals(List.of("recieve"), filtered.values("{'term': {'f': 'receive'}}"));
      node.assertRefused("GET", "/_etfsr/stats", "", "no handler found");
    }
  }

  /** Without an action filter, the request is known in another way. */
  @Test
  @EnabledIfSystemProperty(named = "etfsr.host", matches = "os2")
  void aSideSearchKeepsTheRoleAndTheRouting() throws Exception {
    String query = Catalogue.allWords("blue boot", ", 'typos': 'fallback'");
    try (SecuredOpenSearch node = new SecuredOpenSearch(TestNode.MANAGED_ZIP)) {
      String index = Twins.create(node.admin(), 2).base();
      for (SecuredOpenSearch.Role role : SecuredOpenSearch.Role.values()) {
        Catalogue.assertFinds(new TestIndex(node.as(role), index), query, "blue bolt");
      }
      TestIndex apart = Catalogue.of(node.admin(), 2, "blue boot", "blue bolt");
      JsonNode routed = apart.search("?routing=" + apart.routingTo(1), "{'query': " + query + "}");
      assertEquals(List.of("blue bolt"), routed.findValuesAsText("f"));
    }
  }
}
