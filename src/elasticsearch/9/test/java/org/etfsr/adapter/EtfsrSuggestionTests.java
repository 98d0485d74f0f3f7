package org.etfsr.adapter;

import static org.hamcrest.Matchers.containsString;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.elasticsearch.ExceptionsHelper;
import org.elasticsearch.common.Strings;
import org.elasticsearch.common.io.stream.NamedWriteableRegistry;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.search.SearchModule;
import org.elasticsearch.search.suggest.Suggest;
import org.elasticsearch.search.suggest.SuggestBuilder;
import org.elasticsearch.test.ESTestCase;
import org.elasticsearch.xcontent.NamedXContentRegistry;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.json.JsonXContent;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.suggest.Figures;
import org.etfsr.lucene.suggest.IndexSuggester;

/** Requests and replies as they travel between nodes, which a single node never shows. */
public class EtfsrSuggestionTests extends ESTestCase {
  private static final List<String> SHARED =
      List.of(
          "'size': 2",
          "'shard_size': 9",
          "'analyzer': 'a'",
          "'model': 'tr'",
          "'filter': {'term': {'t': 'x'}}",
          "'prefix_length': 1");
  private static final Map<String, List<String>> OWN =
      Map.of(
          "etfsr_term",
          List.of(
              "'max_edits': 6",
              "'suggest_mode': 'missing'",
              "'sort': 'frequency'",
              "'string_distance': 'ngram'",
              "'accuracy': 0.3",
              "'min_word_length': 2",
              "'min_doc_freq': 0.1",
              "'max_term_freq': 3",
              "'max_inspections': 7"),
          "etfsr_phrase",
          List.of(
              "'max_edits': 6",
              "'max_errors': 0.5",
              "'confidence': 0",
              "'require_hit': true",
              "'highlight': {'pre_tag': '<', 'post_tag': '>'}"),
          "etfsr_completion",
          List.of("'fuzziness': 1", "'transpositions': false", "'next_word': false"));

  private final SearchModule module = new SearchModule(Settings.EMPTY, List.of(new EtfsrPlugin()));
  private final NamedWriteableRegistry writeables =
      new NamedWriteableRegistry(module.getNamedWriteables());

  @Override
  protected NamedXContentRegistry xContentRegistry() {
    return new NamedXContentRegistry(module.getNamedXContents());
  }

  public void testEveryOptionTravelsAndCountsForEquality() throws IOException {
    for (String kind : OWN.keySet()) {
      List<String> options = new ArrayList<>(SHARED);
      options.addAll(OWN.get(kind));
      options.add(String.join(", ", options));
      for (String option : options) {
        SuggestBuilder request = request(kind, option + ", 'field': 'f'");
        assertNotEquals(request(kind, "'field': 'f'"), request);
        assertTravels(request);
        assertTravels(request(kind, option + ", 'fields': ['f^2', 'g*']"));
      }
    }
    assertNotEquals(request("etfsr_term", "'field': 'f'"), request("etfsr_phrase", "'field': 'f'"));
  }

  public void testFieldsCountForEquality() throws IOException {
    for (String kind : OWN.keySet()) {
      SuggestBuilder one = request(kind, "'fields': ['f']");
      assertEquals(one, request(kind, "'fields': 'f'"));
      for (String other : List.of("'field': 'f'", "'fields': 'f^2'", "'fields': ['f', 'g']")) {
        assertNotEquals(one, request(kind, other));
      }
    }
  }

  private void assertTravels(SuggestBuilder request) throws IOException {
    SuggestBuilder copy = copyWriteable(request, writeables, SuggestBuilder::new);
    assertEquals(request, copy);
    assertEquals(request.hashCode(), copy.hashCode());
    assertEquals(request, parse(Strings.toString(copy)));
  }

