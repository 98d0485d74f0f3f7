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
import org.elasticsearch.search.SearchModule;
import org.elasticsearch.xcontent.NamedXContentRegistry;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.XContentParserConfiguration;
import org.elasticsearch.xcontent.json.JsonXContent;
import org.etfsr.host.NodeServices;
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

  /** After the boost, and the flag that says that there is no name. */
  private static final int VERSION_OFFSET = Float.BYTES + 1;

  private static final SearchModule STOCK = new SearchModule(Settings.EMPTY, List.of());

  private final NodeServices node = new NodeServices(new BreakerBudget());

  private static StreamInput input(String bytes) {
    return input(Base64.getDecoder().decode(bytes));
  }

  private static StreamInput input(byte[] bytes) {
    return new NamedWriteableAwareStreamInput(
        StreamInput.wrap(bytes), new NamedWriteableRegistry(STOCK.getNamedWriteables()));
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

  /** So a node with an older plugin serves every query that it could before. */
  @Test
  void onlyItsOwnOptionsNeedFormat2() throws IOException {
    try (BytesStreamOutput out = new BytesStreamOutput()) {
      new EtfsrMatchQueryBuilder(node, input(MATCH)).writeTo(out);
      assertEquals(MATCH, Base64.getEncoder().encodeToString(BytesReference.toBytes(out.bytes())));
    }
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
    assertNextFormatRefused(FUZZY, EtfsrFuzzyQueryBuilder::new, "format 2");
    assertNextFormatRefused(MATCH_IN_FORMAT_2, EtfsrMatchQueryBuilder::new, "format 3");
  }

  private void assertNextFormatRefused(
      String stored,
      CheckedBiFunction<NodeServices, StreamInput, ?, IOException> read,
      String format) {
    byte[] bytes = Base64.getDecoder().decode(stored);
    bytes[VERSION_OFFSET]++;
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> read.apply(node, input(bytes)));
    assertTrue(e.getMessage().contains(format + " of a newer etfsr"), e.getMessage());
  }
}
