package org.etfsr.lucene;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.queries.spans.SpanMultiTermQueryWrapper;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCachingPolicy;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.SharedCounts;

/** Users who see different documents share one query cache, as under document-level security. */
public class SharedQueryCacheTest extends IndexTestCase {
  private static final String STEMS = "stems";
  private static final int USERS = 3;
  private static final QueryCachingPolicy ALWAYS =
      new QueryCachingPolicy() {
        @Override
        public void onUse(Query query) {}

        @Override
        public boolean shouldCache(Query query) {
          return true;
        }
      };

  private final Analyzer plain = new StandardAnalyzer();
  private final Analyzer english = new EnglishAnalyzer();
  private final List<String> texts = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();

  /** Shows one user's documents. It shares the segment's key, and has none of its own. */
  private final class Restricted extends FilterLeafReader {
    private final FixedBitSet visible;

    Restricted(LeafReaderContext leaf, int user) {
      super(leaf.reader());
      visible = new FixedBitSet(in.maxDoc());
      IntStream.range(0, in.maxDoc())
          .filter(doc -> owners.get(leaf.docBase + doc) == user)
          .forEach(visible::set);
    }

    @Override
    public Bits getLiveDocs() {
      return visible;
    }

    @Override
    public int numDocs() {
      return visible.cardinality();
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return null;
    }

    @Override
    protected void doClose() {
      // The segment belongs to the unrestricted reader.
    }
  }

  private static String words(int most) {
    return IntStream.rangeClosed(0, random().nextInt(most))
        .mapToObj(
            i ->
                TestUtil.randomSimpleStringRange(random(), 'b', 'd', 3)
                    + (random().nextBoolean() ? "b" : "bs"))
        .collect(Collectors.joining(" "));
  }

  private List<IndexReader> readersByUser() throws IOException {
    Analyzer analyzer = new PerFieldAnalyzerWrapper(plain, Map.of(STEMS, english));
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer).setMergePolicy(NoMergePolicy.INSTANCE);
    IndexWriter writer = closing(new IndexWriter(closing(newDirectory()), config));
    for (int doc = 0; doc < 90; doc++) {
      texts.add(words(3));
      owners.add(random().nextInt(USERS));
      writer.addDocument(
          List.of(
              new TextField(FIELD, texts.getLast(), Field.Store.NO),
              new TextField(STEMS, texts.getLast(), Field.Store.NO)));
      if (doc % 15 == 0) {
        writer.flush();
      }
    }
    List<LeafReaderContext> leaves = searcher(writer).getLeafContexts();
    List<IndexReader> readers = new ArrayList<>();
    for (int user = 0; user < USERS; user++) {
      int who = user;
      readers.add(
          closing(
              new MultiReader(
                  leaves.stream()
                      .map(leaf -> new Restricted(leaf, who))
                      .toArray(IndexReader[]::new))));
    }
    return readers;
  }

  /** Each user builds the same request on their own reader. */
  private Function<IndexReader, Query> randomRequest() {
    Fuzziness edits = Fuzziness.of(random().nextInt(3));
    int limit = 1 + random().nextInt(8);
    if (random().nextInt(3) == 0) {
      EtfsrFuzzyQuery.Builder fuzzy =
          fuzzy(words(1), 0)
              .fuzziness(edits)
              .maxExpansions(limit)
              .relax(random().nextBoolean())
              .rewriteMethod(
                  random().nextBoolean() ? null : MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE);
      boolean span = random().nextBoolean();
      return reader -> {
        EtfsrFuzzyQuery query = fuzzy.onShard(new VisitedReader(reader), SharedCounts.NONE).build();
        return span ? spanOf(query) : query;
      };
    }
    EtfsrMatch match =
        switch (random().nextInt(3)) {
          case 0 -> new EtfsrMatch().field(FIELD, 1, plain);
          case 1 -> new EtfsrMatch().field(STEMS, 1, english);
          default -> new EtfsrMatch().field(STEMS, 1, english, FIELD, plain);
        };
    match.cache(cache).fuzziness(edits).maxExpansions(limit);
    match.type(RandomPicks.randomFrom(random(), MatchType.values()));
    match.minimumShouldMatch(random().nextBoolean() ? words -> 1 : words -> words);
    String text = words(2);
    return reader -> match.onShard(new VisitedReader(reader), SharedCounts.NONE, null).query(text);
  }

  private static Query spanOf(EtfsrFuzzyQuery query) {
    SpanMultiTermQueryWrapper<EtfsrFuzzyQuery> span = new SpanMultiTermQueryWrapper<>(query);
    span.setRewriteMethod(SpanMultiTermQueryWrapper.SCORING_SPAN_QUERY_REWRITE);
    return span;
  }

  private static List<Integer> hits(
      IndexReader reader, LRUQueryCache shared, Query query, Occur occur) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(shared);
    searcher.setQueryCachingPolicy(ALWAYS);
    Query filtered =
        new BooleanQuery.Builder()
            .add(new MatchAllDocsQuery(), Occur.MUST)
            .add(query, occur)
            .build();
    TopDocs top = searcher.search(filtered, reader.maxDoc());
    return Arrays.stream(top.scoreDocs).map(hit -> hit.doc).toList();
  }

  public void testTheCacheChangesNobodysHits() throws IOException {
    List<IndexReader> readers = readersByUser();
    LRUQueryCache shared =
        new LRUQueryCache(100_000, Long.MAX_VALUE, leaf -> true, Float.POSITIVE_INFINITY);
    for (int i = 0; i < 400; i++) {
      Function<IndexReader, Query> request = randomRequest();
      Occur occur = random().nextBoolean() ? Occur.FILTER : Occur.MUST_NOT;
      Collections.shuffle(readers, random());
      for (IndexReader reader : readers) {
        Query query = request.apply(reader);
        assertEquals(
            query.toString(), hits(reader, null, query, occur), hits(reader, shared, query, occur));
      }
    }
    assertTrue(shared.getHitCount() > 100);
  }

  public void testNoQueryNamesAHiddenWord() throws IOException {
    List<IndexReader> readers = readersByUser();
    for (int user = 0; user < USERS; user++) {
      int who = user;
      Set<String> hidden = new HashSet<>(List.of(String.join(" ", texts).split(" ")));
      IntStream.range(0, texts.size())
          .filter(doc -> owners.get(doc) == who)
          .forEach(doc -> hidden.removeAll(List.of(texts.get(doc).split(" "))));
      assertFalse(hidden.isEmpty());
      IndexSearcher searcher = new IndexSearcher(readers.get(user));
      VisitedReader visited = new VisitedReader(readers.get(user));
      for (Query query :
          List.of(
              fuzzy("x", 6).build(),
              fuzzy("x", 6).rewriteMethod(MultiTermQuery.SCORING_BOOLEAN_REWRITE).build(),
              spanOf(fuzzy("x", 6).onShard(visited, SharedCounts.NONE).build()),
              new EtfsrMatch()
                  .field(FIELD, 1, plain)
                  .cache(cache)
                  .fuzziness(Fuzziness.of(6))
                  .query("x y"))) {
        String shown = searcher.rewrite(query).toString();
        assertTrue(shown, Collections.disjoint(hidden, List.of(shown.split("\\W+"))));
      }
    }
  }
}
