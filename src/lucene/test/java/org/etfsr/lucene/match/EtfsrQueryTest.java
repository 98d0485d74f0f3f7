package org.etfsr.lucene.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.QueryBuilder;
import org.etfsr.model.Model;
import org.junit.jupiter.api.Test;

/** The query that decides, in Lucene alone. The integration tests have the real analysis chains. */
class EtfsrQueryTest {
  private static Query allWords(Analyzer analyzer, String text) {
    return new QueryBuilder(analyzer).createBooleanQuery("a", text, Occur.MUST);
  }

  private static EtfsrMatch on(Analyzer analyzer) {
    return SmallIndex.allWords().field("a", 1, analyzer);
  }

  private static String meant(SmallIndex index, EtfsrMatch match, String typed) throws IOException {
    return match
        .wrap(typed, text -> allWords(SmallIndex.PLAIN, text))
        .meantText(index.searcher().getIndexReader());
  }

  private static String hits(SmallIndex index, Query query) throws IOException {
    return Arrays.toString(index.searcher().search(query, 1000).scoreDocs);
  }

  @Test
  void aMistypedTextGetsTheHitsAndScoresOfTheRightOne() throws IOException {
    SmallIndex index =
        SmallIndex.of("brass lantern", "old brass lantern", "grass pattern", "brass hook");
    Query wrapped =
        on(SmallIndex.PLAIN).wrap("Brass lantren!", text -> allWords(SmallIndex.PLAIN, text));
    assertEquals(hits(index, allWords(SmallIndex.PLAIN, "brass lantern")), hits(index, wrapped));
    assertEquals("Brass lantern!", meant(index, on(SmallIndex.PLAIN), "Brass lantren!"));
    assertEquals("grass pattern", meant(index, on(SmallIndex.PLAIN), "grass pattern"));
  }

  @Test
  void aDocumentWithTheTypoIsFoundWithoutAScore() throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(200, "gfci outlet"));
    texts.add("gcfi outlet");
    SmallIndex index = SmallIndex.of(SmallIndex.PLAIN, texts);
    EtfsrMatch match = on(SmallIndex.PLAIN);
    for (Query query :
        List.of(
            match.wrap("gcfi outlet", text -> allWords(SmallIndex.PLAIN, text)),
            match.typos(Typos.LIKELY).query("gcfi outlet"))) {
      ScoreDoc[] hits = index.searcher().search(query, 1000).scoreDocs;
      assertEquals(List.of(201, 200, 0f), List.of(hits.length, hits[200].doc, hits[200].score));
    }
  }

  @Test
  void aWordIsInDoubtIfItNeverMeetsOneOfItsNeighbours() throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(300, "shower faucet kit"));
    texts.addAll(Collections.nCopies(3, "facet kit"));
    texts.addAll(Collections.nCopies(300, "garden hose"));
    SmallIndex index = SmallIndex.of(SmallIndex.PLAIN, texts);
    assertEquals("shower faucet kit", meant(index, on(SmallIndex.PLAIN), "shower facet kit"));
    assertEquals("facet kit", meant(index, on(SmallIndex.PLAIN), "facet kit"));
    assertEquals("garden facet", meant(index, on(SmallIndex.PLAIN), "garden facet"));
  }

  @Test
  void aCorrectionThatDoesNotFitGivesWayToAFartherOne() throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(200, "safety ladders"));
    texts.addAll(Collections.nCopies(3, "old lattern"));
    texts.addAll(Collections.nCopies(3, "latters"));
    texts.addAll(Collections.nCopies(300, "garden hose"));
    SmallIndex index = SmallIndex.of(SmallIndex.PLAIN, texts);
    assertEquals("old lattern", meant(index, on(SmallIndex.PLAIN), "old ladtern"));
    assertEquals("safety ladders", meant(index, on(SmallIndex.PLAIN), "safety ladtern"));
  }

  @Test
  void onlyTheFiltersDocumentsJudge() throws IOException {
    SmallIndex index = SmallIndex.of("boot|shoes", "boat|sport");
    assertEquals("boot", meant(index, on(SmallIndex.PLAIN), "boot"));
    assertEquals(
        "boat",
        meant(index, on(SmallIndex.PLAIN).filter(new TermQuery(new Term("b", "sport"))), "boot"));
  }

  @Test
  void stemsAndStopWordsAreCorrectedAsWords() throws IOException {
    Analyzer english = new EnglishAnalyzer();
    SmallIndex index =
        SmallIndex.of(
            english, List.of("lord of the rings", "ten rings", "walking socks", "battery charger"));
    assertEquals("lord of the rings", meant(index, on(english), "lord of teh rings"));
    assertEquals("walking socks", meant(index, on(english), "walkign socks"));
    assertEquals("battery charger", meant(index, on(english), "batery charger"));
  }

  @Test
  void anUnfinishedWordIsCorrectedToAPrefix() throws IOException {
    SmallIndex index = SmallIndex.of("brass telescope", "brass hook");
    assertEquals(
        "brass telesc", meant(index, on(SmallIndex.PLAIN).prefix(Prefix.LAST), "brass telsec"));
    assertEquals("brass tel", meant(index, on(SmallIndex.PLAIN).prefix(Prefix.LAST), "brsas tel"));
  }

  @Test
  void aLastWordThatStartsNothingIsReadAsAFinishedOne() throws IOException {
    SmallIndex index = SmallIndex.of("psychiatrist", "brass hook");
    EtfsrMatch match = on(SmallIndex.PLAIN).model(Model.builtIn("en"));
    assertEquals("psychiatrist", meant(index, match.prefix(Prefix.LAST), "sykiatrist"));
  }

  @Test
  void aTextWithoutWordsFindsNothing() throws IOException {
    SmallIndex index = SmallIndex.of("brass");
    assertEquals(
        "[]",
        hits(index, on(SmallIndex.PLAIN).wrap(" ?! ", text -> allWords(SmallIndex.PLAIN, text))));
  }
}
