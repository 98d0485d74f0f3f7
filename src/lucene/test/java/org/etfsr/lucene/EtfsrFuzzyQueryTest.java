package org.etfsr.lucene;

import static java.util.Collections.nCopies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.tests.search.QueryUtils;
import org.etfsr.walk.StepLimitException;

public class EtfsrFuzzyQueryTest extends IndexTestCase {
  public void testCloserTermWinsAcrossShards() throws IOException {
    IndexSearcher common = index(nCopies(20, "marlow and a long text that lowers its score"));
    IndexSearcher rare = index(concat(List.of("barlow barlow"), nCopies(19, "other")));
    Query query = fuzzy("marlow", 1).build();
    ScoreDoc[] exact = common.search(query, 20).scoreDocs;
    assertTrue(exact[19].score > rare.search(query, 1).scoreDocs[0].score);
  }

  public void testWordEarnsOnlyItsBestTerm() throws IOException {
    IndexSearcher searcher = index(List.of("warden harden", "garden"));
    for (Scoring scoring : Scoring.values()) {
      Query query = fuzzy("garden", 1).scoring(scoring).build();
      assertEquals(List.of("garden", "warden harden"), search(searcher, query));
    }
  }

  public void testRelevanceScoresAnExactMatchAsTermQuery() throws IOException {
    IndexSearcher searcher = index(concat(List.of("mild weather"), nCopies(30, "milk")));
    assertEquals(
        searcher.explain(new TermQuery(new Term(FIELD, "mild")), 0).getValue(),
        searcher.explain(fuzzy("mild", 1).scoring(Scoring.RELEVANCE).build(), 0).getValue());
  }

  public void testExpansionTiesGoByFrequency() throws IOException {
    IndexSearcher searcher = index(concat(List.of("blast", "plait"), nCopies(100, "plant")));
    assertEquals(
        List.of(new TermMatch("plant", 1, 100), new TermMatch("blast", 1, 1)),
        fuzzy("plast", 1).maxExpansions(2).build().matchingTerms(searcher.getIndexReader()));
  }

  public void testThreeEdits() throws IOException {
    IndexSearcher searcher = index(List.of("necessary"));
    assertEquals(0, searcher.count(fuzzy("nesesarry", 2).build()));
    Query query = fuzzy("nesesarry", 3).build();
    assertTrue(searcher.explain(query, 0).toString().contains("[necessary] at 3 edits"));
    assertTrue(searcher.rewrite(query).toString().contains("compiled 1 of 1 segments"));
  }

  public void testPrefixAsLongAsTheTerm() throws IOException {
    Query query = fuzzy("cart", 1).prefixLength(4).build();
    assertEquals(List.of("carts"), search(index(List.of("carts", "dart")), query));
  }

  public void testRelaxingPassesOverDeletedTerms() throws IOException {
    IndexWriter writer = writer();
    add(writer, List.of("velvet", "velvit", "valvat"));
    writer.flush();
    add(writer, List.of("valvot"));
    writer.deleteDocuments(new Term(FIELD, "velvit"));
    IndexSearcher searcher = searcher(writer);
    EtfsrFuzzyQuery.Builder query = fuzzy("velvit", 3).relax(true);
    assertEquals(List.of("velvet"), search(searcher, query.build()));
    query.rewriteMethod(MultiTermQuery.CONSTANT_SCORE_REWRITE);
    assertEquals(List.of("velvet"), search(searcher, query.build()));
  }

  public void testWordIsOneClause() throws IOException {
    IndexSearcher searcher = index(numbers(2000));
    BooleanQuery.Builder words = new BooleanQuery.Builder();
    for (int i = 0; i < 30; i++) {
      words.add(fuzzy("" + (100_000 + i), 3).build(), BooleanClause.Occur.SHOULD);
    }
    assertTrue(30 * 50 > IndexSearcher.getMaxClauseCount());
    assertEquals(10, searcher.search(words.build(), 10).scoreDocs.length);
  }

  public void testStockRewriteOfMoreTermsThanAreListed() throws IOException {
    Query query =
        fuzzy("1", 0).prefix(true).rewriteMethod(MultiTermQuery.CONSTANT_SCORE_REWRITE).build();
    assertEquals(17_000, index(numbers(17_000)).count(query));
  }

  public void testSkipsDocumentsThatCannotCompete() throws IOException {
    IndexSearcher searcher = index(concat(nCopies(10, "plant"), nCopies(20_000, "plank")));
    TopDocs top = searcher.search(fuzzy("plant", 1).build(), new TopScoreDocCollectorManager(5, 5));
    assertTrue(top.totalHits.toString(), Compat.valueOf(top.totalHits) < 2_000);
  }

  public void testMatchesGivesTheOffsetsOfEachTerm() throws IOException {
    IndexSearcher searcher = index(List.of("old lantern and lanterns"));
    Query query = searcher.rewrite(fuzzy("lantren", 2).build());
    MatchesIterator matches =
        searcher
            .createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1)
            .matches(searcher.getLeafContexts().getFirst(), 0)
            .getMatches(FIELD);
    List<Integer> positions = new ArrayList<>();
    while (matches.next()) {
      positions.add(matches.startPosition());
    }
    assertEquals(List.of(1, 3), positions);
  }

  public void testRewrittenQueryRunsOnAnotherReader() throws IOException {
    Query rewritten = index(List.of("cart", "dart")).rewrite(fuzzy("cart", 1).build());
    assertEquals(List.of("dart"), search(index(List.of("other", "dart")), rewritten));
  }

  public void testStepLimitAndTimeoutStopBothPaths() throws IOException {
    IndexSearcher searcher = index(numbers(20_000));
    DirectoryReader reader = (DirectoryReader) searcher.getIndexReader();
    cache.warm(reader, FIELD);
    for (AutomatonCache path : List.of(AutomatonCache.none(), cache)) {
      EtfsrFuzzyQuery.Builder query = fuzzy("1xxxxx", 5).cache(path);
      AtomicInteger polls = new AtomicInteger();
      DirectoryReader exitable =
          ExitableDirectoryReader.wrap(reader, () -> polls.incrementAndGet() > 1);
      expectThrows(
          ExitableDirectoryReader.ExitingReaderException.class,
          () -> query.build().matchingTerms(exitable));
      expectThrows(StepLimitException.class, () -> searcher.count(query.maxSteps(100).build()));
    }
  }

  public void testEveryOptionCountsInEquality() {
    List<EtfsrFuzzyQuery.Builder> builders =
        List.of(
            fuzzy("a", 1),
            fuzzy("b", 1),
            fuzzy("a", 2),
            fuzzy("a", 1).prefixLength(1),
            fuzzy("a", 1).maxExpansions(1),
            fuzzy("a", 1).transpositions(false),
            fuzzy("a", 1).prefix(true),
            fuzzy("a", 1).relax(true),
            fuzzy("a", 1).maxSteps(1),
            fuzzy("a", 1).scoring(Scoring.RELEVANCE),
            fuzzy("a", 1).rewriteMethod(MultiTermQuery.CONSTANT_SCORE_REWRITE),
            fuzzy("a", 1).rewriteMethod(MultiTermQuery.SCORING_BOOLEAN_REWRITE));
    for (EtfsrFuzzyQuery.Builder one : builders) {
      QueryUtils.checkEqual(one.build(), one.cache(AutomatonCache.none()).build());
      for (EtfsrFuzzyQuery.Builder other : builders) {
        assertEquals(one == other, one.build().equals(other.build()));
      }
    }
  }

  private static List<String> numbers(int count) {
    return IntStream.range(100_000, 100_000 + count).mapToObj(Integer::toString).toList();
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
