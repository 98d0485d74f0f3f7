package org.etfsr.lucene.suggest;

import static org.etfsr.lucene.suggest.CompletionSuggester.builder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;

public class CompletionSuggesterTest extends SuggestTestCase {
  private static final List<String> SHOP =
      texts(9, "old television", 5, "red telephone", 3, "brass telescope", "brass band", "tea");

  public void testRanksByClosenessThenFrequency() throws IOException {
    IndexSearcher index = shard(SHOP);
    assertEquals(
        List.of("television", "telephone", "telescope", "tea"), offered(builder(), "tel", index));
    assertEquals(List.of("telescope", "television"), offered(builder().size(2), "teles", index));
    assertEquals("telescope", offered(builder(), "telsec", index).getFirst());
  }

  public void testEntryIsTheWordBeingTyped() throws IOException {
    SuggestEntry entry = suggest(builder(), "a Brass TELSEC", shard(SHOP)).getFirst();
    assertEquals(new SuggestEntry("telsec", 8, 6, entry.options()), entry);
    assertEquals(3, entry.options().getFirst().freq());
    assertEquals(1, entry.options().getFirst().edits());
  }

  public void testOffersNothingWithoutAnUnfinishedWord() throws IOException {
    IndexSearcher index = shard(SHOP);
    for (String text : List.of("", " ", "brass,", "tel,")) {
      assertEquals(
          List.of(new SuggestEntry("", text.length(), 0, List.of())),
          suggest(builder(), text, index));
    }
  }

  public void testPreviousWordDecidesEvenIfMistyped() throws IOException {
    IndexSearcher index = shard(SHOP);
    assertEquals("telescope", offered(builder(), "brass t", index).getFirst());
    assertEquals("telescope", offered(builder(), "barss tel", index).getFirst());
    assertEquals("telephone", offered(builder(), "brass red tle", index).getFirst());
    assertEquals("television", offered(builder(), "unheard tel", index).getFirst());
  }

  public void testAWordThatFollowsBeatsOneThatOnlySharesDocuments() throws IOException {
    IndexSearcher index = index(5, "tent brass old tent", 2, "brass band brass telescope");
    assertEquals(List.of("telescope", "tent"), offered(builder(), "brass te", index));
  }

  public void testWithoutPositionsSharingADocumentIsContext() throws IOException {
    type = new FieldType(type);
    type.setIndexOptions(IndexOptions.DOCS);
    IndexSearcher index = index(5, "tent", "telescope of brass");
    assertEquals(List.of("telescope"), offered(builder(), "brass te", index));
  }

  public void testCountsOfFrequentPairsAreScaledUp() throws IOException {
    // The sample is a segment's first documents, which must be like the rest.
    List<String> texts = texts(900, "green tea", 200, "green tent", 2000, "tent");
    Collections.shuffle(texts, random());
    IndexSearcher index = shard(texts);
    assertEquals(List.of("tea", "tent"), offered(builder(), "green te", index));
  }

  public void testOneEditForThreeLetters() throws IOException {
    IndexSearcher index = index("telescope");
    var generous = builder().fuzziness(Fuzziness.of(6));
    assertEquals(List.of(), offered(generous, "x", index));
    assertEquals(List.of(), offered(generous, "tx", index));
    assertEquals(List.of("telescope"), offered(generous, "txl", index));
    assertEquals(List.of(), offered(generous, "txlxs", index));
    assertEquals(List.of("telescope"), offered(generous, "txlxsc", index));
    assertEquals(List.of("telescope"), offered(generous, "txlxsxope", index));
    assertEquals(List.of(), offered(builder(), "txlxsxope", index));
  }

  public void testEditOptions() throws IOException {
    IndexSearcher index = index("telescope");
    assertEquals(List.of("telescope"), offered(builder(), "etles", index));
    assertEquals(List.of(), offered(builder().transpositions(false), "etles", index));
    assertEquals(List.of(), offered(builder().prefixLength(1), "etles", index));
    assertEquals(List.of(), offered(builder().fuzziness(Fuzziness.of(0)), "etles", index));
    assertEquals(List.of(), offered(builder().maxEdits(1), "txlxsc", index));
  }

  public void testFreeRulesSpendNoEdit() throws IOException {
    IndexSearcher index = index("çiçekler");
    assertEquals(List.of(), offered(builder(), "cice", index));
    for (String text : List.of("c", "ci", "cice")) {
      assertEquals(
          List.of("çiçekler"),
          offered(builder().errorModel(ErrorModel.builtIn("tr")), text, index));
    }
  }

  public void testFreeRulesCompeteForTheShortlist() throws IOException {
    var turkish = builder().errorModel(ErrorModel.builtIn("tr")).size(1).shardSize(2);
    assertEquals(List.of("çok"), offered(turkish, "c", index("cam can cep cin", 90, "çok")));
  }

  public void testShortlistHoldsTheMostFrequent() throws IOException {
    List<String> texts = new ArrayList<>(texts(9, "abz", 8, "ab", 7, "abéa", 20, "b"));
    for (int i = 0; i < 300; i++) {
      texts.add("ab" + Character.toString(0x430 + i % 30) + Character.toString('a' + i / 30));
    }
    IndexSearcher index = shard(texts);
    for (String text : List.of("a", "ab", "xab", "abx")) {
      assertEquals(
          List.of("abz", "ab", "abéa", "ab\u0430a"),
          offered(builder().size(4).shardSize(4), text, index));
    }
  }

