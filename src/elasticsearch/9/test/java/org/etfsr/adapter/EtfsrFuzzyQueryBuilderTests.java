package org.etfsr.adapter;

import static org.hamcrest.Matchers.containsString;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.elasticsearch.ExceptionsHelper;
import org.elasticsearch.index.query.MatchNoneQueryBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.test.AbstractQueryTestCase;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.Scoring;

/** The base class adds the wire, XContent, equality and unknown-field tests. */
public class EtfsrFuzzyQueryBuilderTests extends AbstractQueryTestCase<EtfsrFuzzyQueryBuilder> {

  @Override
  protected Collection<Class<? extends Plugin>> getPlugins() {
    return List.of(EtfsrPlugin.class);
  }

  @Override
  protected EtfsrFuzzyQueryBuilder doCreateTestQueryBuilder() {
    Map<String, Object> options = new HashMap<>();
    options.put("value", randomRealisticUnicodeOfCodepointLengthBetween(0, 12));
    options.put("fuzziness", randomFrom("0", "1", "3", "6", "AUTO", "AUTO:2,4", "AUTO:2,4,9"));
    options.put("prefix_length", between(0, 5));
    options.put("max_expansions", between(1, 99));
    List.of("transpositions", "prefix", "relax")
        .forEach(name -> options.put(name, randomBoolean()));
    options.put("scoring", randomFrom("relevance", "closest_first"));
    if (randomBoolean()) {
      options.put("model", randomFrom("en", "latin"));
    }
    if (randomBoolean()) {
      options.put("rewrite", randomFrom("constant_score", "scoring_boolean", "top_terms_7"));
    }
    return query(randomFrom(TEXT_FIELD_NAME, TEXT_ALIAS_FIELD_NAME, KEYWORD_FIELD_NAME), options);
  }

  @Override
  protected void doAssertLuceneQuery(
      EtfsrFuzzyQueryBuilder builder, Query query, SearchExecutionContext context) {
    assertEquals(
        expectedFieldName(builder.fieldName()),
        asInstanceOf(EtfsrFuzzyQuery.class, query).getField());
  }

  @Override
  protected Map<String, EtfsrFuzzyQueryBuilder> getAlternateVersions() {
    EtfsrFuzzyQueryBuilder oneEdit = query(TEXT_FIELD_NAME, Map.of("value", "a", "fuzziness", 1));
    return Map.of(
        json("'word'"), query("word"),
        json("1.50"), query("1.5"),
        json("true"), query("true"),
        json("{'term': 12}"), query("12"),
        json("{'value': 'a', 'fuzziness': 'auto', 'scoring': 'closest_first'}"), query("a"),
        json("{'value': 'a', 'fuzziness': '1.0'}"), oneEdit,
        json("{'value': 'a', 'fuzziness': 1.7}"), oneEdit,
        json("{'value': 'a', 'prefix_length': '2', 'transpositions': 'false'}"),
            query(
                TEXT_FIELD_NAME, Map.of("value", "a", "prefix_length", 2, "transpositions", false)),
        json("{'value': 'a', '_name': 7, 'boost': '2'}"), query("a").queryName("7").boost(2));
  }

  public void testEveryOptionCountsForEquality() throws IOException {
    QueryBuilder plain = parseQuery(json("'a'"));
    for (String option :
        List.of(
            "'term': 'b'",
            "'fuzziness': 1",
            "'prefix_length': 1",
            "'max_expansions': 1",
            "'transpositions': false",
            "'prefix': true",
            "'model': 'tr'",
            "'model': 'tr', 'morphology': true",
            "'relax': true",
            "'scoring': 'relevance'",
            "'rewrite': 'constant_score'")) {
      assertNotEquals(option, plain, parseQuery(json("{'value': 'a', " + option + "}")));
    }
  }

