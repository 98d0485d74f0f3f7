package org.etfsr.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.tests.index.RandomIndexWriter;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.etfsr.Oracle;
import org.etfsr.RandomWords;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.query.RunAutomata;
import org.etfsr.walk.Match;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.WalkOptions;

/** Both paths against the oracle and stock, with random codecs, segments and deletions. */
public class RandomIndexTest extends IndexTestCase {
  private static final int ALL = 1000;

  private RandomWords list;
  private IndexSearcher searcher;

  private void newIndex(int words, int docs, boolean binaryTerms, boolean deletions)
      throws IOException {
    Random random = new Random(random().nextLong());
    list = new RandomWords(random, words);
    FieldType type = new FieldType(StringField.TYPE_NOT_STORED);
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    type.setOmitNorms(false);
    try (RandomIndexWriter writer = new RandomIndexWriter(random(), closing(newDirectory()))) {
      for (int id = 0; id < docs; id++) {
        Document document = new Document();
        document.add(new StringField("id", "" + id, Field.Store.NO));
        for (int i = random.nextInt(4); i > 0; i--) {
          BytesRef term = new BytesRef(list.words().get(random.nextInt(1 + random.nextInt(words))));
          if (binaryTerms && term.length > 0 && random.nextInt(5) == 0) {
            term.bytes[random.nextInt(term.length)] = (byte) (0xF8 + random.nextInt(8));
          }
          document.add(new Field(FIELD, term, type));
          document.add(new SortedSetDocValuesField(FIELD, term));
        }
        writer.addDocument(document);
        if (deletions && random.nextInt(10) == 0) {
          writer.deleteDocuments(new Term("id", "" + random.nextInt(docs)));
        }
      }
      searcher = newSearcher(closing(writer.getReader()));
    }
    cache.warm(searcher.getIndexReader(), FIELD);
  }

  private EtfsrFuzzyQuery.Builder query(String input, WalkOptions options) {
    return fuzzy(input, options.fuzziness().editsFor(input))
        .transpositions(options.transpositions())
        .prefixLength(options.prefixLength())
        .prefix(options.prefix())
        .maxExpansions(options.limit());
  }

  public void testBothPathsListWhatTheOracleLists() throws IOException {
    for (int round = 0; round < 15; round++) {
      newIndex(150, 200, true, true);
      IndexReader reader = searcher.getIndexReader();
      for (int i = 0; i < 40; i++) {
        String input = list.input();
        WalkOptions options =
            list.options(input.isEmpty() ? 0 : Fuzziness.MAX_EDITS).withRelax(false);
        List<TermMatch> expected = new ArrayList<>();
        for (Match match : Oracle.find(list.words(), input, options.withLimit(ALL))) {
          int docFreq = reader.docFreq(new Term(FIELD, match.word()));
          expected.add(new TermMatch(match.word(), match.edits(), docFreq));
        }
        expected.removeIf(match -> match.docFreq() == 0);
        expected.sort(
            Comparator.comparingInt(TermMatch::edits)
                .thenComparingInt(match -> -match.docFreq())
                .thenComparing(TermMatch::term, Oracle.CODE_POINT_ORDER));
        for (AutomatonCache path : List.of(AutomatonCache.none(), cache)) {
          assertEquals(
              input + " " + options,
              expected.stream().limit(options.limit()).toList(),
              query(input, options).cache(path).build().matchingTerms(reader));
        }
      }
    }
  }

  public void testFindsAndScoresAsStock() throws IOException {
    List<MultiTermQuery.RewriteMethod> methods =
        List.of(
            MultiTermQuery.CONSTANT_SCORE_REWRITE,
            MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE,
            MultiTermQuery.DOC_VALUES_REWRITE,
            new MultiTermQuery.TopTermsBlendedFreqScoringRewrite(ALL),
            new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(ALL));
    for (int round = 0; round < 6; round++) {
      newIndex(100, 150, false, true);
      for (int i = 0; i < 15; i++) {
        String input = list.input();
        WalkOptions options = list.options(2).withPrefix(false).withLimit(ALL);
        MultiTermQuery.RewriteMethod method = methods.get(random().nextInt(methods.size()));
        EtfsrFuzzyQuery ours = query(input, options).build();
        Query stock =
            new FuzzyQuery(
                ours.getTerm(),
                ours.getMaxEdits(),
                options.prefixLength(),
                ALL,
                options.transpositions(),
                method);
        assertEquals(stock.toString(), docs(stock), docs(ours));
        Query rewriting = query(input, options).rewriteMethod(method).build();
        CheckHits.checkEqual(stock, hits(stock), hits(rewriting));
      }
    }
  }

  public void testScorersKeepLucenesContracts() throws IOException {
    // QueryUtils expects a scorer to return no document that the search does not collect.
    newIndex(40, 2000, false, false);
    for (Scoring scoring : Scoring.values()) {
      for (int i = 0; i < 2; i++) {
        Query query = query(list.input(), list.options(4)).scoring(scoring).build();
        // QueryUtils also rewrites on single segments, where the limit would keep other terms.
        QueryUtils.check(random(), searcher.rewrite(query), searcher);
        CheckHits.checkTopScores(random(), query, searcher);
        for (BooleanClause.Occur occur :
            List.of(BooleanClause.Occur.MUST, BooleanClause.Occur.SHOULD)) {
          Query other = fuzzy(list.input(), 3).scoring(scoring).build();
          CheckHits.checkTopScores(
              random(),
              new BooleanQuery.Builder().add(query, occur).add(other, occur).build(),
              searcher);
        }
      }
    }
  }

  public void testVisitorsAutomatonAcceptsTheMatches() {
    for (int round = 0; round < 100; round++) {
      list = new RandomWords(new Random(random().nextLong()), 50);
      String input = list.input();
      WalkOptions options = list.options(3);
      SearchInput needle = new SearchInput(input, options);
      if (RunAutomata.isAffordable(needle)) {
        ByteRunAutomaton automaton = RunAutomata.of(needle);
        for (String word : list.words()) {
          BytesRef bytes = new BytesRef(word);
          assertEquals(
              input + " " + word + " " + options,
              Oracle.distance(input, word, options) <= needle.maxEdits(),
              automaton.run(bytes.bytes, 0, bytes.length));
        }
      }
    }
  }

  private ScoreDoc[] hits(Query query) throws IOException {
    return searcher.search(query, ALL).scoreDocs;
  }

  private Set<Integer> docs(Query query) throws IOException {
    return new TreeSet<>(Arrays.stream(hits(query)).map(hit -> hit.doc).toList());
  }
}
