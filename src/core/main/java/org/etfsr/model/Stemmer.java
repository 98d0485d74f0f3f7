package org.etfsr.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.etfsr.Internal;
import org.etfsr.language.StemmingRules;

/** Tells the forms of a word apart from other words, where no morphology does. Thread-safe. */
@Internal
public final class Stemmer {
  private final StemmingRules rules;
  private final UnaryOperator<String> lucene;

  /**
   * Lucene's stemmers are looked up by name, since the library runs without their jar.
   *
   * @throws IllegalArgumentException if Lucene has no such stemmer, or its jar is missing
   */
  Stemmer(StemmingRules rules) {
    this.rules = rules;
    lucene = rules.stemmer().isEmpty() ? UnaryOperator.identity() : stemmerNamed(rules.stemmer());
  }

  public StemmingRules rules() {
    return rules;
  }

  /**
   * The stems that a word may have, leaving out an elided word before it. A list of endings gives
   * several, since a bare stem can end as an ending does.
   */
  public List<String> stems(String word) {
    String own =
        word.substring(
            rules.elisions().stream()
                .filter(word::startsWith)
                .mapToInt(String::length)
                .max()
                .orElse(0));
    List<String> stems = new ArrayList<>(List.of(lucene.apply(own)));
    for (String ending : rules.endings()) {
      int left = own.length() - ending.length();
      if (left >= rules.shortestStem() && own.endsWith(ending)) {
        stems.add(own.substring(0, left));
      }
    }
    return stems;
  }

  private static UnaryOperator<String> stemmerNamed(String name) {
    TokenFilterFactory factory = factory(name);
    // Normalising runs filters on a whole text as one token, and keeps nothing for each thread.
    Analyzer analyzer =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            throw new UnsupportedOperationException("only normalises");
          }

          @Override
          protected TokenStream normalize(String field, TokenStream in) {
            return factory.create(in);
          }
        };
    return word -> analyzer.normalize("", word).utf8ToString();
  }

  private static TokenFilterFactory factory(String name) {
    try {
      TokenFilterFactory factory =
          name.endsWith("Stem")
              ? TokenFilterFactory.forName(name, new HashMap<>())
              : TokenFilterFactory.forName(
                  "snowballPorter", new HashMap<>(Map.of("language", name)));
      if (factory instanceof ResourceLoaderAware snowball) {
        // A security manager would refuse us the factory's own class loader.
        snowball.inform(new ClasspathResourceLoader(Stemmer.class.getClassLoader()));
      }
      return factory;
    } catch (IOException | RuntimeException e) {
      throw new IllegalArgumentException(
          "[morphology] needs the stemmer [%s], which must be one of lucene-analysis-common, with that jar on the class path"
              .formatted(name),
          e);
    }
  }
}