  public void testFindsARareWordBehindHiddenOnes() throws IOException {
    StringBuilder many = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      many.append(" te").append(i);
    }
    IndexSearcher tenants = index(3, "y|" + many, "x|tezkere");
    assertEquals(List.of("tezkere"), offered(builder().filter(TENANT_X), "t", tenants));
    assertEquals(List.of("tezkere"), offered(builder(), "te", index(3, "gone|" + many, "tezkere")));
  }

  public void testANarrowFilterDoesNotMakeItReadTheWholeDictionary() throws IOException {
    String many =
        IntStream.range(0, 40_000).mapToObj(it -> "z" + it).collect(Collectors.joining(" "));
    IndexSearcher tenants = index("y|" + many, 2, "x|white paint");
    Query nobody = new TermQuery(new Term("tenant", "nobody"));
    assertEquals(List.of(), offered(builder().filter(nobody).maxSteps(100), "white ", tenants));
    assertEquals(
        List.of("paint"),
        offered(builder().filter(TENANT_X).maxSteps(1_500_000), "white ", tenants));
  }

  public void testHiddenDocumentsAreNoContext() throws IOException {
    IndexSearcher index =
        index(9, "y|brass tent", 9, "gone|brass tent", "x|brass tea", 2, "x|tent");
    assertEquals(List.of("tea"), offered(builder().filter(TENANT_X), "brass t", index));
    assertEquals(9 + 2, suggest(builder(), "brass t", index).getFirst().options().get(0).freq());
  }

  public void testCompletesWhatLooksLikeAStopWord() throws IOException {
    analyzer = new StandardAnalyzer(new CharArraySet(List.of("the", "of"), false));
    IndexSearcher index = index(5, "theatre", "end of theory");
    assertEquals(List.of("theatre", "theory"), offered(builder(), "The", index));
    for (String text : List.of("end of the", "end of th", "end of ")) {
      assertEquals(List.of("theory"), offered(builder(), text, index));
    }
  }

  public void testCompletesWholeKeywords() throws IOException {
    analyzer = new KeywordAnalyzer();
    type = StringField.TYPE_NOT_STORED;
    IndexSearcher index = index(2, "New York", "New Delhi", "Boston");
    assertEquals(List.of("New York", "New Delhi"), offered(builder(), "New ", index));
    assertEquals(List.of("New Delhi"), offered(builder(), "Nwe Del", index));
    assertEquals(List.of(), offered(builder(), "", index));
  }

  public void testShardingDoesNotChangeTheAnswer() throws IOException {
    List<List<String>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    SHOP.forEach(text -> parts.get(random().nextInt(parts.size())).add(text));
    IndexSearcher[] shards = {shard(parts.get(0)), shard(parts.get(1)), shard(parts.get(2))};
    IndexSearcher whole = shard(SHOP);
    for (String text :
        List.of("t", "tel", "brass te", "barss tel", "red telsec", "old b", "brass ", "xqzv tel")) {
      assertEquals(suggest(builder(), text, whole), suggest(builder(), text, shards));
    }
  }

  public void testACompletionLeadsToAHit() throws IOException {
    IndexSearcher[] shards = {
      index(4, "brass telescope", "red brass tent"),
      index(25, "cordless telephone", 9, "grass tedder")
    };
    assertEquals(List.of("telescope"), offered(builder(), "brass tele", shards));
    assertEquals(List.of("telescope", "tent"), offered(builder(), "brass te", shards));
    assertEquals(List.of("tent"), offered(builder(), "red barss te", shards));
    assertEquals(List.of(), offered(builder(), "brass co", shards));
  }

  public void testWithoutSuchDocumentsTheFieldsWordsAreOffered() throws IOException {
    IndexSearcher index = index("brass telescope", 25, "cordless telephone", "y|oak telegraph");
    assertEquals(
        List.of("telephone", "telegraph", "telescope"), offered(builder(), "xqzv tele", index));
    assertEquals(
        List.of("telescope", "telephone", "telegraph"),
        offered(builder(), "oak brass tele", index));
  }

  public void testASpaceBringsTheNextWords() throws IOException {
    IndexSearcher[] shards = {
      index(4, "brass lantern", 12, "steel sink"),
      index(2, "brass lantern", 2, "brass hook", "x|brass bell")
    };
    SuggestEntry entry = suggest(builder(), "brass ", shards).getFirst();
    assertEquals(new SuggestEntry("", 6, 0, entry.options()), entry);
    assertEquals(List.of("lantern", "hook", "bell"), offered(builder(), "brass ", shards));
    assertEquals(List.of("lantern"), offered(builder().size(1), "Barss  ", shards));
    assertEquals(List.of("bell"), offered(builder().filter(TENANT_X), "brass ", shards));
    assertEquals(List.of(), offered(builder().nextWord(false), "brass ", shards));
  }

  public void testARareCompletionIsFoundAmongManyDocuments() throws IOException {
    IndexSearcher index = index(6000, "brass lamp", "brass telescope");
    assertEquals(List.of("telescope"), offered(builder(), "brass t", index));
  }
}
