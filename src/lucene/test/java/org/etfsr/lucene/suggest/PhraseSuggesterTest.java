package org.etfsr.lucene.suggest;

import static org.etfsr.lucene.suggest.PhraseSuggester.builder;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.etfsr.correct.IndexCounts;
import org.etfsr.edit.ErrorModel;
import org.etfsr.lucene.suggest.SuggestEntry.Option;
import org.etfsr.model.Model;

public class PhraseSuggesterTest extends SuggestTestCase {
  public void testAShardReportsAGuessThatIsRareOnItAlone() throws IOException {
    IndexSearcher shard = index(3000, "venal man", "vinyl siding");
    PhraseFigures figures =
        (PhraseFigures) build(PhraseSuggester.builder()).collect(shard, "venal siding");
    assertTrue(figures.readings().stream().anyMatch(it -> it.words().equals(List.of("vinyl"))));
  }

  public void testWordOrderOutweighsFrequency() throws IOException {
    IndexSearcher index = index(5, "brass lamp", 20, "limp was the brass");
    assertEquals(List.of("brass lamp", "brass limp"), offered(builder(), "brass lxmp", index));
  }

  public void testTrigramsDecideWhereBigramsTie() throws IOException {
    IndexSearcher index = index(9, "old brass limp or new brass lamp");
    assertEquals("old brass limp", offered(builder(), "old brass lxmp", index).getFirst());
    assertEquals("new brass lamp", offered(builder(), "new brass lxmp", index).getFirst());
  }

  public void testWithoutPositionsFrequencyDecides() throws IOException {
    type = new FieldType(type);
    type.setIndexOptions(IndexOptions.DOCS);
    IndexSearcher index = index(5, "brass lamp", 20, "limp was the brass");
    assertEquals(List.of("brass limp", "brass lamp"), offered(builder(), "brass lxmp", index));
  }

  public void testRequireHitOffersOnlyWhatOneVisibleDocumentHolds() throws IOException {
    IndexSearcher index =
        index("x|copper pan", "x|steel kettle", "gone|copper kettle", "y|copper nettle");
    PhraseSuggester.Builder strict = builder().requireHit(true);
    assertEquals(List.of("copper nettle"), offered(strict, "coper kettle", index));
    assertEquals(List.of(), offered(strict, "coper kettel", index("copper"), index("kettle")));
    assertEquals(List.of(), offered(strict.filter(TENANT_X), "coper kettle", index));
  }

  public void testAHitIsEvidenceAndNoCondition() throws IOException {
    IndexSearcher index =
        index(20, "x|toilet seat", 3, "x|toilet smoke", 9, "x|drain snake", "y|toilet snake");
    Option best = best(builder().filter(TENANT_X), "toliet snake", index);
    assertEquals(List.of("toilet snake", 0L), List.of(best.text(), best.freq()));
    assertEquals(1, best(builder(), "toliet snake", index).freq());
    assertEquals(
        List.of(),
        offered(builder().filter(new TermQuery(new Term("tenant", "y"))), "drian", index));
  }

  private Option best(PhraseSuggester.Builder builder, String text, IndexSearcher... shards)
      throws IOException {
    return suggest(builder, text, shards).getFirst().options().getFirst();
  }

  public void testAnUnknownWordSilencesNothing() throws IOException {
    assertEquals(
        "copper kettle xqzvw",
        best(builder(), "copper ketle xqzvw", index(6, "copper kettle")).text());
  }

  public void testARightTextWithHitsStays() throws IOException {
    for (PhraseSuggester.Builder builder :
        List.of(builder(), builder().model(Model.builtIn("en")))) {
      assertEquals(
          List.of(),
          offered(builder, "red boat", index(400, "red coat", 3, "red boat", 40, "boat cover")));
      assertEquals(
          List.of(),
          offered(
              builder, "red boat", index(400, "red coat"), index(3, "red boat", 40, "boat cover")));
    }
  }

  public void testOnlyTheMistypedWordChanges() throws IOException {
    IndexSearcher index = index("C++ primer", "24/7 support", "AT&T router");
    assertEquals("C++ primer", best(builder(), "C++ primre", index).text());
    assertEquals("24/7 support", best(builder(), "24/7 suport", index).text());
    assertEquals("AT&T router", best(builder(), "AT&T ruoter", index).text());
    assertEquals("(router),  AT&T?", best(builder(), " (ruoter),  AT&T? ", index).text());
  }

  public void testPluralsApostrophesAndSizesAreNoTypos() throws IOException {
    IndexSearcher index = index(50, "women's boots", 50, "oak bench", 50, "tile 18 x 18");
    for (String right : List.of("women’s boots", "womens boot", "oak benches", "tiles 18x18")) {
      assertEquals(right, List.of(), offered(builder(), right, index));
    }
    assertEquals("women’s boots", best(builder(), "women’s botos", index).text());
    assertEquals("women's boots", best(builder(), "womne’s boots", index).text());
  }

  public void testAWordOfTheModelIsChangedLessReadily() throws IOException {
    IndexSearcher index = index(3, "trellis", 3, "leather", 300, "other");
    assertEquals(List.of("leather"), offered(builder(), "breather", index));
    assertEquals(List.of(), offered(builder().model(Model.builtIn("en")), "breather", index));
  }

