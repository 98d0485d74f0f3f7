package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.Oracle;
import org.etfsr.Seeds;
import org.etfsr.edit.ErrorModel;
import org.etfsr.lucene.suggest.SuggestEntry.Option;
import org.etfsr.lucene.suggest.TermSuggester.Mode;
import org.etfsr.walk.WalkOptions;

/** Seeded corpora of crowded words, with deletions and tenants, split one and five ways. */
public class ShardingTest extends SuggestTestCase {
  private static final String LETTERS = "aeinrst";

  private final List<String> texts = new ArrayList<>();
  private Random seeded;
  private IndexSearcher whole;
  private IndexSearcher[] parts;

  private void fill(long draw) throws IOException {
    seeded = Seeds.random(draw);
    List<String> words = IntStream.range(0, 2000).mapToObj(i -> word()).toList();
    texts.clear();
    for (int i = 0; i < 1500; i++) {
      String text =
          IntStream.range(0, 3 + seeded.nextInt(5))
              .mapToObj(n -> words.get((int) Math.pow(words.size(), seeded.nextDouble())))
              .collect(Collectors.joining(" "));
      texts.add(List.of("gone|", "x|", "x|", "y|", "y|").get(seeded.nextInt(5)) + text);
    }
    whole = shard(texts);
    // Shards of different sizes, and sorted, so that each has words of its own.
    texts.sort(Comparator.comparing(text -> text.substring(text.indexOf('|'))));
    int[] bounds = {0, 20, 200, 500, 900, texts.size()};
    parts = new IndexSearcher[bounds.length - 1];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = shard(texts.subList(bounds[i], bounds[i + 1]));
    }
  }

  private String word() {
    return seeded
        .ints(4 + seeded.nextInt(3), 0, LETTERS.length())
        .mapToObj(i -> LETTERS.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  /** The words of each document that a search can find. */
  private List<Set<String>> visible(boolean filtered) {
    return texts.stream()
        .filter(text -> filtered ? text.startsWith("x|") : !text.startsWith("gone|"))
        .map(text -> Set.copyOf(Arrays.asList(text.substring(text.indexOf('|') + 1).split(" "))))
        .toList();
  }

  public void testTerms() throws IOException {
    for (long draw = 0; draw < 3; draw++) {
      fill(draw);
      for (int i = 0; i < 100; i++) {
        boolean filtered = seeded.nextBoolean();
        boolean plain = seeded.nextBoolean();
        TermSuggester.Builder builder =
            TermSuggester.builder()
                // With fewer, a count may lack a shard that did not report the word.
                .shardSize(2000)
                .mode(Mode.values()[seeded.nextInt(Mode.values().length)])
                .errorModel(plain ? ErrorModel.PLAIN : ErrorModel.builtIn("en"))
                .filter(filtered ? TENANT_X : null);
        String typed = word();
        List<SuggestEntry> one = suggest(builder, typed, whole);
        assertEquals(one, suggest(builder, typed, parts));
        List<Set<String>> visible = visible(filtered);
        for (Option option : one.getFirst().options()) {
          long holders = visible.stream().filter(it -> it.contains(option.text())).count();
          assertEquals(holders, option.freq());
        }
        if (plain && visible.stream().noneMatch(it -> it.contains(typed))) {
          assertEquals(closest(typed, visible), offered(builder.accuracy(0), typed, parts));
        }
      }
    }
  }

  /** By edits, then frequency, then alphabet. */
  private static List<String> closest(String typed, List<Set<String>> documents) {
    return documents.stream()
        .flatMap(Set::stream)
        .collect(Collectors.groupingBy(word -> word, Collectors.counting()))
        .entrySet()
        .stream()
        .map(it -> new Option(it.getKey(), null, 0, it.getValue(), edits(typed, it.getKey())))
        .filter(it -> it.edits() <= 2)
        .sorted(
            Comparator.comparingInt(Option::edits)
                .thenComparingLong(it -> -it.freq())
                .thenComparing(Option::text))
        .limit(5)
        .map(Option::text)
        .toList();
  }

  private static int edits(String typed, String word) {
    return Oracle.distance(typed, word, WalkOptions.DEFAULT);
  }

  public void testPhrases() throws IOException {
    int answered = 0;
    List<String> differing = new ArrayList<>();
    for (long draw = 0; draw < 5; draw++) {
      fill(draw);
      for (int i = 0; i < 60; i++) {
        boolean filtered = seeded.nextBoolean();
        boolean strict = seeded.nextBoolean();
        PhraseSuggester.Builder builder =
            PhraseSuggester.builder().requireHit(strict).filter(filtered ? TENANT_X : null);
        String typed = mistyped(texts.get(seeded.nextInt(texts.size())));
        List<String> one = offered(builder, typed, whole);
        List<String> five = offered(builder, typed, parts);
        if (!one.stream().findFirst().equals(five.stream().findFirst())) {
          differing.add(typed);
        }
        List<Set<String>> visible = visible(filtered);
        for (Option option : suggest(builder, typed, parts).getFirst().options()) {
          String suggestion = option.text();
          List<String> words = List.of(suggestion.split(" "));
          assertEquals(
              suggestion,
              visible.stream().anyMatch(it -> it.containsAll(words)),
              option.freq() > 0);
          assertTrue(suggestion, option.freq() > 0 || !strict);
        }
        answered += five.isEmpty() ? 0 : 1;
      }
    }
    assertTrue("answered " + answered, answered > 150);
    // Each shard drops the readings that it finds unlikely, which now and then loses the best one.
    assertTrue(differing.toString(), differing.size() <= 6);
  }

  /** The first three words, with a letter or a space replaced or dropped. */
  private String mistyped(String text) {
    List<String> words = List.of(text.substring(text.indexOf('|') + 1).split(" "));
    StringBuilder typed = new StringBuilder(String.join(" ", words.subList(0, 3)));
    int at = seeded.nextInt(typed.length());
    return typed.replace(at, at + 1, word().substring(0, seeded.nextInt(2))).toString();
  }
}
