package org.etfsr.lucene.index;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.util.WeakIdentityMap;
import org.etfsr.lucene.index.AnalyzerTokens.Token;

/**
 * What kind of terms an analyzer makes for a field. Lucene does not tell, so a sample text and the
 * class names of its filters do. They are worked out once.
 *
 * @param stems whether its terms are stems
 * @param keyword whether it takes a whole text for one term
 * @param shingled whether it makes shingles only, so that a word alone gives no token
 * @param cutsAtWords whether its tokens' offsets are those of words, and not of n-grams, say
 * @param empty whether it drops ordinary words, and so can say nothing of a text
 */
public record AnalyzerTraits(
    boolean stems,
    boolean keyword,
    boolean shingled,
    boolean cutsAtWords,
    boolean empty,
    Set<Filter> filters) {
  /** A kind of token filter, by what its classes are called. */
  enum Filter {
    STEMMER("Stem|Snowball|Lemma|Morfologik|BaseForm|Rewrite"),
    WORD_DELIMITER("WordDelimiter"),
    DECOMPOUNDER("CompoundWord"),
    N_GRAMS("NGram"),
    SYNONYMS("Synonym"),
    STOP_WORDS("Stop"),
    LOWER_CASE("LowerCase");

    private final Pattern name;

    Filter(String name) {
      this.name = Pattern.compile(name);
    }
  }

  private static final List<String> SAMPLE = List.of("zebra", "koala", "llama", "hyena");
  private static final int MAX_FIELDS = 1024;

  /** A host's analyzers are equal if their names are, so they are told apart by identity. */
  private static final WeakIdentityMap<Analyzer, Map<String, AnalyzerTraits>> KNOWN =
      WeakIdentityMap.newConcurrentHashMap();

  public static AnalyzerTraits of(Analyzer analyzer, String field) {
    Map<String, AnalyzerTraits> byField = KNOWN.get(analyzer);
    if (byField == null || byField.size() > MAX_FIELDS) {
      byField = new ConcurrentHashMap<>();
      KNOWN.put(analyzer, byField);
    }
    return RememberedCounts.remembered(byField, field, it -> inspect(analyzer, it));
  }

  private static AnalyzerTraits inspect(Analyzer analyzer, String field) throws IOException {
    Set<Filter> filters = EnumSet.noneOf(Filter.class);
    boolean readsKeywordMark;
    try (TokenStream stream = analyzer.tokenStream(field, "")) {
      stream.reset();
      while (stream.incrementToken()) {
        // A stream must be read to its end before it is closed.
      }
      stream.end();
      readsKeywordMark = stream.hasAttribute(KeywordAttribute.class);
      for (TokenStream at = stream; at instanceof TokenFilter filter; at = filter.unwrap()) {
        String name = filter.getClass().getSimpleName();
        Stream.of(Filter.values()).filter(it -> it.name.matcher(name).find()).forEach(filters::add);
      }
    }
    List<Token> tokens =
        AnalyzerTokens.of(analyzer, field, String.join(" ", SAMPLE), Integer.MAX_VALUE);
    tokens.removeIf(Token::isShingle);
    boolean shingled =
        !tokens.isEmpty() && tokens.stream().allMatch(it -> it.type().equals("shingle"));
    return new AnalyzerTraits(
        // Lucene's stemmers all read the keyword mark. Of its other filters, word delimiters do.
        readsKeywordMark
            && (filters.contains(Filter.STEMMER) || !filters.contains(Filter.WORD_DELIMITER)),
        !shingled && tokens.size() == 1,
        shingled,
        !tokens.isEmpty()
            && tokens.stream().allMatch(it -> it.end() - it.start() == SAMPLE.getFirst().length()),
        tokens.isEmpty(),
        filters);
  }

  boolean has(Filter filter) {
    return filters.contains(filter);
  }
}
