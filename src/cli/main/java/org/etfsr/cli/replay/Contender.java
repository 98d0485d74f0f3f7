package org.etfsr.cli.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestMode;
import org.apache.lucene.search.spell.SuggestWord;
import org.apache.lucene.util.IOFunction;
import org.etfsr.cli.documents.AnalyzedWords;
import org.etfsr.cli.documents.Document;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.match.Prefix;
import org.etfsr.lucene.match.Typos;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.lucene.suggest.SuggestEntry;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A system that is compared with others on a query log.
 *
 * @param suggester gives its "did you mean", or the text itself; null if it offers none
 * @param completer gives the words to put in the last one's place; null if it offers none
 */
public record Contender(
    String name,
    Search search,
    @Nullable IOFunction<String, String> suggester,
    @Nullable IOFunction<String, List<String>> completer) {

  interface Search {
    Query query(String text, QueryForm form) throws IOException;
  }

  /**
   * Makes etfsr's contenders, which have the defaults except for the model.
   *
   * @param decides whether they search for the meant text, and suggest that. If not, they use
   *     {@code typos: always} and {@code etfsr_phrase}
   */
  public record Etfsr(IndexSearcher searcher, Analyzer analyzer, boolean decides) {
    public Contender named(String name, Model model, boolean morphology) {
      PhraseSuggester phrases =
          PhraseSuggester.builder().model(model).size(1).build(Document.TEXT, analyzer);
      CompletionSuggester completions =
          CompletionSuggester.builder()
              .errorModel(model.errorModel())
              .build(Document.TEXT, analyzer);
      IndexReader reader = searcher.getIndexReader();
      return new Contender(
          name,
          (text, form) -> query(text, form, model, morphology),
          decides
              ? text -> match(model, morphology).wrap(text, meant -> null).meantText(reader)
              : text -> options(phrases.suggest(searcher, text)).stream().findFirst().orElse(text),
          text -> options(completions.suggest(searcher, text)));
    }

    private EtfsrMatch match(Model model, boolean morphology) {
      return new EtfsrMatch().field(Document.TEXT, 1, analyzer).model(model).morphology(morphology);
    }

    private Query query(String text, QueryForm form, Model model, boolean morphology) {
      EtfsrMatch match = match(model, morphology);
      // Stock's queries know no other forms, so a morphology needs etfsr_match.
      if (decides && !morphology) {
        return match
            .prefix(form == QueryForm.TYPING ? Prefix.LAST : Prefix.NONE)
            .wrap(text, meant -> form.exact(AnalyzedWords.of(meant, analyzer)));
      }
      return match
          .typos(decides ? Typos.LIKELY : Typos.ALWAYS)
          .type(form == QueryForm.TYPING ? MatchType.BOOL_PREFIX : MatchType.BEST_FIELDS)
          .minimumShouldMatch(words -> form == QueryForm.ANY_WORD ? 1 : words)
          .query(text);
    }

    private static List<String> options(List<SuggestEntry> entries) {
      return entries.getFirst().options().stream().map(SuggestEntry.Option::text).toList();
    }
  }

  /** Imitates Elasticsearch's queries with {@code fuzziness: AUTO}. */
  public static Contender stockFuzzy(Analyzer analyzer) {
    Search search = (text, form) -> form.stock(AnalyzedWords.of(text, analyzer), Fuzziness.AUTO);
    return new Contender("stock fuzzy", search, null, null);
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
    Search search = (text, form) -> form.exact(AnalyzedWords.of(suggester.apply(text), analyzer));
    return new Contender("stock suggest", search, suggester, null);
  }
}
