package org.etfsr.cli.replay;

import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOFunction;
import org.etfsr.cli.documents.AnalyzedWords;
import org.etfsr.cli.documents.Document;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.SuggestEntry;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A system whose search as you type is compared with others'. Its searches require every word.
 *
 * @param completer gives the words to put in the last one's place; null if it offers none
 */
public record TypingContender(
    String name,
    IOFunction<String, Query> query,
    @Nullable IOFunction<String, List<String>> completer) {
  /** Uses {@code etfsr_match} as {@code bool_prefix}, and {@code etfsr_completion}. */
  public static TypingContender etfsr(
      String name, IndexSearcher searcher, Analyzer analyzer, Model model) {
    EtfsrMatch match =
        new EtfsrMatch()
            .field(Document.TEXT, 1, analyzer)
            .model(model)
            .type(MatchType.BOOL_PREFIX)
            .minimumShouldMatch(words -> words);
    CompletionSuggester completions =
        CompletionSuggester.builder().errorModel(model.errorModel()).build(Document.TEXT, analyzer);
    return new TypingContender(
        name,
        match::query,
        text ->
            completions.suggest(searcher, text).getFirst().options().stream()
                .map(SuggestEntry.Option::text)
                .toList());
  }

  /**
   * Imitates Elasticsearch's {@code match_bool_prefix} with {@code fuzziness: AUTO}, which allows
   * no typo in the last word.
   */
  public static TypingContender stock(Analyzer analyzer) {
    return new TypingContender(
        "stock fuzzy",
        text -> {
          List<String> words = AnalyzedWords.of(text, analyzer);
          BooleanQuery.Builder all = new BooleanQuery.Builder();
          for (int i = 0; i < words.size(); i++) {
            all.add(
                i < words.size() - 1
                    ? Contender.stockWord(words.get(i), Fuzziness.AUTO)
                    : new PrefixQuery(new Term(Document.TEXT, words.get(i))),
                Occur.MUST);
          }
          return all.build();
        },
        null);
  }
}
