package org.etfsr.adapter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.Query;
import org.elasticsearch.ExceptionsHelper;
import org.elasticsearch.common.Strings;
import org.elasticsearch.common.util.CollectionUtils;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.test.AbstractQueryTestCase;

public class EtfsrMatchQueryBuilderTests extends AbstractQueryTestCase<EtfsrMatchQueryBuilder> {
  private static final List<String> OPTIONS =
      List.of(
          "'type': 'bool_prefix'",
          "'operator': 'and'",
          "'minimum_should_match': '2<75%'",
          "'tie_breaker': 0.3",
          "'slop': 2",
          "'lenient': true",
          "'analyzer': 'standard'",
          "'zero_terms_query': 'all'",
          "'scoring': 'closest_first'",
          "'split_join': false",
          "'typos_in_numbers': true",
          "'fuzziness': 1",
          "'fuzzy_transpositions': false",
          "'prefix_length': 1",
          "'max_expansions': 7",
          "'model': 'latin'",
          "'prefix': true",
          "'syntax': 'simple'",
          "'filter': {'term': {'" + KEYWORD_FIELD_NAME + "': 'x'}}",
          "'exact_fields': ['other*', 'more']",
          "'exact_words': ['Nike', 'acme']");

  /** They change the query's shape, or repeat an option above. */
  private static final List<String> OTHER_VALUES =
      List.of(
          "'typos': 'always'",
          "'typos': 'never'",
          "'typos': 'fallback'",
          "'typos': 'likely'",
          "'typos': 'likely', 'report': true",
          "'typos': 'likely', 'report': false",
          "'prefix': 'all'",
          "'exact_words': 'one'");

  @Override
  protected Collection<Class<? extends Plugin>> getPlugins() {
    return List.of(EtfsrPlugin.class);
  }

  private EtfsrMatchQueryBuilder parse(List<String> options) {
    String start =
        "{'etfsr_match': {'query': 'brass telsec', 'fields': ['" + TEXT_FIELD_NAME + "^2']";
    String json = start + (options.isEmpty() ? "" : ", " + String.join(", ", options)) + "}}";
    try {
      return (EtfsrMatchQueryBuilder) parseQuery(json.replace('\'', '"'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected EtfsrMatchQueryBuilder doCreateTestQueryBuilder() {
    return parse(randomSubsetOf(OPTIONS));
  }

  @Override
  protected void doAssertLuceneQuery(
      EtfsrMatchQueryBuilder builder, Query query, SearchExecutionContext context) {
    assertTrue(query.toString(), query.toString().contains(TEXT_FIELD_NAME + ":brass~1"));
  }

  public void testEveryOptionCountsInEquality() {
    Set<EtfsrMatchQueryBuilder> seen = new HashSet<>(Set.of(parse(List.of())));
    for (String option : CollectionUtils.concatLists(OPTIONS, OTHER_VALUES)) {
      assertTrue(option, seen.add(parse(List.of(option))));
    }
  }

  public void testEveryOptionTravelsAndIsPrinted() throws IOException {
    for (String option : CollectionUtils.concatLists(OPTIONS, OTHER_VALUES)) {
      EtfsrMatchQueryBuilder query = parse(List.of(option));
      assertEquals(option, query, parseQuery(Strings.toString(assertSerialization(query))));
    }
  }

  /** A shard has no probe to wait for, as when the query is an alias's filter. */
  public void testAShardDecidesTheFallbackAlone() throws IOException {
    SearchExecutionContext context = createSearchExecutionContext();
    EtfsrMatchQueryBuilder query = parse(List.of("'typos': 'fallback'"));
    assertSame(query, query.rewrite(context));
    assertTrue(query.toQuery(context).toString().contains(" or else "));
  }

  public void testOnlyLikelyTyposAreReported() {
    for (String typos : List.of("always", "never", "fallback")) {
      Exception e =
          expectThrows(
              Exception.class, () -> parse(List.of("'typos': '" + typos + "'", "'report': true")));
      assertTrue(
          typos, ExceptionsHelper.stackTrace(e).contains("[report] needs [typos] to be [likely]"));
    }
  }

  public void testBadOptionsAreNamed() {
    Map.of(
            "type", "'fuzzy'",
            "operator", "'xor'",
            "minimum_should_match", "'most'",
            "tie_breaker", "2",
            "slop", "-1",
            "zero_terms_query", "'null'",
            "split_join", "3",
            "morphology", "true",
            "fuzzyness", "1")
        .forEach(
            (option, value) -> {
              Exception e =
                  expectThrows(Exception.class, () -> parse(List.of("'" + option + "': " + value)));
              assertTrue(option, ExceptionsHelper.stackTrace(e).contains(option));
            });
  }
}
