package org.etfsr.lucene;

import static org.etfsr.lucene.match.SmallIndex.PLAIN;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.TwoPhaseSearch.Parser;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.MatchType;
import org.etfsr.lucene.match.SmallIndex;

/** Shards that share their statistics give the hits and scores of one shard. */
public class OtherShardsTest extends LuceneTestCase {
  /** Model-written, so that most words have neighbours. */
  private static final List<String> WORDS =
      List.of(
          ("garden harden warden gardens hose horse house hoses rose brass grass glass bass "
                  + "lantern lanterns pattern tooth brush toothbrush crush tin tan café 水道")
              .split(" "));

  private static Parser match(String text, UnaryOperator<EtfsrMatch> options) {
    return (reader, shared) ->
        options
            .apply(new EtfsrMatch().field("a", 1, PLAIN))
            .cache(AutomatonCache.none())
            .onShard(reader, shared, null)
            .query(text);
  }

  private static Map<String, Float> assertAsOne(
      String message, List<List<String>> shards, Parser query) throws IOException {
    SmallIndex one = SmallIndex.of(PLAIN, shards.stream().flatMap(List::stream).toList());
    Map<String, Float> expected = TwoPhaseSearch.scores(List.of(one), query);
    Map<String, Float> actual =
        TwoPhaseSearch.scores(shards.stream().map(it -> SmallIndex.of(PLAIN, it)).toList(), query);
    String context = message + " on " + shards;
    assertEquals(context, expected.keySet(), actual.keySet());
    expected.forEach(
        (text, score) -> assertEquals(text + " for " + context, score, actual.get(text), 1e-4));
    return actual;
  }

  private static Map<String, Float> assertAsOne(List<List<String>> shards, Parser query)
      throws IOException {
    return assertAsOne("", shards, query);
  }

  public void testAShardThatLacksAWordDoesNotTakeItForATypo() throws IOException {
    Map<String, Float> scores =
        assertAsOne(
            List.of(List.of("marlow", "tin"), List.of("barlow", "barlow road")),
            match("marlow", it -> it));
    assertEquals(Set.of("marlow", "barlow", "barlow road"), scores.keySet());
  }

  public void testTheLikeliestCorrectionMayBeOnAnotherShard() throws IOException {
    Map<String, Float> scores =
        assertAsOne(
            List.of(List.of("brass lantern", "old brass lantern"), List.of("grass lantern")),
            match("rass lantern", it -> it));
    assertTrue(scores.get("old brass lantern") > scores.get("grass lantern"));
  }

  public void testThePartsOfASplitMayBeOnDifferentShards() throws IOException {
    Map<String, Float> scores =
        assertAsOne(
            List.of(List.of("tooth", "tooth paste"), List.of("brush", "red cup")),
            match("red toothbrush", it -> it));
    assertTrue(scores.containsKey("brush"));
  }

  public void testTheFilterJudgesOnAllShards() throws IOException {
    List<List<String>> shards =
        List.of(
            List.of("brass|shop", "old brass|shop"),
            List.of("grass|shop", "grass seed|farm", "grass mat|farm", "tall grass|farm"));
    Map<String, Float> scores =
        assertAsOne(shards, match("rass", it -> it.filter(new TermQuery(new Term("b", "shop")))));
    assertTrue(scores.get("brass|shop") > scores.get("grass|shop"));
  }

  public void testAShardDoesNotGuessWhileAnotherHasHits() throws IOException {
    Map<String, Float> scores =
        assertAsOne(
            List.of(List.of("garden hose"), List.of("garden house")),
            match("garden hos", it -> it.type(MatchType.BOOL_PREFIX).minimumShouldMatch(n -> n)));
    assertTrue(scores.containsKey("garden hose"));
  }

  public void testClausesWithOneTextAreJudgedByTheirOwnFields() throws IOException {
    Parser both =
        (reader, shared) -> {
          BooleanQuery.Builder any = new BooleanQuery.Builder();
          for (String field : List.of("b", "a")) {
            EtfsrMatch match = SmallIndex.allWords().field(field, 1, PLAIN);
            any.add(
                match.type(MatchType.BOOL_PREFIX).onShard(reader, shared, null).query("garden ho"),
                Occur.SHOULD);
          }
          return any.build();
        };
    List<List<String>> shards = List.of(List.of("garden hose|tin"), List.of("tin|garden hat"));
    assertEquals(2, assertAsOne(shards, both).size());
  }

  public void testALongTermIsFound() throws IOException {
    String word = "é".repeat(200);
    assertEquals(
        2,
        assertAsOne(List.of(List.of(word), List.of(word + " tin")), match(word, it -> it)).size());
  }

  private static String words(int most) {
    return Stream.generate(() -> WORDS.get(random().nextInt(WORDS.size())))
        .limit(1 + random().nextInt(most))
        .collect(Collectors.joining(" "));
  }

  private static String mistyped(String text) {
    int at = random().nextInt(text.length());
    return switch (random().nextInt(4)) {
      case 0 -> text;
      case 1 -> text.substring(0, at) + text.substring(at + 1);
      default ->
          text.substring(0, at) + (char) ('a' + random().nextInt(26)) + text.substring(at + 1);
    };
  }

  private static List<List<String>> randomShards() {
    Set<String> texts = new LinkedHashSet<>();
    while (texts.size() < 30) {
      texts.add(words(3) + "|" + words(1));
    }
    List<List<String>> shards =
        Stream.<List<String>>generate(ArrayList::new).limit(2 + random().nextInt(3)).toList();
    texts.forEach(it -> shards.get(random().nextInt(shards.size())).add(it));
    return shards;
  }

  public void testRandomTerms() throws IOException {
    for (int round = 0; round < 50; round++) {
      EtfsrFuzzyQuery.Builder query =
          EtfsrFuzzyQuery.builder(new Term("a", mistyped(words(1))))
              .fuzziness(Fuzziness.of(random().nextInt(3)))
              .relax(random().nextBoolean())
              .prefix(random().nextBoolean())
              .scoring(Scoring.values()[random().nextInt(Scoring.values().length)]);
      assertAsOne(
          query.build().toString(),
          randomShards(),
          (reader, shared) -> query.cache(AutomatonCache.none()).onShard(reader, shared).build());
    }
  }

  public void testRandomTexts() throws IOException {
    List<MatchType> types =
        List.of(MatchType.BEST_FIELDS, MatchType.CROSS_FIELDS, MatchType.BOOL_PREFIX);

    for (int round = 0; round < 100; round++) {
      String text = mistyped(words(3));
      MatchType type = types.get(random().nextInt(types.size()));
      boolean allWords = random().nextBoolean();
      boolean twoFields = random().nextBoolean();
      Parser query =
          match(
              text,
              it ->
                  (twoFields ? it.field("b", 2, PLAIN) : it)
                      .type(type)
                      .minimumShouldMatch(words -> allWords ? words : 1));
      assertAsOne(List.of(text, type, allWords, twoFields).toString(), randomShards(), query);
    }
  }
}