  public void testNoWordIsRepeated() throws IOException {
    assertEquals(List.of(), offered(builder(), "red rede", index(9, "red chair")));
    assertEquals("bora bora", best(builder(), "bora boraa", index(9, "bora bora")).text());
  }

  public void testSpaces() throws IOException {
    IndexSearcher index = index("green tea pot", "yellow raincoat", "rain", "coat");
    assertEquals(List.of("green tea pot"), offered(builder(), "gren teapot", index));
    assertEquals(List.of("green tea"), offered(builder(), "greenbtea", index));
    assertEquals(List.of("raincoat"), offered(builder(), "rain coat", index));
    assertEquals(List.of("yellow raincoat"), offered(builder(), "yelow rainc oat", index));
  }

  public void testRealWordErrorsNeedContext() throws IOException {
    IndexSearcher index =
        index("nobel prize", "noble warriors", 40, "piece of cake", 9, "peace treaty");
    assertEquals(List.of("nobel prize"), offered(builder(), "noble prize", index));
    assertEquals(List.of("piece of cake"), offered(builder(), "peace of cake", index));
    assertEquals(List.of(), offered(builder(), "noble warriors", index));
    assertEquals(List.of(), offered(builder(), "red car", index("red and a cat", "blue car")));
  }

  public void testTextThatAnotherShardHoldsIsLeftAlone() throws IOException {
    IndexSearcher[] shards = {index(60, "milk cheese"), index(40, "mild cheese")};
    assertEquals(List.of(), offered(builder(), "mild cheese", shards));
    assertEquals(List.of("milk cheese"), offered(builder().confidence(0), "mild cheese", shards));
    assertEquals(List.of("mirror"), offered(builder(), "mirrer", index(500, "mirror", "mirrer")));
  }

  public void testMaxErrorsAndConfidence() throws IOException {
    IndexSearcher index = index("old copper kettle lid", "nobel prize", "noble");
    String typed = "old coper kettel lid";
    List<String> meant = List.of("old copper kettle lid");
    assertEquals(meant, offered(builder(), typed, index));
    assertEquals(meant, offered(builder().maxErrors(.5f), typed, index));
    assertEquals(1, best(builder().maxErrors(1), typed, index).edits());
    assertEquals(List.of(), offered(builder().requireHit(true).maxErrors(.25f), typed, index));
    assertEquals(List.of(), offered(builder().confidence(1000), "noble prize", index));
  }

  public void testHighlightWrapsRunsOfChanges() throws IOException {
    IndexSearcher index = index(2, "old copper kettle with handle");
    String typed = "Old coper kettel with handel";
    SuggestEntry entry = suggest(builder().highlight("[", "]"), typed, index).getFirst();
    Option best = entry.options().getFirst();
    assertEquals(new SuggestEntry(typed, 0, typed.length(), List.of(best)), entry);
    assertEquals("Old [copper kettle] with [handle]", best.highlighted());
    assertEquals(List.of(2L, 3), List.of(best.freq(), best.edits()));
  }

  public void testStopWordsStayAndKeepTheirGap() throws IOException {
    analyzer = new StandardAnalyzer(new CharArraySet(List.of("of"), true));
    IndexSearcher index = index(3, "slice of cake", 9, "slice coke");
    assertEquals("slice of cake", offered(builder(), "slice of cxke", index).getFirst());
  }

  public void testKeywordsAreNotSplit() throws IOException {
    analyzer = new KeywordAnalyzer();
    IndexSearcher index = index("tea", "pot", "New York");
    assertEquals(List.of("New York"), offered(builder(), "NewYork", index));
    assertEquals(List.of(), offered(builder(), "teapot", index));
  }

  public void testNumbersAreLeftAlone() throws IOException {
    IndexSearcher index = index("parcel ab1204");
    assertEquals(List.of("parcel ab1204"), offered(builder(), "parsel ab1204", index));
    assertEquals(List.of(), offered(builder(), "parcel ab1205", index));
  }

  public void testFreeRules() throws IOException {
    PhraseSuggester.Builder turkish = builder().errorModel(ErrorModel.builtIn("tr"));
    assertEquals(
        List.of("küçük gözlükçü"), offered(turkish, "kucuk gozlukcu", index("küçük gözlükçü")));
  }

  public void testARareWordIsFoundBeyondTheCapOnDocuments() throws IOException {
    int many = 3000;
    IndexSearcher index = index(many, "brass band", 2, "brass telescope");
    Option rare = best(builder(), "bras telescop", index);
    assertEquals(List.of("brass telescope", 2L), List.of(rare.text(), rare.freq()));
    PhraseFigures frequent = (PhraseFigures) build(builder()).collect(index, "bras bend");
    assertEquals(
        IndexCounts.PairCount.CAP,
        frequent.tally().count(new IndexCounts.Pair("brass", "band", 1)).placed());
  }

  public void testLengths() throws IOException {
    IndexSearcher index = index("brass lamp");
    String most = "bras ".repeat(PhraseSuggester.MAX_WORDS);
    assertEquals(List.of(most.replace("s", "ss").strip()), offered(builder(), most, index));
    assertThrows(IllegalArgumentException.class, () -> suggest(builder(), most + "a", index));
    assertEquals(List.of(), offered(builder(), "", index));
    assertEquals(List.of(), offered(builder(), "bras", index()));
  }
}
