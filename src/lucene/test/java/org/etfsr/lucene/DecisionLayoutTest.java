package org.etfsr.lucene;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.etfsr.correct.Change;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.Prefix;
import org.etfsr.lucene.match.SmallIndex;
import org.etfsr.lucene.query.VisitedReader;
import org.etfsr.lucene.request.Tally;
import org.etfsr.model.Model;

/** A decision depends on the documents alone, and not on their order, segments or shards. */
public class DecisionLayoutTest extends IndexTestCase {
  private static String letters() {
    return random()
        .ints(3 + random().nextInt(5), 'q', 'v')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** A few words are frequent and most are rare, as in real text. */
  private static String text(List<String> words, int length) {
    return Stream.generate(() -> words.get(random().nextInt(1 + random().nextInt(words.size()))))
        .limit(length)
        .collect(Collectors.joining(" "));
  }

  private static String mistyped(String document) {
    StringBuilder typed =
        new StringBuilder(
            document.substring(0, Math.min(document.length(), 4 + random().nextInt(20))));
    for (int errors = random().nextInt(4); errors > 0; errors--) {
      int at = random().nextInt(typed.length());
      typed.replace(
          at,
          at + random().nextInt(2),
          RandomPicks.randomFrom(random(), List.of("", " ", "q", "r", "s")));
    }
    return typed.toString();
  }

  public void testShardsAndSegmentsDecideAsOneSegment() throws IOException {
    List<String> words = Stream.generate(DecisionLayoutTest::letters).limit(300).toList();
    List<String> documents =
        new ArrayList<>(Stream.generate(() -> text(words, 6)).limit(1200).toList());
    IndexReader one =
        SmallIndex.of(SmallIndex.PLAIN, List.copyOf(documents)).searcher().getIndexReader();
    Collections.shuffle(documents, random());
    List<IndexReader> shards = new ArrayList<>();
    for (int from = 0; from < documents.size(); from += 300) {
      shards.add(
          SmallIndex.of(SmallIndex.PLAIN, documents.subList(from, from + 300))
              .searcher()
              .getIndexReader());
    }
    IndexReader segments = new MultiReader(shards.toArray(IndexReader[]::new), false);
    cache.warm(shards.getFirst(), "a");
    int changed = 0;
    for (int i = 0; i < 300; i++) {
      String typed = mistyped(RandomPicks.randomFrom(random(), documents));
      EtfsrMatch match =
          new EtfsrMatch()
              .field("a", 1, SmallIndex.PLAIN)
              .cache(cache)
              .model(random().nextBoolean() ? Model.builtIn("en") : Model.builder().build())
              .prefix(random().nextInt(4) == 0 ? Prefix.LAST : Prefix.NONE)
              .filter(
                  random().nextInt(4) == 0
                      ? new TermQuery(new Term("a", words.get(random().nextInt(20))))
                      : null);
      List<Change> expected = match.decider().decide(one, typed).changes();
      assertEquals(typed, expected, match.decider().decide(segments, typed).changes());
      Tally agreed =
          TwoPhaseSearch.rounds(
              shards,
              (reader, shared) ->
                  shared.tally(
                      Map.of(
                          "",
                          match
                              .onShard(VisitedReader.NONE, shared, null)
                              .decider()
                              .decide(reader, typed))));
      assertEquals(typed, expected, agreed.decisions().get("").changes());
      changed += expected.isEmpty() ? 0 : 1;
    }
    assertTrue("only " + changed + " texts were changed", changed > 100);
  }
}
