package org.etfsr.adapter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.Strings;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.test.AbstractQueryTestCase;

public class EtfsrQueryBuilderTests extends AbstractQueryTestCase<EtfsrQueryBuilder> {
  private static final String INNER = "{'match': {'" + TEXT_FIELD_NAME + "': 'brass telsec'}}";
  private static final List<String> OPTIONS =
      List.of(
          "'model': 'latin'",
          "'fuzziness': 1",
          "'exact_words': ['Nike', 'acme']",
          "'fields': ['" + TEXT_FIELD_NAME + "']",
          "'report': true",
          "'filter': {'term': {'" + KEYWORD_FIELD_NAME + "': 'x'}}");

  @Override
  protected Collection<Class<? extends Plugin>> getPlugins() {
    return List.of(EtfsrPlugin.class);
  }

  private EtfsrQueryBuilder parse(String inner, List<String> options) {
    String rest = options.isEmpty() ? "" : ", " + String.join(", ", options);
    try {
      return (EtfsrQueryBuilder)
          parseQuery(("{'etfsr': {'query': " + inner + rest + "}}").replace('\'', '"'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected EtfsrQueryBuilder doCreateTestQueryBuilder() {
    return parse(INNER, randomSubsetOf(OPTIONS));
  }

  /** These shards have no documents, so the text stays as it was typed. */
  @Override
  protected void doAssertLuceneQuery(
      EtfsrQueryBuilder builder, Query query, SearchExecutionContext context) throws IOException {
    assertEquals(builder.inner().toQuery(context), query);
  }

  public void testTheInnerQueryAndEveryOptionCountInEquality() {
    Set<EtfsrQueryBuilder> seen = new HashSet<>(Set.of(parse(INNER, List.of())));
    assertFalse(seen.add(parse(INNER, List.of())));
    assertTrue(seen.add(parse(INNER.replace("brass", "steel"), List.of())));
    for (String option : OPTIONS) {
      assertTrue(option, seen.add(parse(INNER, List.of(option))));
    }
    assertEquals(parse(INNER, OPTIONS), parse(INNER, OPTIONS.reversed()));
  }

  public void testEveryOptionTravelsAndIsPrinted() throws IOException {
    for (String option : OPTIONS) {
      EtfsrQueryBuilder query = parse(INNER, List.of(option));
      assertEquals(option, query, parseQuery(Strings.toString(assertSerialization(query))));
    }
  }

  /** The host would make it a term query, which has no text to decide. */
  public void testAShardKeepsAMatchOnAKeywordUntilItHasDecided() throws IOException {
    EtfsrQueryBuilder query = parse(INNER.replace(TEXT_FIELD_NAME, KEYWORD_FIELD_NAME), List.of());
    assertSame(query, query.rewrite(createSearchExecutionContext()));
  }

  public void testTheInnerQueryIsRequired() {
    assertRefusalNames("query", () -> parseQuery("{\"etfsr\": {\"report\": true}}"));
  }

  public void testBadOptionsAreNamed() {
    Map.of(
            "model", "'../en'",
            "fuzziness", "'many'",
            "fields", "['f^x']",
            "exact_words", "[['a']]",
            "report", "3",
            "filter", "'x'",
            "typos", "'likely'")
        .forEach(
            (option, value) ->
                assertRefusalNames(
                    option, () -> parse(INNER, List.of("'" + option + "': " + value))));
  }

  private static void assertRefusalNames(String name, ThrowingRunnable parse) {
    StringBuilder messages = new StringBuilder();
    for (Throwable e = expectThrows(Exception.class, parse); e != null; e = e.getCause()) {
      messages.append(e.getMessage());
    }
    assertTrue(messages.toString(), messages.toString().contains(name));
  }
}
