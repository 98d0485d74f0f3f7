package org.etfsr.adapter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.elasticsearch.common.CheckedBiFunction;
import org.elasticsearch.common.Strings;
import org.elasticsearch.common.bytes.BytesReference;
import org.elasticsearch.common.io.stream.BytesStreamOutput;
import org.elasticsearch.common.io.stream.NamedWriteableAwareStreamInput;
import org.elasticsearch.common.io.stream.NamedWriteableRegistry;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.search.SearchModule;
import org.elasticsearch.xcontent.NamedXContentRegistry;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.XContentParserConfiguration;
import org.elasticsearch.xcontent.json.JsonXContent;
import org.junit.jupiter.api.Test;

/** The percolator stores a query's wire bytes, so those of each format must stay readable. */
class StoredQueriesTest {
  private static final String FUZZY =
      "QAAAAAABAAFmBmfDtnpsw7xrCkFVVE86Miw0LDkBBwABAnRyAQEBCXJlbGV2YW5jZQELdG9wX3Rlcm1zXzM=";
  private static final String MATCH =
      "P4AAAAABAANhIGIBAWZAAAAACkFVVE86Miw0LDkBBwABAnRyAQoFAAhvcGVyYXRvcgADYW5kAARzbG9wAQAA"
          + "AAIACnNwbGl0X2pvaW4FAAALdGllX2JyZWFrZXIDPwAAAAAEdHlwZQAGcGhyYXNl";

  private static final String MATCH_IN_FORMAT_2 =
      "P4AAAAACAANhIGIBAWZAAAAABEFVVE8AMgEAAAoFAAxleGFjdF9maWVsZHMHAQACZyoAC2V4YWN0X3dv"
          + "cmRzBwEABE5pa2UABnByZWZpeAADYWxsAAZzeW50YXgABnNpbXBsZQAFdHlwb3MACGZhbGxiYWNrAQR0"
          + "ZXJtP4AAAAABdBUBeAAA";

  private static final String MATCH_IN_FORMAT_3 =
      "P4AAAAADAANhIGIBAWZAAAAABEFVVE8AMgEAAAoCAAZyZXBvcnQFAQAFdHlwb3MABmxpa2VseQEEdGVy"
          + "bT+AAAAAAXQVAXgAAAA=";

  private static final String ETFSR =
      "P4AAAAABAAoFAAtleGFjdF93b3JkcwcBAAROaWtlAAZmaWVsZHMHAQACZyoACWZ1enppbmVzcwEAAAAB"
          + "AAVtb2RlbAACdHIABnJlcG9ydAUBAQR0ZXJtP4AAAAABZhUBYQABBHRlcm0/gAAAAAF0FQF4AAA=";

  /** After the boost, and the flag that says that there is no name. */
  private static final int VERSION_OFFSET = Float.BYTES + 1;

  private static final SearchModule STOCK = new SearchModule(Settings.EMPTY, List.of());

  private final NodeServices node = new NodeServices();

  private static StreamInput input(String bytes) {
    return input(Base64.getDecoder().decode(bytes));
  }

  private static StreamInput input(byte[] bytes) {
    return new NamedWriteableAwareStreamInput(
        StreamInput.wrap(bytes), new NamedWriteableRegistry(STOCK.getNamedWriteables()));
  }

  private static String stored(QueryBuilder query) throws IOException {
    try (BytesStreamOutput out = new BytesStreamOutput()) {
      query.writeTo(out);
      return Base64.getEncoder().encodeToString(BytesReference.toBytes(out.bytes()));
    }
  }

  private byte[] written(String options) throws IOException {
    XContentParserConfiguration queries =
        XContentParserConfiguration.EMPTY.withRegistry(
            new NamedXContentRegistry(STOCK.getNamedXContents()));
    String json = ("{'query': 'a b', " + options + "}").replace('\'', '"');
    try (XContentParser parser = JsonXContent.jsonXContent.createParser(queries, json);
        BytesStreamOutput out = new BytesStreamOutput()) {
      EtfsrMatchQueryBuilder.fromXContent(node, parser).writeTo(out);
      return BytesReference.toBytes(out.bytes());
    }
  }