  public void testBadOptionsAreNamed() {
    for (String kind : OWN.keySet()) {
      assertRefused(kind, "size", "0", "'x'", "null");
      assertRefused(kind, "shard_size", "0", "-1");
      assertRefused(kind, "max_edits", "0", "7");
      assertRefused(kind, "prefix_length", "-1");
      assertRefused(kind, "model", "'../x'", "'x.etfsr'", "''");
      assertRefused(kind, "filter", "'x'", "{}", "{'nothing': {}}");
      assertRefused(kind, "fields", "'g'", "[null]", "{}");
      assertRefused(kind, "unheard_of", "1");
      Exception e = expectThrows(Exception.class, () -> request(kind, ""));
      assertThat(e.getMessage(), containsString("needs a [field]"));
    }
    assertRefused("etfsr_term", "suggest_mode", "'missing_or_rare'", "1");
    assertRefused("etfsr_term", "sort", "'best'");
    assertRefused("etfsr_term", "string_distance", "'hamming'");
    assertRefused("etfsr_term", "accuracy", "1.1", "-1", "'NaN'");
    assertRefused("etfsr_term", "min_word_length", "0");
    assertRefused("etfsr_term", "min_doc_freq", "1.5", "-1");
    assertRefused("etfsr_term", "max_term_freq", "1.5", "'Infinity'");
    assertRefused("etfsr_term", "max_inspections", "-1");
    assertRefused("etfsr_completion", "fuzziness", "7", "1.5", "'AUTO:6,3'", "true");
    assertRefused("etfsr_completion", "transpositions", "'maybe'");
    assertRefused("etfsr_completion", "next_word", "'maybe'", "1");
    assertRefused("etfsr_term", "next_word", "true");
    assertRefused("etfsr_phrase", "max_errors", "0", "'NaN'");
    assertRefused("etfsr_phrase", "confidence", "-1");
    assertRefused("etfsr_phrase", "require_hit", "'maybe'", "1");
    assertRefused("etfsr_phrase", "highlight", "{'pre_tag': '<'}", "true", "{'tag': 1}");
  }

  public void testFiguresSurviveRepeatedReduces() throws IOException {
    for (SuggesterKind<?> kind : List.of(SuggesterKinds.TERM, SuggesterKinds.PHRASE)) {
      Suggest near = reduce(shard(kind, "harbour"), shard(kind, "harbour"));
      assertThat(Strings.toString(near), containsString("harbour"));
      Suggest all = reduce(near, reduce(shard(kind, "harbor")));
      assertThat(Strings.toString(all), containsString("\"options\":[]"));
    }
  }

  private static Suggest shard(SuggesterKind<?> kind, String text) throws IOException {
    IndexSuggester suggester =
        kind.builder(Map.of()).cache(AutomatonCache.none()).build("f", new StandardAnalyzer());
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig())) {
      writer.addDocument(List.of(new TextField("f", text, Field.Store.NO)));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        Figures figures = suggester.collect(new IndexSearcher(reader), "harbor");
        return new Suggest(new ArrayList<>(List.of(new EtfsrSuggestion(kind, "s", 5, figures))));
      }
    }
  }

  private Suggest reduce(Suggest... replies) throws IOException {
    List<Suggest.Suggestion<?>> received = new ArrayList<>();
    for (Suggest reply : replies) {
      Suggest copy = copyWriteable(reply, writeables, Suggest::new);
      assertEquals(reply, copy);
      assertEquals(Strings.toString(reply), Strings.toString(copy));
      copy.forEach(received::add);
    }
    return new Suggest(Suggest.reduce(Map.of("s", received)));
  }

  private void assertRefused(String kind, String option, String... values) {
    for (String value : values) {
      String body = "'field': 'f', '" + option + "': " + value;
      Exception e = expectThrows(Exception.class, body, () -> request(kind, body));
      assertEquals(body, RestStatus.BAD_REQUEST, ExceptionsHelper.status(e));
      assertThat(e.getMessage(), containsString(option));
    }
  }

  private SuggestBuilder request(String kind, String options) throws IOException {
    return parse(("{'s': {'text': 'a', '" + kind + "': {" + options + "}}}").replace('\'', '"'));
  }

  private SuggestBuilder parse(String json) throws IOException {
    try (XContentParser parser = createParser(JsonXContent.jsonXContent, json)) {
      return SuggestBuilder.fromXContent(parser);
    }
  }
}
