package org.etfsr.lucene.suggest;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.edit.ErrorChannel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.AutomatonCache;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.suggest.SuggestEntry.Option;
import org.etfsr.model.Model;
import org.etfsr.walk.SearchInput;
import org.etfsr.walk.WalkOptions;

/**
 * "Did you mean" and {@link EtfsrMatch} read a text alike, on a small alphabet where words crowd.
 */
public class SuggestionsAreFoundTest extends SuggestTestCase {
  private static String letters(int most) {
    return random()
        .ints(2 + random().nextInt(most), 'q', 'v')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** Some words of a document in any order, with letters and spaces put in, dropped or replaced. */
  private static String mistype(String document) {
    List<String> words = Arrays.asList(document.split(" "));
    Collections.shuffle(words, random());
    StringBuilder typed =
        new StringBuilder(String.join(" ", words.subList(0, 1 + random().nextInt(3))));
    for (int errors = 1 + random().nextInt(3); errors > 0 && !typed.isEmpty(); errors--) {
      int at = random().nextInt(typed.length());
      typed.replace(
          at,
          at + random().nextInt(2),
          RandomPicks.randomFrom(random(), List.of("", " ", "q", "r", "s")));
    }
    return typed.toString();
  }

  private static Set<Integer> hits(IndexSearcher index, Query query) throws IOException {
    return Arrays.stream(index.search(query, 1000).scoreDocs)
        .map(hit -> hit.doc)
        .collect(Collectors.toSet());
  }

  public void testTheTypedTextFindsEveryDocumentOfASuggestionWithinTheBudget() throws IOException {
    int checked = 0;
    for (int round = 0; round < 10; round++) {
      List<String> words =
          Stream.generate(() -> letters(7)).limit(20 + random().nextInt(300)).toList();
      List<String> documents =
          Stream.generate(
                  () ->
                      Stream.generate(() -> RandomPicks.randomFrom(random(), words))
                          .limit(4)
                          .collect(Collectors.joining(" ")))
              .limit(200)
              .toList();
      IndexSearcher index = shard(documents);
      for (int i = 0; i < 100; i++) {
        checked += check(index, mistype(RandomPicks.randomFrom(random(), documents)));
      }
    }
    assertTrue("only " + checked + " suggestions had a hit", checked > 400);
  }

  /**
   * Whether each offered word is within the budget of its own typed word, and of no other. The
   * query takes any other reading only from its own best paths.
   */
  private static boolean isWordForWord(String typed, String offered, Fuzziness budget) {
    String[] before = typed.strip().split(" +");
    String[] after = offered.strip().split(" +");
    if (before.length != after.length) {
      return false;
    }
    for (int i = 0; i < before.length; i++) {
      ErrorChannel edits = new SearchInput(before[i], WalkOptions.DEFAULT).channel();
      float most = CandidatePricer.EDIT_COST * budget.editsFor(before[i]);
      for (int j = 0; j < after.length; j++) {
        if (!before[j].equals(after[j]) && (edits.cost(after[j]) <= most) != (i == j)) {
          return false;
        }
      }
    }
    return true;
  }

  private int check(IndexSearcher index, String typed) throws IOException {
    Model model =
        random().nextBoolean()
            ? Model.builder().build()
            : Model.builtIn(random().nextBoolean() ? "en" : "tr");
    int prefixLength = random().nextInt(4) / 3;
    PhraseSuggester.Builder suggester =
        PhraseSuggester.builder()
            .model(model)
            .prefixLength(prefixLength)
            .requireHit(random().nextInt(4) == 0)
            .confidence(random().nextInt(4) == 0 ? 0 : 1);
    EtfsrMatch match =
        new EtfsrMatch()
            .field(FIELD, 1, analyzer)
            .cache(AutomatonCache.none())
            .model(model)
            .prefixLength(prefixLength)
            .minimumShouldMatch(words -> words);
    Fuzziness budget = Fuzziness.AUTO;
    if (random().nextBoolean()) {
      int edits = 1 + random().nextInt(3);
      budget = Fuzziness.of(edits);
      suggester.maxEdits(edits);
      match.fuzziness(budget);
    }
    Set<Integer> found = hits(index, match.query(typed));
    int withHits = 0;
    for (Option option : suggest(suggester, typed, index).getFirst().options()) {
      BooleanQuery.Builder all = new BooleanQuery.Builder();
      Stream.of(option.text().strip().split(" +"))
          .forEach(word -> all.add(new TermQuery(new Term(FIELD, word)), Occur.MUST));
      Set<Integer> meant = hits(index, all.build());
      String message = typed + " -> " + option.text();
      assertEquals(message, meant.size(), option.freq());
      if (isWordForWord(typed, option.text(), budget)) {
        assertTrue(message, found.containsAll(meant));
        withHits += meant.isEmpty() ? 0 : 1;
      }
    }
    return withHits;
  }
}
