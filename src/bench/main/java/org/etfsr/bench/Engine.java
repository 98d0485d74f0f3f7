package org.etfsr.bench;

import io.gitlab.rxp90.jsymspell.SymSpell;
import io.gitlab.rxp90.jsymspell.Verbosity;
import io.gitlab.rxp90.jsymspell.api.SuggestItem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import morfologik.fsa.builders.FSABuilder;
import morfologik.speller.Speller;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryMetadata;
import morfologik.stemming.EncoderType;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.util.BytesRef;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.TermMatch;
import org.etfsr.walk.Match;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.WalkOptions;

/** The ways to list all words within some edits of an input. */
public enum Engine {
  /** {@link Recognizer} on the word list. */
  WORD_LIST,
  /** The same, stopping at the one closest word. */
  FIRST_SOLUTION,
  /** An index's terms with their frequencies, on the compiled path. */
  COMPILED,
  DIRECT,
  LUCENE,
  MORFOLOGIK,
  SYMSPELL;

  /** Returns the engine's own result objects, so that none pays for a conversion. */
  interface Lookup {
    List<?> find(String input) throws Exception;
  }

  static String word(Object result) {
    return switch (result) {
      case Match match -> match.word();
      case TermMatch match -> match.term();
      case SuggestItem item -> item.getSuggestion();
      case Speller.CandidateData candidate -> candidate.getWord();
      default -> (String) result;
    };
  }

  Lookup open(Corpus corpus, int edits) throws IOException {
    WalkOptions options = WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(edits));
    return switch (this) {
      case WORD_LIST -> wordList(corpus, options);
      case FIRST_SOLUTION -> wordList(corpus, options.withRelax(true).withLimit(1));
      case COMPILED, DIRECT -> index(Indices.open(corpus, 1), options.fuzziness());
      case LUCENE -> lucene(Indices.open(corpus, 1), edits);
      case MORFOLOGIK -> morfologik(corpus.words(), edits);
      case SYMSPELL -> symSpell(corpus.words(), edits);
    };
  }

  private static Lookup wordList(Corpus corpus, WalkOptions options) throws IOException {
    Recognizer recognizer = Recognizer.ofWords(corpus.words());
    return input -> recognizer.find(input, options).matches();
  }

  private Lookup index(DirectoryReader reader, Fuzziness fuzziness) throws IOException {
    AutomatonCache cache = this == COMPILED ? Indices.compiled(reader) : AutomatonCache.none();
    return input ->
        EtfsrFuzzyQuery.builder(new Term(Indices.FIELD, input))
            .fuzziness(fuzziness)
            .maxExpansions(Integer.MAX_VALUE)
            .cache(cache)
            .build()
            .matchingTerms(reader);
  }

  private static Lookup lucene(DirectoryReader reader, int edits) throws IOException {
    Terms terms = reader.leaves().getFirst().reader().terms(Indices.FIELD);
    return input -> {
      FuzzyTermsEnum matches =
          new FuzzyTermsEnum(terms, new Term(Indices.FIELD, input), edits, 0, true);
      List<String> words = new ArrayList<>();
      for (BytesRef term = matches.next(); term != null; term = matches.next()) {
        words.add(term.utf8ToString());
      }
      return words;
    };
  }

  private static Lookup morfologik(List<String> words, int edits) {
    List<byte[]> sorted =
        words.stream()
            .map(word -> word.getBytes(StandardCharsets.UTF_8))
            .sorted(Arrays::compareUnsigned)
            .toList();
    DictionaryMetadata plain =
        DictionaryMetadata.builder()
            .separator('+')
            .encoding(StandardCharsets.UTF_8)
            .encoder(EncoderType.NONE)
            .ignoreDiacritics(false)
            .convertCase(false)
            .supportRunOnWords(false)
            .build();
    Dictionary dictionary = new Dictionary(FSABuilder.build(sorted), plain);
    // A new speller for each word, since it keeps state between words.
    return input -> new Speller(dictionary, edits).findSimilarWordCandidates(input);
  }

  private static Lookup symSpell(List<String> words, int edits) {
    Map<String, Long> counts = new HashMap<>();
    words.forEach(word -> counts.put(word, 1L));
    SymSpell symSpell = SymSpells.of(counts, edits);
    return input -> symSpell.lookup(input, Verbosity.ALL);
  }
}
