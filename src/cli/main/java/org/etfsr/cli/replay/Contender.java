package org.etfsr.cli.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestMode;
import org.apache.lucene.search.spell.SuggestWord;
import org.apache.lucene.util.IOFunction;
import org.etfsr.cli.documents.AnalyzedWords;
import org.etfsr.cli.documents.Document;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.lucene.suggest.SuggestEntry;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A system whose searches and suggestions are compared with others' on a query log.
 *
 * @param suggester gives its "did you mean", or the text itself; null if it offers none
 */
public record Contender(
    String name, @Nullable IOFunction<String, String> suggester, IOFunction<String, Query> query) {

  /**
   * Uses {@code etfsr_phrase} and {@code etfsr_match}, with their defaults except for the model.
   */
  public static Contender etfsr(
      String name, IndexSearcher searcher, Analyzer analyzer, Model model, boolean morphology) {
    PhraseSuggester phrases =
        PhraseSuggester.builder().model(model).size(1).build(Document.TEXT, analyzer);
    EtfsrMatch match =
        new EtfsrMatch().field(Document.TEXT, 1, analyzer).model(model).morphology(morphology);
    return new Contender(
        name,
        text ->
            phrases.suggest(searcher, text).getFirst().options().stream()
                .map(SuggestEntry.Option::text)
                .findFirst()
                .orElse(text),
        match::query);
  }

  /** Imitates Elasticsearch's {@code match} with {@code fuzziness: AUTO}. */
  public static Contender stockFuzzy(Analyzer analyzer) {
    return new Contender("stock fuzzy", null, text -> stockMatch(text, analyzer, Fuzziness.AUTO));
  }

  /**
   * Imitates Elasticsearch's {@code term} suggester, followed by a {@code match} on its first
   * options.
   */
  public static Contender stockSuggester(IndexReader reader, Analyzer analyzer) {
    DirectSpellChecker checker = new DirectSpellChecker();
    IOFunction<String, String> suggester =
        text -> {
          List<String> typed = AnalyzedWords.of(text, analyzer);
          List<String> words = new ArrayList<>();
          for (String word : typed) {
            SuggestWord[] options =
                checker.suggestSimilar(
                    new Term(Document.TEXT, word),
                    5,
                    reader,
                    SuggestMode.SUGGEST_WHEN_NOT_IN_INDEX);
            words.add(options.length == 0 ? word : options[0].string);
          }
          return words.equals(typed) ? text : String.join(" ", words);
        };
    return new Contender(
        "stock suggest",
        suggester,
        text -> stockMatch(suggester.apply(text), analyzer, Fuzziness.of(0)));
  }

  static Query stockMatch(String text, Analyzer analyzer, Fuzziness fuzziness) throws IOException {
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (String word : AnalyzedWords.of(text, analyzer)) {
      any.add(stockWord(word, fuzziness), Occur.SHOULD);
    }
    return any.build();
  }

  static Query stockWord(String word, Fuzziness fuzziness) {
    Term term = new Term(Document.TEXT, word);
    int edits = fuzziness.editsFor(word);
    return edits == 0 ? new TermQuery(term) : new FuzzyQuery(term, edits);
  }
}
