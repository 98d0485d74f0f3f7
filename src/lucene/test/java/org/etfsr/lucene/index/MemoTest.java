package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.edit.ErrorModel;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.IndexTestCase;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.model.Model;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.StepLimitException;

public class MemoTest extends IndexTestCase {
  private static final List<String> TITLES =
      List.of(
          "brass door handle",
          "glass doors",
          "door mat",
          "garden hose",
          "house paint",
          "painted horse",
          "cafe table",
          "café tables",
          "phone cable",
          "fone case");
  private static final List<String> TEXTS =
      List.of(
          "bras dor", "glas door", "hose", "hous paints", "cafe tabel", "fone", "door ", "pain");

  private final Analyzer analyzer = new StandardAnalyzer();
  private final AtomicLong reserved = new AtomicLong();
  private long room = Long.MAX_VALUE;
  private int refusals;
  private final MemoryBudget budget =
      new MemoryBudget() {
        @Override
        public boolean tryReserve(long bytes) {
          boolean fits = reserved.get() + bytes <= room;
          reserved.addAndGet(fits ? bytes : 0);
          refusals += fits ? 0 : 1;
          return fits;
        }

        @Override
        public void release(long bytes) {
          reserved.addAndGet(-bytes);
        }
      };

  private record Numbered(int number) implements Memo.Key<Integer> {
    @Override
    public int length() {
      return 0;
    }
  }

  private List<Object> answers(IndexSearcher searcher, AutomatonCache used) throws IOException {
    Model english = Model.builtIn("en");
    Supplier<EtfsrMatch> match = () -> new EtfsrMatch().field(FIELD, 1, analyzer).cache(used);
    List<Object> answers = new ArrayList<>();
    for (String text : TEXTS) {
      for (EtfsrMatch it :
          List.of(
              match.get(),
              match.get().model(english),
              match.get().model(english).morphology(true),
              match.get().model(Model.builtIn("latin")),
              match.get().transpositions(false),
              match.get().prefixLength(2),
              match.get().type(MatchType.BOOL_PREFIX))) {
        answers.add(text + Arrays.toString(searcher.search(it.query(text), 20).scoreDocs));
      }
      answers.add(
          PhraseSuggester.builder().cache(used).build(FIELD, analyzer).suggest(searcher, text));
      answers.add(
          CompletionSuggester.builder()
              .errorModel(english.errorModel())
              .cache(used)
              .build(FIELD, analyzer)
              .suggest(searcher, text));
    }
    return answers;
  }

  public void testAnswersAreAlikeColdAndWarmAndAfterChanges() throws IOException {
    IndexWriter writer = writer();
    add(writer, TITLES);
    for (String gone : List.of("none", "hose", "doors")) {
      writer.deleteDocuments(new Term(FIELD, gone));
      add(writer, List.of("painting " + gone + "s"));
      IndexSearcher searcher = searcher(writer);
      cache.warm(searcher.getIndexReader(), FIELD);
      List<Object> direct = answers(searcher, AutomatonCache.none());
      long before = cache.stats().bytes();
      assertEquals(direct, answers(searcher, cache));
      assertTrue(cache.stats().bytes() > before);
      assertEquals(direct, answers(searcher, cache));
    }
  }

  public void testWordsAreCountedAlikeByDocumentAndByPostings() throws IOException {
    IndexWriter writer = writer();
    for (int i = 0; i < 600; i++) {
      add(writer, List.of("all w" + random().nextInt(3) + " w" + random().nextInt(200)));
    }
    writer.deleteDocuments(new Term(FIELD, "w7"));
    IndexSearcher searcher = searcher(writer);
    cache.warm(searcher.getIndexReader(), FIELD);
    long before = cache.stats().bytes();
    ContextDocs kept = open(searcher, null, TypoPolicy.DEFAULT).context(List.of("all"), 512);
    ContextDocs read =
        new TermVocabulary(
                searcher.getIndexReader(),
                Map.of(FIELD, 1f),
                IndexAccess.of(AutomatonCache.none(), null),
                TypoPolicy.DEFAULT,
                true)
            .context(List.of("all"), 512);
    for (int word = 210; word >= 0; word--) {
      assertEquals(read.holding("w" + word), kept.holding("w" + word));
    }
    assertTrue(kept.holding("w0") > 128);
    assertTrue(cache.stats().bytes() > before);
  }