  @Test
  void aFuzzyQueryKeepsEveryOption() throws IOException {
    assertEquals(
        """
        {"etfsr_fuzzy":{"f":{"value":"gözlük","fuzziness":"AUTO:2,4,9","prefix_length":1,"max_ex\
        pansions":7,"transpositions":false,"model":"tr","morphology":true,"prefix":true,"relax":\
        true,"scoring":"relevance","rewrite":"top_terms_3","boost":2.0}}}\
        """,
        Strings.toString(new EtfsrFuzzyQueryBuilder(node, input(FUZZY))));
  }

  @Test
  void aMatchQueryKeepsEveryOption() throws IOException {
    assertEquals(
        """
        {"etfsr_match":{"query":"a b","fields":["f^2.0"],"fuzziness":"AUTO:2,4,9","prefix_length\
        ":1,"max_expansions":7,"transpositions":false,"model":"tr","morphology":true,"operator":\
        "and","slop":2,"split_join":false,"tie_breaker":0.5,"type":"phrase"}}\
        """,
        Strings.toString(new EtfsrMatchQueryBuilder(node, input(MATCH))));
  }

  @Test
  void format2KeepsEveryOption() throws IOException {
    assertEquals(
        """
        {"etfsr_match":{"query":"a b","fields":["f^2.0"],"fuzziness":"AUTO","prefix_length":0,"ma\
        x_expansions":50,"transpositions":true,"exact_fields":["g*"],"exact_words":["Nike"],"pref\
        ix":"all","syntax":"simple","typos":"fallback","filter":{"term":{"t":{"value":"x"}}}}}\
        """,
        Strings.toString(new EtfsrMatchQueryBuilder(node, input(MATCH_IN_FORMAT_2))));
  }

  @Test
  void format3KeepsEveryOption() throws IOException {
    QueryBuilder query = new EtfsrMatchQueryBuilder(node, input(MATCH_IN_FORMAT_3));
    assertEquals(
        """
        {"etfsr_match":{"query":"a b","fields":["f^2.0"],"fuzziness":"AUTO","prefix_length":0,"ma\
        x_expansions":50,"transpositions":true,"report":true,"typos":"likely","filter":{"term":{"\
        t":{"value":"x"}}}}}\
        """,
        Strings.toString(query));
    assertEquals(MATCH_IN_FORMAT_3, stored(query));
  }

  @Test
  void anEtfsrQueryKeepsEveryOption() throws IOException {
    QueryBuilder query = new EtfsrQueryBuilder(node, input(ETFSR));
    assertEquals(
        """
        {"etfsr":{"query":{"term":{"f":{"value":"a"}}},"exact_words":["Nike"],"fields":["g*"],"fu\
        zziness":1,"model":"tr","report":true,"filter":{"term":{"t":{"value":"x"}}}}}\
        """,
        Strings.toString(query));
    assertEquals(ETFSR, stored(query));
  }

  @Test
  void likelyTyposAndReportNeedFormat3() throws IOException {
    assertEquals(3, written("'typos': 'likely'")[VERSION_OFFSET]);
    assertEquals(3, written("'report': false")[VERSION_OFFSET]);
  }

  /** So a node with an older plugin serves every query that it could before. */
  @Test
  void onlyItsOwnOptionsNeedFormat2() throws IOException {
    assertEquals(MATCH, stored(new EtfsrMatchQueryBuilder(node, input(MATCH))));
    assertEquals(1, written("'type': 'bool_prefix'")[VERSION_OFFSET]);
    for (String option :
        List.of(
            "'prefix': true",
            "'typos': 'never'",
            "'syntax': 'simple'",
            "'exact_fields': 'f'",
            "'exact_words': 'a'",
            "'filter': {'match_all': {}}")) {
      assertEquals(2, written(option)[VERSION_OFFSET], option);
    }
  }

  @Test
  void aNewerFormatIsNamed() {
    assertFormatRefused(FUZZY, EtfsrFuzzyQueryBuilder::new, 3);
    assertFormatRefused(MATCH_IN_FORMAT_3, EtfsrMatchQueryBuilder::new, 4);
    assertFormatRefused(ETFSR, EtfsrQueryBuilder::new, 2);
  }

  private void assertFormatRefused(
      String stored,
      CheckedBiFunction<NodeServices, StreamInput, ?, IOException> read,
      int format) {
    byte[] bytes = Base64.getDecoder().decode(stored);
    bytes[VERSION_OFFSET] = (byte) format;
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> read.apply(node, input(bytes)));
    assertTrue(e.getMessage().contains("format " + format + " of a newer etfsr"), e.getMessage());
  }
}
