package org.etfsr.lucene.match;

import static org.etfsr.lucene.match.SmallIndex.PLAIN;
import static org.etfsr.lucene.match.SmallIndex.allWords;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.CharsRef;
import org.etfsr.lucene.index.AnalyzerTokens;

/** A rightly spelt search that ends with hits has some at every key on the way. */
public class NeverBlankTest extends LuceneTestCase {
  /** Model-written, with stop words, stems, synonyms, compounds, digits and marks. */
  private static final List<String> WORDS =
      List.of(
          ("the of and in a to theory theatre anvil into running runner shoes batteries happiness generously "
                  + "sofa couch tv television rain coat raincoat tooth brush toothbrush car carpet pet 13 500 ml ps5 wh-1000xm5 1/2 3.5 "
                  + "men's t-shirt asp.net user_name at&t c++ café")
              .split(" "));

  private static final List<List<String>> SYNONYMS =
      List.of(
          List.of("sofa", "couch"),
          List.of("tv", "television"),
          List.of("settee", "sofa"),
          List.of("new york", "nyc"));

  private static Analyzer analyzer(boolean stops, boolean stems, SynonymMap synonyms) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer tokenizer = new StandardTokenizer();
        TokenStream stream = new LowerCaseFilter(tokenizer);
        stream = synonyms == null ? stream : new SynonymGraphFilter(stream, synonyms, true);
        stream = stops ? new StopFilter(stream, EnglishAnalyzer.ENGLISH_STOP_WORDS_SET) : stream;
        return new TokenStreamComponents(tokenizer, stems ? new PorterStemFilter(stream) : stream);
      }

      @Override
      protected TokenStream normalize(String field, TokenStream in) {
        return new LowerCaseFilter(in);
      }
    };
  }

  private static SynonymMap synonyms() throws IOException {
    SynonymMap.Builder builder = new SynonymMap.Builder();
    for (List<String> pair : SYNONYMS) {
      for (List<String> way : List.of(pair, pair.reversed())) {
        builder.add(
            new CharsRef(way.getFirst().replace(' ', SynonymMap.WORD_SEPARATOR)),
            new CharsRef(way.getLast().replace(' ', SynonymMap.WORD_SEPARATOR)),
            true);
      }
    }
    return builder.build();
  }

  private static String text() {
    return Stream.generate(
            () -> random().nextInt(30) == 0 ? "nyc" : WORDS.get(random().nextInt(WORDS.size())))
        .limit(1 + random().nextInt(4))
        .collect(Collectors.joining(" "));
  }

  /** A document's words, perhaps with a synonym, other spaces or a mark between them. */
  private static String searchFor(String document, boolean synonyms) {
    String text = document;
    for (List<String> pair : SYNONYMS) {
      text =
          !synonyms || random().nextBoolean()
              ? text
              : text.replace(pair.getLast(), pair.getFirst());
    }
    return switch (random().nextInt(6)) {
      // A word that is run together with a stop word counts as mistyped.
      case 0 ->
          Stream.of(document.split("[ &]"))
                  .limit(3)
                  .anyMatch(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET::contains)
              ? document
              : document.replaceFirst(" ", "");
      case 1 ->
          text.replace("raincoat", "rain coat")
              .replace("toothbrush", "tooth brush")
              .replace("ps5", "ps 5");
      case 2 -> text.replace(" ", ", ");
      case 3 -> text.toUpperCase(Locale.ROOT);
      default -> text;
    };
  }

  public void testAPhraseMayRunOnIntoARareWord() throws IOException {
    SmallIndex index = SmallIndex.of("ps5 controller", "cab cap", "cab cap cat");
    EtfsrMatch match =
        allWords().field("a", 1, PLAIN).type(MatchType.PHRASE_PREFIX).maxExpansions(2);
    assertEquals(List.of("ps5 controller"), index.found(match, "ps5c"));
  }

  public void testAWordMayBeRepeatedPastItsStem() throws IOException {
    Analyzer stems = analyzer(false, true, null);
    SmallIndex index =
        SmallIndex.of(stems, List.of("running running coat", "runner", "runner coat"));
    assertEquals(
        List.of("running running coat"),
        index.found(allWords().field("a", 1, stems).prefix(Prefix.LAST), "running runn"));
  }

  public void testEveryKeyHasHits() throws IOException {
    int typed = 0;
    for (int round = 0; round < 60; round++) {
      boolean stops = random().nextBoolean();
      boolean stems = random().nextBoolean();
      boolean twin = stems && random().nextBoolean();
      boolean synonyms = random().nextBoolean();
      Analyzer analyzer = analyzer(stops, stems, synonyms ? synonyms() : null);
      SmallIndex index =
          SmallIndex.of(
              analyzer(stops, stems, null),
              Stream.generate(NeverBlankTest::text).limit(1 + random().nextInt(12)).toList());
      NavigableSet<String> known = new TreeSet<>();
      SYNONYMS.forEach(known::addAll);
      EnglishAnalyzer.ENGLISH_STOP_WORDS_SET.forEach(it -> known.add(new String((char[]) it)));
      MatchType type = MatchType.values()[random().nextInt(MatchType.values().length)];
      EtfsrMatch match =
          (twin
                  ? allWords().field("a", 1, analyzer, "plain", PLAIN)
                  : allWords().field("a", 1, analyzer))
              .analyzerWords(analyzer, known)
              .type(type)
              .prefix(Prefix.LAST)
              .maxExpansions(random().nextBoolean() ? 2 : 50)
              .typos(random().nextBoolean() ? Typos.ALWAYS : Typos.FALLBACK);
      for (String document : index.texts()) {
        String text = searchFor(document, synonyms);
        if (index.found(match, text + " ").contains(document)) {
          typed++;
          for (int end = 1; end <= text.length(); end++) {
            String start = text.substring(0, end);
            // Stop words alone find nothing, as in any query.
            boolean wordless =
                AnalyzerTokens.of(
                        analyzer,
                        "a",
                        Character.isLetter(text.charAt(end - 1))
                            ? start + text.substring(end).split("\\P{L}", -1)[0]
                            : start,
                        99)
                    .isEmpty();
            assertTrue(
                "[" + start + "] of [" + text + "] in " + index.texts(),
                wordless || !index.found(match, start).isEmpty());
          }
        }
      }
    }
    assertTrue(typed > 50);
  }
}