  public void testEveryOptionReachesLucene() throws IOException {
    String options =
        "{'value': 'abcde', 'fuzziness': 'AUTO:1,2,5', 'prefix_length': 1, 'max_expansions': 9,"
            + " 'transpositions': false, 'prefix': true, 'relax': true, 'model': 'tr', ";
    EtfsrFuzzyQuery.Builder expected =
        EtfsrFuzzyQuery.builder(new Term(TEXT_FIELD_NAME, "abcde"))
            .fuzziness(Fuzziness.of(3))
            .errorModel(ErrorModel.builtIn("tr"))
            .prefixLength(1)
            .maxExpansions(9)
            .transpositions(false)
            .prefix(true)
            .relax(true);
    assertEquals(
        expected.scoring(Scoring.RELEVANCE).build(), toQuery(options + "'scoring': 'relevance'}"));
    assertEquals(
        expected
            .scoring(Scoring.CLOSEST_FIRST)
            .rewriteMethod(MultiTermQuery.SCORING_BOOLEAN_REWRITE)
            .build(),
        toQuery(options + "'scoring': 'relevance', 'rewrite': 'scoring_boolean'}"));
  }

  public void testUnmappedFieldMatchesNothing() throws IOException {
    QueryBuilder query = query("unmapped", Map.of("value", "a"));
    assertEquals(new MatchNoneQueryBuilder(), query.rewrite(createSearchExecutionContext()));
  }

  public void testBadOptionsAreNamed() {
    Map<String, List<String>> badValues =
        Map.of(
            "fuzziness", List.of("7", "-1", "'1.5'", "'AUTO:6,3'", "''", "true", "null", "1e30"),
            "prefix_length", List.of("-1", "'x'", "[1]"),
            "max_expansions", List.of("0", "99999999999"),
            "transpositions", List.of("'yes'", "1"),
            "prefix", List.of("'a'"),
            "scoring", List.of("'best'"),
            "rewrite", List.of("'fast'", "'top_terms_0'", "'top_terms_1x'"),
            "term", List.of("null", "['a']", "{}", "'" + "é".repeat(16_384) + "'"),
            "boost", List.of("-1"),
            "model", List.of("''", "'../en'", "'a/b'", "'en.etfsr'", "'c:en'", "'-'", "1", "null"));
    badValues.forEach(
        (option, values) ->
            values.forEach(
                value -> assertRefused(option, "{'value': 'a', '" + option + "': " + value + "}")));
  }

  public void testMalformedQueriesAreExplained() {
    assertRefused("[morphology] needs a [model]", "{'value': 'a', 'morphology': true}");
    assertRefused("[value, term]", "{'fuzziness': 1}");
    assertRefused("needs a string, number or boolean", "null");
    assertRefused("needs a string, number or boolean", "['a']");
    assertRefused("multiple fields", "'a', 'other': 'b'");
    assertRefused("multiple fields", "{'value': 'a'}, 'other': {'value': 'b'}");
    for (String fields : List.of("{}", "{\"\": \"a\"}")) {
      Exception e =
          expectThrows(Exception.class, () -> parseQuery("{\"etfsr_fuzzy\": " + fields + "}"));
      assertThat(e.getMessage(), containsString("needs a field name"));
    }
  }

  private void assertRefused(String message, String body) {
    Exception e = expectThrows(Exception.class, body, () -> parseQuery(json(body)));
    assertEquals(body, RestStatus.BAD_REQUEST, ExceptionsHelper.status(e));
    assertThat(e.getMessage(), containsString(message));
  }

  private Query toQuery(String body) throws IOException {
    return parseQuery(json(body)).toQuery(createSearchExecutionContext());
  }

  private EtfsrFuzzyQueryBuilder query(String value) {
    return query(TEXT_FIELD_NAME, Map.of("value", value));
  }

  private EtfsrFuzzyQueryBuilder query(String field, Map<String, Object> options) {
    NodeServices node = new NodeServices();
    EtfsrFuzzyQueryBuilder request = new EtfsrFuzzyQueryBuilder(node, field);
    options.forEach(
        (name, value) -> EtfsrFuzzyQueryBuilder.OPTIONS.get(name).setter().accept(request, value));
    return request;
  }

  private static String json(String body) {
    return ("{'etfsr_fuzzy': {'" + TEXT_FIELD_NAME + "': " + body + "}}").replace('\'', '"');
  }
}
