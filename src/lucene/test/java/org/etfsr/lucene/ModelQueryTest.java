package org.etfsr.lucene;

import static java.util.Collections.nCopies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.search.QueryUtils;
import org.etfsr.RandomRules;
import org.etfsr.edit.ErrorModel;
import org.etfsr.lucene.suggest.SuggestEntry;
import org.etfsr.lucene.suggest.TermSuggester;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.ToyLanguage;
import org.etfsr.walk.WalkOptions;

/** The query with an error model or a morphology. */
public class ModelQueryTest extends IndexTestCase {
  private static final List<Morphology> TOY = List.of(ToyLanguage.of("ev", "kitap", "el", "Ali"));

  public void testBothPathsFollowTheRules() throws IOException {
    for (int round = 0; round < 30; round++) {
      RandomRules rules = new RandomRules(new Random(random().nextLong()));
      List<String> words = Stream.generate(() -> "a" + rules.word(6)).limit(40).distinct().toList();
      IndexReader reader = index(words).getIndexReader();
      cache.warm(reader, FIELD);
      for (int i = 0; i < 10; i++) {
        String input = "a" + rules.word(5);
        WalkOptions options = rules.options();
        int edits = options.fuzziness().editsFor(input);
        List<TermMatch> expected =
            words.stream()
                .map(word -> new TermMatch(word, rules.edits(input, word, options), 1))
                .filter(match -> match.edits() <= edits)
                .toList();
        for (AutomatonCache path : List.of(AutomatonCache.none(), cache)) {
          EtfsrFuzzyQuery query =
              fuzzy(input, edits)
                  .errorModel(rules.model())
                  .transpositions(options.transpositions())
                  .prefixLength(options.prefixLength())
                  .prefix(options.prefix())
                  .cache(path)
                  .build();
          assertEquals(Set.copyOf(expected), Set.copyOf(query.matchingTerms(reader)));
        }
      }
    }
  }

  public void testTypedWordThenFreeRulesThenEdits() throws IOException {
    List<String> texts = new ArrayList<>(List.of("cave", "café", "café", "cafe and much else"));
    IndexSearcher searcher = index(texts);
    EtfsrFuzzyQuery.Builder query = fuzzy("cafe", 1).errorModel(ErrorModel.builtIn("latin"));
    assertEquals(texts.reversed(), search(searcher, query.build()));
    assertEquals(List.of(texts.getLast()), search(searcher, query.maxExpansions(1).build()));
  }

  public void testLikelierErrorScoresHigher() throws IOException {
    Query query = fuzzy("vorn", 1).errorModel(ErrorModel.builtIn("en")).build();
    assertEquals(List.of("corn", "torn"), search(index(List.of("torn", "corn")), query));
  }

  public void testTypedFormThenCorrectionsThenOtherForms() throws IOException {
    IndexSearcher searcher = index(List.of("evim", "kitapler", "evlerde", "evlerd"));
    for (int path = 0; path < 2; path++) {
      Query query = fuzzy("evlerd", 1).morphologies(TOY).build();
      assertEquals(List.of("evlerd", "evlerde", "evim"), search(searcher, query));
      assertTrue(searcher.explain(query, 0).toString().contains("[evim], a form of [ev]"));
      QueryUtils.check(random(), query, searcher);
    }
  }

  public void testFormsDoNotCountAgainstMaxExpansions() throws IOException {
    List<String> forms = Stream.iterate("kitabim", form -> form + "deki").limit(60).toList();
    assertEquals(
        60, index(forms).count(fuzzy("kitap", 1).maxExpansions(1).morphologies(TOY).build()));
  }

  public void testValidWordGetsOnlyItsOwnForms() throws IOException {
    IndexSearcher searcher = index(List.of("ellerde", "evlerde", "alide"));
    assertEquals(List.of("evlerde"), search(searcher, fuzzy("ev", 1).morphologies(TOY).build()));
    assertEquals(List.of("alide"), search(searcher, fuzzy("ali", 0).morphologies(TOY).build()));
  }

  public void testGuessPrefersARootThatTheIndexHolds() throws IOException {
    Query query = fuzzy("ankarade", 0).morphologies(TOY).build();
    assertEquals(List.of("ankaraler"), search(index(List.of("ankaraler", "other")), query));
    query = fuzzy("mullerde", 0).morphologies(TOY).build();
    assertEquals(List.of("muller"), search(index(List.of("muller", "other")), query));
  }

  public void testNameGetsItsFormsAlthoughAKnownWordIsNear() throws IOException {
    IndexSearcher searcher = index(List.of("kitaplerde", "kitaslerde", "kitas"));
    assertEquals(
        List.of("kitas", "kitaslerde", "kitaplerde"),
        search(searcher, fuzzy("kitas", 1).morphologies(TOY).build()));
  }

  public void testHighlightersSeeTheForms() throws IOException {
    IndexReader reader = index(List.of("kitabimde and more")).getIndexReader();
    TermsEnum terms =
        fuzzy("kitap", 0)
            .morphologies(TOY)
            .build()
            .getTermsEnum(MultiTerms.getTerms(reader, FIELD));
    assertEquals("kitabimde", terms.next().utf8ToString());
    assertNull(terms.next());
  }

  public void testSuggesterOffersFormsThatNoDocumentHolds() throws IOException {
    IndexSearcher searcher = index(nCopies(3, "kitap"));
    TermSuggester suggester =
        TermSuggester.builder().morphologies(TOY).cache(cache).build(FIELD, new StandardAnalyzer());
    List<SuggestEntry> entries = suggester.suggest(searcher, "kitaplerdde kitapde");
    assertEquals("kitaplerde", entries.getFirst().options().getFirst().text());
    assertEquals(List.of(), entries.getLast().options());
  }
}
