package org.etfsr.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.node.Host;

/** The random choices of one round of {@link DifferentialIT} or {@link EtfsrContractIT}. */
final class Draw {
  /** No word with a synonym is the start of another, since stock completes synonyms too. */
  static final List<String> WORDS =
      List.of(
          "lantern",
          "lanterns",
          "lantana",
          "brass",
          "glass",
          "grass",
          "tea",
          "teapot",
          "pot",
          "telescope",
          "tales",
          "the",
          "theory",
          "of",
          "offer",
          "run",
          "running",
          "shoe",
          "shoes",
          "red",
          "bed",
          "tv",
          "television",
          "sofa",
          "couch",
          "42");

  private static final List<String> ODD_WORDS = List.of("Brass", "tea-pot", "ny", "new york");
  private static final long SEED = seed();

  private final Random random;

  Draw(int round) {
    random = new Random(new SplittableRandom(SEED + round).nextLong());
  }

  private static long seed() {
    String given = System.getProperty("tests.seed", "").replaceAll(":.*", "");
    long seed = given.isEmpty() ? new Random().nextLong() : Long.parseUnsignedLong(given, 16);
    System.out.printf("To repeat this run: bin/test --seed %X%n", seed);
    return seed;
  }

  /** For the message of a failure. */
  static String repeat() {
    return "seed %X".formatted(SEED);
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  <T> T of(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String of(String... choices) {
    return of(List.of(choices));
  }

  /** An option with one of these values, after a comma; or, as often as not, nothing. */
  String option(String name, String... values) {
    return oneIn(2) ? ", '" + name + "': " + of(values) : "";
  }

  String words(int most) {
    return Stream.generate(() -> of(oneIn(8) ? ODD_WORDS : WORDS))
        .limit(between(1, most))
        .collect(Collectors.joining(" "));
  }

  /** Some words, which may be mistyped, unfinished, or followed by a space or a mark. */
  String text(String words) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> words.substring(0, Math.max(0, words.length() - between(1, 4)));
      case 3 -> words + of(" ", "!", " the");
      case 4, 5 -> mistyped(words);
      case 6 -> oneIn(3) ? of("", " ", "?", "the", "42") : words;
      default -> words;
    };
  }

  String mistyped(String text) {
    int at = random.nextInt(text.length());
    return text.substring(0, at) + of("", "a", "e", "s") + text.substring(at + 1);
  }

  /** Defines two analyzers of {@link Analyzers}' filters: NAME for documents, and NAME_search. */
  String chain(String name) {
    String graph =
        Analyzers.COMMON ? of("", "", "same", "graph", "word_delimiter_graph", "catenated") : "";
    boolean delimits = graph.startsWith("word") || graph.equals("catenated");
    List<String> filters = new ArrayList<>(List.of("lowercase", graph, of("", "stop")));
    filters.addAll(
        List.of(
            (Analyzers.COMMON
                    ? of(
                        "",
                        "stems",
                        "porter_stem",
                        "kstem",
                        "keyword_repeat porter_stem remove_duplicates")
                    : of("", "stems"))
                .split(" ", -1)));
    filters.add(graph.isEmpty() ? of("", "", "shingle", "pairs") : "");
    filters.removeIf(String::isEmpty);
    List<String> indexing = new ArrayList<>(filters);
    indexing.remove("graph");
    indexing.addAll(delimits ? List.of("flatten_graph") : List.of());
    String analyzer =
        "'%s': {'tokenizer': '" + (delimits ? "whitespace" : "standard") + "', 'filter': ['%s']}";
    return analyzer.formatted(name, String.join("', '", indexing))
        + ", "
        + analyzer.formatted(name + "_search", String.join("', '", filters));
  }

  /** The mapping of a field. */
  String field() {
    List<String> kinds =
        new ArrayList<>(
            List.of(
                "'type': 'keyword'",
                "'type': 'keyword', 'split_queries_on_whitespace': true",
                "'type': 'keyword', 'index': false",
                "'type': 'text', 'index_options': 'freqs'",
                "'type': 'text', 'index_prefixes': {}",
                "'type': 'text', 'analyzer': 'standard', 'search_analyzer': 'stopped', 'search_quote_analyzer': 'standard'",
                "'type': 'text', 'analyzer': 'stemmed', 'fields': {'plain': {'type': 'text'}}"));
    List<String> analyzers =
        new ArrayList<>(
            List.of(
                "standard", "standard", "whitespace", "stopped", "stemmed", "shingled", "paired"));
    if (Analyzers.COMMON) {
      analyzers.addAll(List.of("english", "synonyms", "delimited", "delimited_stems"));
      kinds.add("'type': 'match_only_text'");
      kinds.add("'type': 'text', 'analyzer': 'standard', 'search_analyzer': 'graphed'");
      kinds.add("'type': 'text', 'analyzer': 'english', 'fields': {'plain': {'type': 'text'}}");
    }
    if (TestNode.HOST == Host.OS3) {
      kinds.add("'type': 'search_as_you_type'");
    }
    analyzers.forEach(it -> kinds.add("'type': 'text', 'analyzer': '" + it + "'"));
    return of(kinds);
  }
}
