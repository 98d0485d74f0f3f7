package org.etfsr.lucene.match;

import java.io.IOException;
import java.io.StringReader;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.analysis.shingle.ShingleAnalyzerWrapper;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.synonym.SolrSynonymParser;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.etfsr.automaton.MemoryBudget;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.Scoring;
import org.etfsr.model.Model;
import org.etfsr.morphology.ToyLanguage;

public class EtfsrMatchTest extends LuceneTestCase {
  private final Analyzer plain = new StandardAnalyzer();
  private final Analyzer english = new EnglishAnalyzer();
  private final AutomatonCache cache =
      random().nextBoolean()
          ? AutomatonCache.none()
          : new AutomatonCache(Runnable::run, MemoryBudget.of(Long.MAX_VALUE));
  private IndexSearcher searcher;
  private List<String> texts;

  /** Text before a | goes into the fields a and stems, and text after it into b. */
  private void index(String... documents) throws IOException {
    texts = List.of(documents);
    Analyzer analyzer = new PerFieldAnalyzerWrapper(plain, Map.of("stems", english));
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
      for (String text : documents) {
        String[] parts = (text + "| ").split("\\|");
        writer.addDocument(
            List.of(
                new TextField("a", parts[0], Field.Store.NO),
                new TextField("stems", parts[0], Field.Store.NO),
                new TextField("b", parts[1], Field.Store.NO)));
      }
      searcher = new IndexSearcher(DirectoryReader.open(writer));
    }
    cache.warm(searcher.getIndexReader(), "a");
  }

  private EtfsrMatch match() {
    return new EtfsrMatch().field("a", 1, plain).cache(cache);
  }

  private static EtfsrMatch all(EtfsrMatch match) {
    return match.minimumShouldMatch(words -> words);
  }

  private List<String> found(EtfsrMatch match, String text) throws IOException {
    assertEquals(match.query(text), match.query(text));
    return found(match.query(text));
  }

  private List<String> found(Query query) throws IOException {
    List<String> found = new ArrayList<>();
    for (ScoreDoc hit : searcher.search(query, 1000).scoreDocs) {
      found.add(texts.get(hit.doc));
    }
    return found;
  }

  private static String letters(int number) {
    return Integer.toString(number)
        .chars()
        .mapToObj(digit -> Character.toString(digit - '0' + 'a'))
        .collect(Collectors.joining());
  }

  public void testTooManyWordsAreRefused() {
    String text =
        IntStream.range(0, 10_000)
            .mapToObj(EtfsrMatchTest::letters)
            .collect(Collectors.joining(" "));
    assertTrue(
        expectThrows(IllegalArgumentException.class, () -> match().query(text))
            .getMessage()
            .contains("1024"));
  }

  public void testWordIsOneClause() throws IOException {
    List<String> words =
        IntStream.range(100_000, 103_000).mapToObj(EtfsrMatchTest::letters).toList();
    String text = String.join(" ", words.subList(0, 30));
    index(String.join(" ", words));
    assertEquals(1, found(all(match()), text).size());
    assertEquals(1, found(match().type(MatchType.PHRASE), text).size());
  }

  public void testPrefixesAreNotCut() throws IOException {
    List<String> documents = new ArrayList<>(List.of("desk lamp|y"));
    for (int i = 0; i < 120; i++) {
      documents.add("desk lama" + i / 2 + "|x");
    }
    index(documents.toArray(String[]::new));
    for (MatchType type : List.of(MatchType.PHRASE_PREFIX, MatchType.BOOL_PREFIX)) {
      Query filtered =
          new BooleanQuery.Builder()
              .add(all(match()).type(type).query("desk lam"), Occur.MUST)
              .add(new TermQuery(new Term("b", "y")), Occur.FILTER)
              .build();
      assertEquals(List.of("desk lamp|y"), found(filtered));
    }
  }

  public void testFieldsCombineByType() throws IOException {
    index("copper|kettle", "copper|pan", "pan|pan");
    EtfsrMatch match = all(match()).field("b", 1, plain);
    assertEquals(List.of(), found(match, "coper kettel"));
    assertEquals(
        List.of("copper|kettle"), found(match.type(MatchType.CROSS_FIELDS), "coper kettel"));
    float best =
        searcher.explain(match.type(MatchType.BEST_FIELDS).query("pam"), 2).getValue().floatValue();
    assertTrue(
        searcher.explain(match.type(MatchType.MOST_FIELDS).query("pam"), 2).getValue().floatValue()
            > best);
  }

  public void testMinimumShouldMatch() throws IOException {
    index("copper kettle", "copper", "kettle handle");
    assertEquals(3, found(match(), "coper kettel handel").size());
    assertEquals(2, found(match().minimumShouldMatch(words -> 2), "coper kettel handel").size());
  }

  public void testPhrases() throws IOException {
    index("knife silver", "silver knife", "sliver knife");
    EtfsrMatch phrase = match().type(MatchType.PHRASE);
    assertEquals(List.of("silver knife", "sliver knife"), found(phrase, "silver knief"));
    assertEquals(List.of("sliver knife", "silver knife"), found(phrase, "sliver knief"));
    Query sloppy = phrase.slop(2).query("sliver knief");
    assertEquals(List.of("sliver knife", "silver knife", "knife silver"), found(sloppy));
    QueryUtils.check(random(), sloppy, searcher);
  }

  public void testPhraseKeepsTheGapsOfStopWords() throws IOException {
    index("king of spain", "king spain");
    EtfsrMatch phrase =
        new EtfsrMatch().field("stems", 1, english).type(MatchType.PHRASE).cache(cache);
    assertEquals(List.of("king of spain"), found(phrase, "the kign of spian"));
  }

  public void testLastWordMayBeMistypedAndUnfinished() throws IOException {
    index("brass telescope", "brass kettle");
    for (MatchType type : List.of(MatchType.BOOL_PREFIX, MatchType.PHRASE_PREFIX)) {
      EtfsrMatch match = all(match()).type(type);
      assertEquals(List.of("brass telescope"), found(match, "brass telsec"));
      assertTrue(
          searcher.search(match.query("brass telsec"), 1).scoreDocs[0].score
              < searcher.search(match.query("brass telesc"), 1).scoreDocs[0].score);
      assertEquals(List.of("brass telescope"), found(match.fuzziness(Fuzziness.of(2)), "te"));
    }
  }

  public void testTyposAreMeasuredOnSurfaceForms() throws IOException {
    index("walking", "relation", "kowalczyk");
    EtfsrMatch byModel = new EtfsrMatch().field("stems", 1, english).model(Model.builtIn("en"));
    EtfsrMatch byField = new EtfsrMatch().field("stems", 1, english, "a", plain);
    for (EtfsrMatch match : List.of(byModel, byField)) {
      match.cache(cache).fuzziness(Fuzziness.of(1));
      assertEquals(List.of("walking"), found(match, "walkign"));
      assertEquals(List.of("walking"), found(match, "walked"));
      assertEquals(List.of(), found(match, "relaxing"));
      assertEquals(List.of("kowalczyk"), found(match, "kowalczik"));
      assertEquals(List.of("walking"), found(match.type(MatchType.BOOL_PREFIX), "wlaking"));
      assertEquals(List.of(), found(match.prefixLength(3), "xalking"));
    }
  }

  private EtfsrMatch withSynonyms(String rules) throws IOException, ParseException {
    SolrSynonymParser parser = new SolrSynonymParser(true, true, plain);
    parser.parse(new StringReader(rules));
    SynonymMap map = parser.build();
    Analyzer analyzer =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            Tokenizer source = new StandardTokenizer();
            return new TokenStreamComponents(source, new SynonymGraphFilter(source, map, true));
          }
        };
    return new EtfsrMatch().field("a", 1, analyzer).cache(cache);
  }

  public void testSynonymsAreExactAndFollowCorrections() throws Exception {
    index("sofas", "couch", "pouch", "sofa bed");
    EtfsrMatch match = withSynonyms("sofa, couch");
    assertEquals(Set.of("sofas", "couch", "sofa bed"), Set.copyOf(found(match, "sofa")));
    assertEquals(Set.of("couch", "sofa bed"), Set.copyOf(found(match, "cuoch")));
  }

  public void testSynonymsOfSeveralWords() throws Exception {
    index("new york pizza", "nyc pizza", "york new pizza", "new fork pizza");
    EtfsrMatch match = all(withSynonyms("nyc, new york"));
    for (MatchType type : List.of(MatchType.BEST_FIELDS, MatchType.PHRASE)) {
      assertEquals(
          Set.of("new york pizza", "nyc pizza"), Set.copyOf(found(match.type(type), "nyc piza")));
    }
  }

  public void testShinglesDoNotTieWordsTogether() throws IOException {
    index("quick brown fox");
    EtfsrMatch match =
        new EtfsrMatch().field("a", 1, new ShingleAnalyzerWrapper(plain)).cache(cache);
    assertEquals(texts, found(match, "quikc fox " + "other ".repeat(20)));
  }

  public void testFieldWithoutPositions() throws Exception {
    FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    texts = List.of("new york");
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(plain))) {
      writer.addDocument(List.of(new Field("a", texts.getFirst(), type)));
      searcher = new IndexSearcher(DirectoryReader.open(writer));
    }
    assertEquals(texts, found(withSynonyms("nyc, new york"), "nyc"));
    expectThrows(
        IllegalArgumentException.class, () -> found(match().type(MatchType.PHRASE), "new york"));
  }

  public void testPhrasesShareTheClauseLimit() throws IOException {
    index(IntStream.range(0, 240).mapToObj(i -> "the s" + letters(i)).toArray(String[]::new));
    EtfsrMatch match = match().type(MatchType.PHRASE_PREFIX);
    for (int boost = 2; boost < 7; boost++) {
      match.field("a", boost, plain);
    }
    assertEquals(240, found(match, "the s").size());
  }

  public void testASloppyPhraseKeepsItsExactHitsAmongNearWords() throws IOException {
    List<String> words = List.of("red", "bed", "bad", "bead", "rod", "tin");
    IntFunction<String> text =
        count ->
            IntStream.range(0, count)
                .mapToObj(i -> words.get(random().nextInt(words.size())))
                .collect(Collectors.joining(" "));
    index(IntStream.range(0, 100).mapToObj(i -> text.apply(2 + i % 5)).toArray(String[]::new));
    for (int round = 0; round < 100; round++) {
      EtfsrMatch match =
          match().type(MatchType.PHRASE).slop(1 + round % 3).scoring(Scoring.CLOSEST_FIRST);
      String typed = text.apply(2 + random().nextInt(3));
      List<String> forgiving = found(match, typed);
      assertTrue(typed, forgiving.containsAll(found(match.fuzziness(Fuzziness.of(0)), typed)));
    }
  }

  public void testNumbersAreExact() throws IOException {
    index("parcel ab1204", "parcel ab1205");
    assertEquals(List.of("parcel ab1204"), found(all(match()), "parsel ab1204"));
    assertEquals(texts, found(all(match()).typosInNumbers(true), "parsel ab1204"));
  }

  public void testMissingAndExtraSpaces() throws IOException {
    index("red tea pot", "red raincoat", "red pot tea");
    for (MatchType type : MatchType.values()) {
      EtfsrMatch match = all(match()).type(type);
      // It finds what "red tea pot" does.
      assertEquals(
          type.isPhrase() ? List.of("red tea pot") : List.of("red tea pot", "red pot tea"),
          found(match, "red teapot"));
      assertEquals(List.of("red raincoat"), found(match, "red rain coat"));
      assertEquals(List.of(), found(match.splitJoin(false), "red teapot"));
      assertEquals(
          List.of(), found(match.splitJoin(true).fuzziness(Fuzziness.of(0)), "red rain coat"));
    }
  }

  public void testMorphologyInWordsAndPhrases() throws IOException {
    index("kitabimde evler", "evler kitap");
    EtfsrMatch match =
        all(match()).model(Model.builder().morphology(ToyLanguage.of("ev", "kitap")).build());
    assertEquals(List.of(), found(match, "kitaplre evim"));
    assertEquals(2, found(match.morphology(true), "kitaplre evim").size());
    assertEquals(List.of("kitabimde evler"), found(match.type(MatchType.PHRASE), "kitaplre evim"));
  }

  public void testClosestFirstAndExplanations() throws IOException {
    index("lanterns lanterns lanterns", "a very long text with one lantern in it", "lantern");
    Query query = match().scoring(Scoring.CLOSEST_FIRST).query("lantern");
    assertEquals(texts.reversed(), found(query));
    assertTrue(searcher.explain(query, 0).toString().contains("[lanterns] at 1 edit"));
  }
}
