package org.etfsr.cli.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.IOFunction;
import org.etfsr.cli.documents.AnalyzedWords;
import org.etfsr.edit.Fuzziness;
import org.jspecify.annotations.Nullable;

/**
 * What happened while one query was typed a key at a time.
 *
 * @param stocked whether a document holds all words of the meant query
 * @param blankAt the first prefix of the query that found nothing, or null
 * @param completions those offered after the first two letters of each later word of three or more
 *     letters. It is empty for a mistyped query
 */
public record Keystrokes(
    LoggedQuery query,
    boolean stocked,
    boolean endsWithHits,
    @Nullable String blankAt,
    double meanMicros,
    List<Completion> completions) {
  private static final int DEPTH = 10;
  private static final int LETTERS = 2;

  /**
   * The completions that were offered for one word.
   *
   * @param dead how many of them no document holds together with the earlier words
   */
  public record Completion(boolean firstIsMeant, int offered, int dead, double micros) {}

  /** Types a query. */
  public static Keystrokes of(
      LoggedQuery query, TypingContender typist, IndexSearcher searcher, Analyzer analyzer)
      throws IOException {
    String typed = query.typed();
    String blankAt = null;
    boolean found = false;
    long start = System.nanoTime();
    for (int end = 0; end < typed.length(); ) {
      end = typed.offsetByCodePoints(end, 1);
      String text = typed.substring(0, end);
      found = searcher.search(typist.query().apply(text), DEPTH).scoreDocs.length > 0;
      if (!found && blankAt == null && !AnalyzedWords.of(text, analyzer).isEmpty()) {
        blankAt = text;
      }
    }
    double micros = (System.nanoTime() - start) / 1e3 / typed.codePointCount(0, typed.length());
    List<String> words = AnalyzedWords.of(query.meant(), analyzer);
    IOFunction<String, List<String>> completer = typist.completer();
    List<Completion> completions = new ArrayList<>();
    for (int i = 1; i < words.size() && completer != null && !query.isMistyped(); i++) {
      String word = words.get(i);
      if (word.codePointCount(0, word.length()) > LETTERS
          && Character.isLetter(word.codePointAt(0))) {
        completions.add(complete(words.subList(0, i), word, completer, searcher));
      }
    }
    return new Keystrokes(query, areHeld(words, searcher), found, blankAt, micros, completions);
  }

  private static Completion complete(
      List<String> earlier,
      String word,
      IOFunction<String, List<String>> completer,
      IndexSearcher searcher)
      throws IOException {
    long start = System.nanoTime();
    List<String> offered =
        completer.apply(
            String.join(" ", earlier)
                + " "
                + word.substring(0, word.offsetByCodePoints(0, LETTERS)));
    double micros = (System.nanoTime() - start) / 1e3;
    int dead = 0;
    for (String it : offered) {
      dead += areHeld(Stream.concat(earlier.stream(), Stream.of(it)).toList(), searcher) ? 0 : 1;
    }
    return new Completion(offered.indexOf(word) == 0, offered.size(), dead, micros);
  }

  private static boolean areHeld(List<String> words, IndexSearcher searcher) throws IOException {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    words.forEach(word -> all.add(Contender.stockWord(word, Fuzziness.of(0)), Occur.FILTER));
    return searcher.count(all.build()) > 0;
  }

  public boolean wentBlank() {
    return endsWithHits && blankAt != null;
  }
}
