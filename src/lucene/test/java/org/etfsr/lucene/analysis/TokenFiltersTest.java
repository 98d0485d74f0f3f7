package org.etfsr.lucene.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.SetKeywordMarkerFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.MockGraphTokenFilter;
import org.apache.lucene.tests.analysis.MockTokenizer;
import org.apache.lucene.tests.util.TestUtil;
import org.etfsr.edit.ErrorModel;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.model.Model;

public class TokenFiltersTest extends BaseTokenStreamTestCase {
  private static final String CORRECT = "etfsr_correct";
  private static final String LEMMA = "etfsr_lemma";

  private static TokenFilterFactory factory(String name, String... options) {
    Map<String, String> arguments = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      arguments.put(options[i], options[i + 1]);
    }
    return TokenFilterFactory.forName(name, arguments);
  }

  private static Analyzer analyzer(TokenFilterFactory factory, String... keywords) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new MockTokenizer(MockTokenizer.WHITESPACE, false);
        TokenStream marked =
            keywords.length == 0
                ? words
                : new SetKeywordMarkerFilter(words, new CharArraySet(List.of(keywords), false));
        return new TokenStreamComponents(words, factory.create(marked));
      }
    };
  }

  /** The terms, with a slash between those of one position. */
  private static String terms(TokenFilterFactory factory, String text, String... keywords)
      throws IOException {
    StringBuilder terms = new StringBuilder();
    try (Analyzer analyzer = analyzer(factory, keywords);
        TokenStream stream = analyzer.tokenStream("", text)) {
      stream.reset();
      while (stream.incrementToken()) {
        int step = stream.getAttribute(PositionIncrementAttribute.class).getPositionIncrement();
        terms.append(step == 0 ? "/" : " ").append(stream.getAttribute(CharTermAttribute.class));
      }
      stream.end();
    }
    return terms.toString().strip();
  }

  public void testCorrectionsSharePositionAndOffsets() throws IOException {
    try (Analyzer analyzer = analyzer(factory(CORRECT, "model", "en"))) {
      assertAnalyzesTo(
          analyzer,
          "we recieve letters",
          new String[] {"we", "recieve", "receive", "letters"},
          new int[] {0, 3, 3, 11},
          new int[] {2, 10, 10, 18},
          new int[] {1, 1, 0, 1});
    }
  }

  public void testOptions() throws IOException {
    assertEquals(
        "receive", terms(factory(CORRECT, "model", "en", "keep_original", "false"), "recieve"));
    assertEquals(
        "qzxqzxq", terms(factory(CORRECT, "model", "en", "keep_original", "false"), "qzxqzxq"));
    assertEquals(
        4, terms(factory(CORRECT, "model", "en", "size", "3"), "recieve").split("/").length);
    assertEquals(
        "nesesarry", terms(factory(CORRECT, "model", "en", "fuzziness", "1"), "nesesarry"));
    assertEquals(
        "nesesarry/necessary",
        terms(factory(CORRECT, "model", "en", "fuzziness", "3"), "nesesarry"));
    assertEquals(
        "gozlukcu/gözlükçü", terms(factory(CORRECT, "model", "tr", "fuzziness", "0"), "gozlukcu"));
  }

  public void testLetterCaseFollowsTheToken() throws IOException {
    assertEquals(
        "london londn/london Recieve/Receive RECIEVE/RECEIVE",
        terms(factory(CORRECT, "model", "en"), "london londn Recieve RECIEVE"));
    assertEquals(
        "IRMAKLAR/IRMAK İnciler/İnci", terms(factory(LEMMA, "model", "tr"), "IRMAKLAR İnciler"));
  }

  public void testLeavesWhatIsNoMistypedWord() throws IOException {
    String text = "recieve2 a@recieve.org dog's 中 " + "a".repeat(200);
    assertEquals(text, terms(factory(CORRECT, "model", "en", "fuzziness", "2"), text));
    String decomposed = "go\u0308zlu\u0308k";
    assertEquals(decomposed, terms(factory(CORRECT, "model", "tr"), decomposed));
  }

  public void testLeavesWhatIsLikelierRightThanMistyped() throws IOException {
    String text = "résumé npm webhook getNumbr";
    assertEquals(text, terms(factory(CORRECT, "model", "en", "keep_original", "false"), text));
    assertEquals(text, terms(factory(LEMMA, "model", "en", "keep_original", "false"), text));
  }

  public void testLeavesUserWordsInAnyLetterCase() throws IOException {
    Model model = Model.builtIn("en").toBuilder().userWord("ReCieve").build();
    assertEquals(
        "recieve Recieve leter/letter",
        terms(new EtfsrCorrectFilterFactory(model, Map.of()), "recieve Recieve leter"));
  }

  public void testKeywordsAreKept() throws IOException {
    assertEquals(
        "recieve leter/letter", terms(factory(CORRECT, "model", "en"), "recieve leter", "recieve"));
    assertEquals("mice geese/goose", terms(factory(LEMMA, "model", "en"), "mice geese", "mice"));
  }

  public void testLemmasThroughTypos() throws IOException {
    assertEquals(
        "the mice/mouse walk childrn/child",
        terms(factory(LEMMA, "model", "en"), "the mice walk childrn"));
    assertEquals("childrn", terms(factory(LEMMA, "model", "en", "fuzziness", "0"), "childrn"));
    assertEquals(
        "ev kitap ankara",
        terms(
            factory(LEMMA, "model", "tr", "keep_original", "false"),
            "evlerimizde kitaplarımzdan ankara’nın"));
    assertEquals(
        "zorpaklarımızdan/zorpak",
        terms(factory(LEMMA, "model", "tr", "fuzziness", "0"), "zorpaklarımızdan"));
  }

  public void testOnlyDroppingTheFormsCountsAsStemming() {
    try (Analyzer stacked = analyzer(factory(LEMMA, "model", "en"));
        Analyzer replaced = analyzer(factory(LEMMA, "model", "en", "keep_original", "false"))) {
      assertFalse(AnalyzerTokens.stems(stacked, ""));
      assertTrue(AnalyzerTokens.stems(replaced, ""));
    }
  }

  public void testAModelFromAFileOrFromCode() throws IOException {
    Model shop = Model.builder().errorModel(ErrorModel.PLAIN).word("lantern", 1).build();
    assertEquals(
        "lantren/lantern", terms(new EtfsrCorrectFilterFactory(shop, Map.of()), "lantren"));
    Path folder = createTempDir();
    shop.save(folder.resolve("shop.etfsr"));
    try (Analyzer analyzer =
        CustomAnalyzer.builder(folder)
            .withTokenizer("standard")
            .addTokenFilter(CORRECT, "model", "shop.etfsr")
            .build()) {
      assertAnalyzesTo(analyzer, "lantren", new String[] {"lantren", "lantern"});
    }
  }

  public void testBadOptionsAreNamed() {
    Map.of(
            "needs a [model]", List.of(CORRECT),
            "[size]", List.of(CORRECT, "model", "en", "size", "0"),
            "no option [size]", List.of(LEMMA, "model", "en", "size", "2"),
            "[fuzziness]", List.of(LEMMA, "model", "en", "fuzziness", "7"),
            "[keep_original]", List.of(LEMMA, "model", "en", "keep_original", "no"),
            "has words", List.of(CORRECT, "model", "latin"),
            "has a morphology", List.of(LEMMA, "model", "ar"))
        .forEach(
            (message, call) -> {
              String[] options = call.subList(1, call.size()).toArray(String[]::new);
              Exception e =
                  expectThrows(
                      IllegalArgumentException.class, () -> factory(call.getFirst(), options));
              assertTrue(e.getMessage(), e.getMessage().contains(message));
            });
  }

  /** More words than the memory has slots, so that entries collide and are replaced. */
  public void testTheMemoryNeverChangesAnAnswer() {
    Model model = Model.builder().word("abcabc", 2).word("cabbac", 1).build();
    FilterOptions options = FilterOptions.parse(FilterOptions.Kind.CORRECT, new HashMap<>());
    RecentRewrites remembering = new RecentRewrites(model, options);
    WordRewriter fresh = new WordRewriter(model, options);
    int corrected = 0;
    for (int i = 0; i < 300_000; i++) {
      String word = TestUtil.randomSimpleStringRange(random(), 'a', 'e', 9);
      List<String> terms = fresh.rewrite(word);
      assertEquals(
          Stream.concat(Stream.of(terms.isEmpty() ? "" : word), terms.stream())
              .map(it -> (char) it.length() + it)
              .collect(Collectors.joining()),
          new String(remembering.of((word + "x").toCharArray(), word.length())));
      corrected += terms.isEmpty() ? 0 : 1;
    }
    assertTrue(corrected > 100);
  }

  public void testRandomData() throws IOException {
    List<TokenFilterFactory> factories = new ArrayList<>();
    for (String model : List.of("en", "tr")) {
      String keep = Boolean.toString(random().nextBoolean());
      factories.add(factory(CORRECT, "model", model, "size", "3", "keep_original", keep));
      factories.add(factory(LEMMA, "model", model, "keep_original", keep));
    }
    for (TokenFilterFactory factory : factories) {
      long seed = random().nextLong();
      try (Analyzer plain = analyzer(factory);
          Analyzer afterAGraph =
              new Analyzer() {
                @Override
                protected TokenStreamComponents createComponents(String field) {
                  Tokenizer words = new MockTokenizer(MockTokenizer.WHITESPACE, false);
                  return new TokenStreamComponents(
                      words, factory.create(new MockGraphTokenFilter(new Random(seed), words)));
                }
              }) {
        checkRandomData(random(), plain, 200 * RANDOM_MULTIPLIER);
        checkRandomData(random(), plain, 3, 4096);
        checkRandomData(random(), afterAGraph, 50);
      }
    }
  }
}
