package org.etfsr.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.tests.search.CheckHits;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.match.Prefix;
import org.etfsr.lucene.match.Syntax;
import org.etfsr.lucene.match.Typos;
import org.etfsr.lucene.query.DiscreetQuery;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.SharedCounts;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.IndexSuggester;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.lucene.suggest.SuggestEntry;
import org.etfsr.lucene.suggest.TermSuggester;
import org.etfsr.model.Model;

/** No suggestion or explanation names a term that a role of OpenSearch's security plugin hides. */
public class HiddenTermsTest extends IndexTestCase {
  private static final String HIDDEN_FIELD = "notes";
  private static final Term ROLE = new Term("group", "shown");
  private static final Analyzer ANALYZER = new StandardAnalyzer();

  private static final List<String> SHOWN =
      List.of("old brass lantern", "brass lantern", "brass lamp", "lantern of brass", "two mice");
  private static final List<String> HIDDEN =
      List.of("brass lanterq", "brasq lanterq", "brass lantern", "brasslantern", "one mouse");
  private static final Pattern SECRET = Pattern.compile("lanterq|brasq|lanterx|brasslantern|mouse");
  private static final List<String> TYPED =
      List.of("lanterm", "brasz lanterm", "brass lantern", "brass lant", "brass ", "mouze");