  private TermVocabulary open(IndexSearcher searcher, Query filter, TypoPolicy policy)
      throws IOException {
    return new TermVocabulary(
        searcher.getIndexReader(), Map.of(FIELD, 1f), IndexAccess.of(cache, filter), policy, true);
  }

  public void testAFilterHidesWhatOthersHaveFound() throws IOException {
    IndexSearcher searcher = index(TITLES);
    cache.warm(searcher.getIndexReader(), FIELD);
    Query garden = new TermQuery(new Term(FIELD, "garden"));
    for (Query filter : Arrays.asList(garden, null, garden)) {
      assertEquals(
          filter == null ? List.of("horse", "hose", "house") : List.of("hose"),
          open(searcher, filter, TypoPolicy.DEFAULT).near("hose", 1, false, false).stream()
              .map(Candidate::word)
              .toList());
    }
  }

  public void testKnownWalksCostTheSameSteps() throws IOException {
    IndexSearcher searcher = index(TITLES);
    cache.warm(searcher.getIndexReader(), FIELD);
    TypoPolicy english = TypoPolicy.DEFAULT.with(it -> it.withErrorModel(ErrorModel.builtIn("en")));
    List<List<Long>> spent = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      TermVocabulary live = open(searcher, null, english);
      live.near("hose", 1, false, true);
      live.frequent("pai", 1);
      FormSearch.add(
          List.of(),
          live.search(FIELD),
          english.needle("paintd", 1, false, false),
          FormSource.of(Model.builtIn("en")));
      spent.add(List.of(live.steps().spent(), live.steps().spentOnWords()));
    }
    assertEquals(spent.getFirst(), spent.getLast());
    TermVocabulary poor = open(searcher, null, english.with(it -> it.withMaxSteps(20)));
    expectThrows(StepLimitException.class, () -> poor.near("hose", 1, false, true));
  }

  public void testPollsReportTheSameHoweverStepsAreGrouped() {
    long[] reported = new long[2];
    StepBudget[] steps = new StepBudget[2];
    steps[0] = new StepBudget(1 << 20, () -> reported[0] = steps[0].spentInWholePolls());
    steps[1] = new StepBudget(1 << 20, () -> reported[1] = steps[1].spentInWholePolls());
    for (int walk = 0; walk < 40; walk++) {
      int length = 1000 + random().nextInt(20_000);
      for (int i = 0; i < length; i++) {
        steps[0].take(1);
      }
      steps[1].repeat(length, 0);
      assertEquals(reported[0], reported[1]);
    }
    assertTrue(reported[0] > 0);
  }

  public void testMemoryIsChargedAndGivesWayToACompile() throws IOException {
    AutomatonCache charged = new AutomatonCache(Runnable::run, budget);
    IndexWriter writer = writer();
    add(writer, TITLES);
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      charged.warm(reader, FIELD);
      long automaton = reserved.get();
      answers(new IndexSearcher(reader), charged);
      assertTrue(reserved.get() > automaton);
      assertEquals(reserved.get(), charged.stats().bytes());
      room = reserved.get();
      charged.warm(index(TITLES).getIndexReader(), FIELD);
      assertTrue(charged.stats().refusals() > 0);
      assertTrue(reserved.get() < room);
      charged.close();
    }
    assertEquals(0, reserved.get());
  }

  public void testKeepsWhatIsUsedWithinItsLimit() {
    Memo memo = new Memo(budget, 50_000);
    for (int i = 0; i < 5000; i++) {
      memo.put(new Numbered(i), i, 100);
      assertEquals(Integer.valueOf(0), memo.get(new Numbered(0)));
      assertTrue(reserved.get() <= 50_000);
    }
    assertNull(memo.get(new Numbered(1)));
    memo.close();
    memo.put(new Numbered(1), 1, 100);
    assertNull(memo.get(new Numbered(1)));
    assertEquals(0, reserved.get());
  }

  public void testMakesDoWithWhatAFullBudgetGranted() {
    room = 20_000;
    Memo memo = new Memo(budget, 1 << 20);
    int kept = 0;
    for (int i = 0; i < 5000; i++) {
      memo.put(new Numbered(i), i, 100);
      kept += memo.get(new Numbered(i)) == null ? 0 : 1;
    }
    assertTrue(kept > 4500);
    assertEquals(1, refusals);
  }
}
