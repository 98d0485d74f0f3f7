package org.etfsr.lucene.suggest;

import static org.etfsr.lucene.suggest.TermSuggester.builder;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.edit.ErrorModel;
import org.etfsr.lucene.suggest.SuggestEntry.Option;
import org.etfsr.lucene.suggest.TermSuggester.Mode;
import org.etfsr.lucene.suggest.TermSuggester.Sort;
import org.etfsr.walk.StepLimitException;

public class TermSuggesterTest extends SuggestTestCase {
  public void testDeletedWordsAreNotOffered() throws IOException {
    IndexSearcher index = index("velvet", "gone|velvit");
    assertEquals(2, index.getIndexReader().maxDoc());
    assertEquals(List.of("velvet"), offered(builder(), "velvat", index));
    assertEquals(List.of("velvet"), offered(builder().mode(Mode.MISSING), "velvit", index));
  }

  public void testTheFilterDecidesWordsAndCounts() throws IOException {
    IndexSearcher index = index(2, "x|zephyr", 7, "y|zephyr", "y|zephir");
    List<Option> options = suggest(builder().filter(TENANT_X), "zephar", index).get(0).options();
    assertEquals(List.of(new Option("zephyr", null, 20f / 28, 2, 1)), options);
    assertEquals(List.of("zephyr"), offered(builder().filter(TENANT_X), "zephir", index));
  }

  public void testMissingIsJudgedOverAllShards() throws IOException {
    IndexSearcher[] shards = {index("harbor"), index("harbour")};
    assertEquals(List.of(), offered(builder(), "harbor", shards));
    assertEquals(List.of(), offered(builder().mode(Mode.MISSING), "harbor", shards));
    assertEquals(List.of("harbour"), offered(builder().mode(Mode.ALWAYS), "harbor", shards));
  }

  public void testModes() throws IOException {
    IndexSearcher index = index(500, "mirror", "mirrer", 60, "milk", 40, "mild");
    assertEquals(List.of("mirror"), offered(builder(), "mirrer", index));
    assertEquals(List.of(), offered(builder(), "mild", index));
    assertEquals(List.of(), offered(builder().mode(Mode.MISSING), "mirrer", index));
    assertEquals(List.of("milk"), offered(builder().mode(Mode.POPULAR), "mild", index));
    assertEquals(List.of(), offered(builder().mode(Mode.POPULAR), "milk", index));
    assertEquals(List.of("mild"), offered(builder().mode(Mode.ALWAYS), "milk", index));
    assertEquals(List.of(), offered(builder().mode(Mode.ALWAYS).maxTermFreq(59), "milk", index));
    assertEquals(List.of(), offered(builder().mode(Mode.ALWAYS).maxTermFreq(.05f), "milk", index));
  }

  public void testTheFirstLetterMayBeWrong() throws IOException {
    IndexSearcher index = index("lantern");
    assertEquals(List.of("lantern"), offered(builder(), "kantren", index));
    assertEquals(List.of(), offered(builder().prefixLength(1), "kantren", index));
  }

  public void testModels() throws IOException {
    IndexSearcher index = index("gözlükçü", "café", "cave", "corn", "born", "torn", "стол");
    assertEquals(List.of(), offered(builder(), "gozlukcu", index));
    assertEquals(List.of("gözlükçü"), offered(with("tr"), "gozlukcu", index));
    assertEquals(List.of("café", "cave"), offered(with("latin"), "cafe", index));
    assertEquals("torn", offered(with("en"), "rorn", index).getFirst());
    assertEquals("corn", offered(with("en"), "vorn", index("corn", "torn")).getFirst());
    ErrorModel layouts = ErrorModel.parse("wrong-layout us ru cost=1");
    assertEquals(List.of("стол"), offered(builder().errorModel(layouts), "cnjk", index));
  }

  private static TermSuggester.Builder with(String model) {
    return builder().errorModel(ErrorModel.builtIn(model));
  }

  public void testOrderAndThresholds() throws IOException {
    IndexSearcher index = index("blast", 3, "plant", 9, "plaits");
    assertEquals(List.of("plant", "blast", "plaits"), offered(builder(), "plast", index));
    assertEquals(
        List.of("plaits"), offered(builder().sort(Sort.FREQUENCY).size(1), "plast", index));
    assertEquals(List.of("plant", "plaits"), offered(builder().minDocFreq(2), "plast", index));
    assertEquals(List.of("plaits"), offered(builder().minDocFreq(.5f), "plast", index));
    assertEquals(List.of("plant", "blast"), offered(builder().accuracy(.8f), "plast", index));
    assertEquals(List.of("plant", "blast"), offered(builder().maxEdits(1), "plast", index));
    assertEquals(List.of(), offered(builder().minWordLength(6), "plast", index));
    TermSuggester.Builder longest = builder().similarity((typed, word) -> word.length() / 6.0);
    assertEquals("plaits", offered(longest, "plast", index).getFirst());
  }

  public void testSixEdits() throws IOException {
    assertEquals(
        List.of("necessary"), offered(builder().maxEdits(6), "nxxxxxxry", index("necessary")));
  }

  public void testAWordThatIsSecondOnEveryShardWins() throws IOException {
    IndexSearcher[] shards = {index(3, "cart", 2, "dart"), index(3, "part", 2, "dart"), index()};
    assertEquals(List.of("dart"), offered(builder().size(1), "xart", shards));
  }

  public void testEntriesPointIntoTheText() throws IOException {
    List<SuggestEntry> entries = suggest(builder(), "😀 Velvat, velvat", index("velvet"));
    assertEquals(List.of(0, 3, 11), entries.stream().map(SuggestEntry::offset).toList());
    assertEquals(new SuggestEntry("velvat", 3, 6, entries.get(2).options()), entries.get(1));
    assertEquals(List.of(), suggest(builder(), " ", index("velvet")));
  }

  public void testShardsMayAnalyseDifferently() throws IOException {
    Figures words = build(builder()).collect(index("velvet"), "red velvat");
    Figures keyword = builder().build(FIELD, new KeywordAnalyzer()).empty("red velvat");
    Figures mixed = copy(Figures.merge(List.of(keyword, words)));
    assertEquals(words.rank(), mixed.rank());
    assertEquals(
        Figures.merge(List.of(words, words)).rank(), Figures.merge(List.of(mixed, words)).rank());
  }

  public void testWorkIsBounded() throws IOException {
    IndexSearcher index = index("velvet");
    String most = "a ".repeat(TermSuggester.MAX_WORDS);
    assertEquals(TermSuggester.MAX_WORDS, suggest(builder(), most, index).size());
    assertThrows(IllegalArgumentException.class, () -> suggest(builder(), most + "a", index));
    assertThrows(StepLimitException.class, () -> suggest(builder().maxSteps(2), "velvat", index));
    DirectoryReader late =
        ExitableDirectoryReader.wrap((DirectoryReader) index.getIndexReader(), () -> true);
    assertThrows(
        ExitableDirectoryReader.ExitingReaderException.class,
        () -> suggest(builder(), "velvat", new IndexSearcher(late)));
  }
}