  /** Every document, with a field that the role hides. Compiled or not, at random. */
  private DirectoryReader whole;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    whole = open(HIDDEN);
    if (random().nextBoolean()) {
      compile();
    }
  }

  private void compile() throws IOException {
    cache.warm(whole, FIELD);
    cache.warm(whole, HIDDEN_FIELD);
  }

  private DirectoryReader open(List<String> hidden) throws IOException {
    List<List<Field>> documents = new ArrayList<>();
    SHOWN.forEach(text -> documents.add(document(text, ROLE.text())));
    for (int copy = 0; copy < 3; copy++) {
      hidden.forEach(text -> documents.add(document(text, "hidden")));
    }
    Collections.shuffle(documents, random());
    IndexWriter writer = writer();
    for (List<Field> document : documents) {
      writer.addDocument(document);
      if (random().nextInt(8) == 0) {
        writer.flush();
      }
    }
    return closing(DirectoryReader.open(writer));
  }

  private static List<Field> document(String text, String group) {
    return List.of(
        new TextField(FIELD, text, Field.Store.YES),
        new TextField(HIDDEN_FIELD, "brass lanterx", Field.Store.NO),
        new StringField(ROLE.field(), group, Field.Store.NO));
  }

  /** As for suggesters, {@code _explain} and {@code _validate}. */
  private IndexSearcher restricted() throws IOException {
    return new IndexSearcher(new RoleReader(whole, HIDDEN_FIELD, ROLE));
  }

  /** As for a search. */
  private IndexSearcher unrestricted() throws IOException {
    return new IndexSearcher(new RoleReader(whole, HIDDEN_FIELD, null));
  }

  private List<Query> queries(IndexReader reader) {
    List<Query> queries = new ArrayList<>();
    for (String text : TYPED) {
      for (MatchType type : MatchType.values()) {
        queries.add(match(reader).type(type).query(text));
      }
      queries.add(match(reader).prefix(Prefix.ALL).minimumShouldMatch(all -> all).query(text));
      queries.add(match(reader).typos(Typos.FALLBACK).query(text));
      queries.add(match(reader).syntax(Syntax.SIMPLE).query("old -\"" + text + "\""));
      queries.add(match(reader).model(Model.builtIn("en")).morphology(true).query(text));
    }
    queries.add(fuzzy("lanterm", 2).build());
    queries.add(fuzzy("lant", 0).prefix(true).build());
    queries.add(new ConstantScoreQuery(fuzzy("lanterm", 2).build()));
    for (MultiTermQuery.RewriteMethod method :
        List.of(
            MultiTermQuery.SCORING_BOOLEAN_REWRITE,
            MultiTermQuery.CONSTANT_SCORE_BOOLEAN_REWRITE,
            new MultiTermQuery.TopTermsBlendedFreqScoringRewrite(5))) {
      queries.add(fuzzy("lanterm", 2).rewriteMethod(method).build());
    }
    return queries;
  }

  private EtfsrMatch match(IndexReader reader) {
    return new EtfsrMatch()
        .cache(cache)
        .onShard(new VisitedReader(reader), SharedCounts.NONE, null)
        .field(FIELD, 1, ANALYZER)
        .field(HIDDEN_FIELD, 1, ANALYZER);
  }

  /** Of each document that the role shows, with the query in each kind of the host's clauses. */
  private static String explanations(IndexSearcher searcher, Query query) throws IOException {
    StringBuilder all = new StringBuilder();
    Query role = new TermQuery(ROLE);
    for (Occur occur : Occur.values()) {
      Query both = new BooleanQuery.Builder().add(query, occur).add(role, Occur.FILTER).build();
      for (ScoreDoc hit : searcher.search(role, SHOWN.size()).scoreDocs) {
        all.append(searcher.explain(both, hit.doc));
      }
    }
    return all.toString();
  }

  private static void assertNoSecret(String text) {
    assertFalse(text, SECRET.matcher(text).find());
  }

  public void testCompiledSegmentsOfferNoHiddenTerm() throws IOException {
    compile();
    IndexSearcher searcher = restricted();
    String rewritten = searcher.rewrite(fuzzy("lanterm", 1).build()).toString();
    int segments = whole.leaves().size();
    assertEquals(
        "body:(lantern~1; compiled " + segments + " of " + segments + " segments)", rewritten);
    EtfsrFuzzyQuery inHiddenField =
        EtfsrFuzzyQuery.builder(new Term(HIDDEN_FIELD, "lanterm")).cache(cache).build();
    assertEquals(1, inHiddenField.matchingTerms(whole).size());
    assertEquals(List.of(), inHiddenField.matchingTerms(searcher.getIndexReader()));
  }

  public void testARestrictedReaderExplainsNoHiddenTerm() throws IOException {
    IndexSearcher searcher = restricted();
    for (Query query : queries(searcher.getIndexReader())) {
      String shown = searcher.rewrite(query) + explanations(searcher, query);
      // The lemma of a visible term comes from the model, whatever the index holds.
      assertNoSecret(shown.replace("[mice], a form of [mouse]", ""));
    }
  }

  /** Each option with its count. Scores are left out, since a field's length is estimated. */
  private Set<String> offered(IndexSuggester.Builder<?> builder, String field, IndexSearcher on)
      throws IOException {
    Set<String> offered = new TreeSet<>();
    IndexSuggester suggester = builder.size(20).cache(cache).build(field, ANALYZER);
    for (String text : TYPED) {
      for (SuggestEntry entry : suggester.suggest(on, text)) {
        entry.options().forEach(it -> offered.add(text + ">" + it.text() + ":" + it.freq()));
      }
    }
    return offered;
  }

  public void testSuggestersAnswerAsIfHiddenDocumentsWereNotThere() throws IOException {
    IndexSearcher alone = new IndexSearcher(open(List.of()));
    for (IndexSuggester.Builder<?> builder :
        List.<IndexSuggester.Builder<?>>of(
            TermSuggester.builder(),
            TermSuggester.builder().mode(TermSuggester.Mode.ALWAYS),
            TermSuggester.builder().filter(new TermQuery(new Term(FIELD, "brass"))),
            PhraseSuggester.builder(),
            PhraseSuggester.builder().requireHit(true),
            CompletionSuggester.builder())) {
      assertTrue(SECRET.matcher(offered(builder, FIELD, new IndexSearcher(whole)) + "").find());
      Set<String> expected = offered(builder, FIELD, alone);
      assertFalse(expected.isEmpty());
      assertEquals(expected, offered(builder, FIELD, restricted()));
      assertNoSecret(offered(builder, HIDDEN_FIELD, restricted()).toString());
    }
  }

  public void testAShareOfTheDocumentsLeavesOutHiddenOnes() throws IOException {
    Set<String> offered = offered(TermSuggester.builder().minDocFreq(0.5f), FIELD, restricted());
    assertTrue(offered.toString(), offered.contains("lanterm>lantern:3"));
  }

  public void testADiscreetQueryExplainsNoHiddenTerm() throws IOException {
    IndexSearcher searcher = unrestricted();
    Set<String> named = new TreeSet<>();
    for (Query query : queries(searcher.getIndexReader())) {
      SECRET.matcher(explanations(searcher, query)).results().forEach(it -> named.add(it.group()));
      assertNoSecret(explanations(searcher, DiscreetQuery.of(query)));
    }
    assertEquals("without the wrapper", Set.of("brasq", "brasslantern", "lanterq", "mouse"), named);
  }

  public void testADiscreetQueryScoresAlike() throws IOException {
    IndexSearcher searcher = unrestricted();
    for (Query query : queries(searcher.getIndexReader())) {
      Query discreet = DiscreetQuery.of(query);
      ScoreDoc[] hits = searcher.search(discreet, 100).scoreDocs;
      CheckHits.checkEqual(query, searcher.search(query, 100).scoreDocs, hits);
      for (ScoreDoc hit : hits) {
        assertEquals(hit.score, searcher.explain(discreet, hit.doc).getValue().floatValue(), 1e-4);
      }
    }
  }

  public void testADiscreetQueryNamesTheDocumentsOwnTerm() throws IOException {
    IndexSearcher searcher = unrestricted();
    int doc = searcher.search(new TermQuery(new Term(FIELD, "old")), 1).scoreDocs[0].doc;
    Query phrase = match(searcher.getIndexReader()).type(MatchType.PHRASE).query("brass lanterm");
    Explanation explanation = searcher.explain(DiscreetQuery.of(phrase), doc);
    assertTrue(explanation.toString(), explanation.toString().contains("[lantern] at 1 edit"));
  }

  public void testADiscreetQueryDoesNotTellWhetherAHiddenTermIsNear() throws IOException {
    IndexSearcher searcher = unrestricted();
    assertEquals(
        explanations(searcher, DiscreetQuery.of(fuzzy("brasw", 0).build())),
        explanations(searcher, DiscreetQuery.of(fuzzy("brasq", 0).build()))
            .replace("brasq", "brasw"));
  }
}
