package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.correct.IndexCounts.Pair;
import org.etfsr.correct.IndexCounts.PairCount;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.Compat;
import org.etfsr.lucene.IndexTestCase;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.request.RequestLimits;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.model.Model;

public class PairTableTest extends IndexTestCase {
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

  private final MemoryBudget budget =
      new MemoryBudget() {
        @Override
        public boolean tryReserve(long bytes) {
          boolean fits = reserved.get() + bytes <= room;
          reserved.addAndGet(fits ? bytes : 0);

          return fits;
        }

        @Override
        public void release(long bytes) {
          reserved.addAndGet(-bytes);
        }
      };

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

  public void testAnswersAreAlikeWithAndWithoutTablesAndAfterChanges() throws IOException {
    IndexWriter writer = writer();
    add(writer, TITLES);
    for (String gone : List.of("none", "hose", "doors")) {
      writer.deleteDocuments(new Term(FIELD, gone));
      add(writer, List.of("painting " + gone + "s"));
      IndexSearcher searcher = searcher(writer);
      cache.warm(searcher.getIndexReader(), FIELD);
      assertEquals(answers(searcher, AutomatonCache.none()), answers(searcher, cache));
    }
  }

  /** Counts by the definition, on the words of each text. */
  private static PairCount expected(List<String> texts, Pair pair) {
    int near = 0;
    int placed = 0;
    for (String text : texts) {
      List<String> words = List.of(text.split(" "));
      Set<Integer> offsets = new HashSet<>();
      for (int i = 0; i < words.size(); i++) {
        for (int j = 0; j < words.size(); j++) {
          if (i != j
              && Math.abs(j - i) <= Pair.WINDOW
              && words.get(i).equals(pair.first())
              && words.get(j).equals(pair.second())) {
            offsets.add(j - i);
          }
        }
      }
      near += offsets.isEmpty() ? 0 : 1;
      placed += offsets.contains(pair.distance()) ? 1 : 0;
    }
    return new PairCount(near, pair.distance() > Pair.MAX_DISTANCE ? near : placed);
  }

  private static String word() {
    return "w" + random().nextInt(1 + random().nextInt(40));
  }

  public void testTablesAndPostingsCountByTheDefinition() throws IOException {
    List<String> texts =
        Stream.generate(
                () ->
                    Stream.generate(PairTableTest::word)
                        .limit(1 + random().nextInt(30))
                        .collect(Collectors.joining(" ")))
            .limit(1500)
            .toList();
    IndexReader reader = index(texts).getIndexReader();
    cache.warm(reader, FIELD);
    Set<Boolean> capped = new HashSet<>();
    for (AutomatonCache used : List.of(cache, AutomatonCache.none())) {
      PairCounts counts =
          new PairCounts(new FieldSearch(reader, FIELD, used, 1 << 20), reader, used);
      for (int i = 0; i < 200; i++) {
        Pair pair = new Pair(word(), word(), 1 + random().nextInt(3));
        PairCount count = counts.count(pair.first(), pair.second(), pair.distance());
        assertEquals(pair.toString(), expected(texts, pair), count);
        capped.add(count.near() == PairCount.CAP);
      }
    }
    assertEquals(Set.of(true, false), capped);
  }

  public void testHiddenDocumentsMakeNoPair() throws IOException {
    IndexReader reader =
        index(List.of("brass door secret", "brass hook", "glass door")).getIndexReader();
    cache.warm(reader, FIELD);
    Query open =
        new BooleanQuery.Builder()
            .add(Compat.matchAll(), Occur.FILTER)
            .add(new TermQuery(new Term(FIELD, "secret")), Occur.MUST_NOT)
            .build();
    IndexReader shown = FilteredDocuments.showing(open, reader, null, RequestLimits.NONE);
    FieldSearch search = new FieldSearch(reader, FIELD, cache, 1 << 20);
    assertEquals(
        new PairCount(1, 1), new PairCounts(search, reader, cache).count("brass", "door", 1));
    assertEquals(PairCount.NONE, new PairCounts(search, shown, cache).count("brass", "door", 1));
  }

  public void testMemoryIsChargedAndGivesWayToACompile() throws IOException {
    AutomatonCache charged = new AutomatonCache(Runnable::run, budget);
    IndexWriter writer = writer();
    add(writer, TITLES);
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      charged.warm(reader, FIELD);

      assertEquals(reserved.get(), charged.stats().bytes());
      room = reserved.get();
      // It has one segment, so that no later one takes the room that is given up.
      IndexWriter second = writer();
      add(second, TITLES);
      charged.warm(searcher(second).getIndexReader(), FIELD);
      assertTrue(charged.stats().refusals() > 0);
      assertTrue(reserved.get() < room);
      charged.close();
    }
    assertEquals(0, reserved.get());
  }
}
