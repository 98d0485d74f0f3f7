package org.etfsr.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one host found for each query. A file has a line for each: the text, then id:score pairs.
 */
final class TopTens {
  private static final int SIZE = 10;

  /** Lucene's versions add a document's scores in different orders. */
  private static final double TOLERANCE = 1e-5;

  private record Hit(String id, double score) {
    static Hit parse(String pair) {
      String[] parts = pair.split(":", -1);
      return new Hit(parts[0], Double.parseDouble(parts[1]));
    }

    boolean ties(Hit other) {
      return Math.abs(score - other.score) <= TOLERANCE * Math.max(score, other.score);
    }
  }

  private final List<List<Hit>> found = new ArrayList<>();

  void add(JsonNode reply) {
    List<Hit> hits = new ArrayList<>();
    for (JsonNode hit : reply.get("hits").get("hits")) {
      hits.add(new Hit(hit.get("_id").asText(), hit.get("_score").asDouble()));
    }
    found.add(hits);
  }

  /** The queries for which another run found the same, ties aside. */
  int countSame(TopTens other) {
    return (int)
        IntStream.range(0, found.size())
            .filter(i -> sameHits(found.get(i), other.found.get(i)))
            .count();
  }

  /** Writes this host's file, and prints how it agrees with each other one in the folder. */
  void saveAndCompare(String host, List<String> texts) throws IOException {
    Path folder = Files.createDirectories(Folders.work().resolve("top-tens"));
    Path own = folder.resolve(host + ".tsv");
    Files.write(
        own,
        IntStream.range(0, texts.size()).mapToObj(i -> line(texts.get(i), found.get(i))).toList());
    Map<String, List<Hit>> ours = read(own);
    Table table =
        new Table(
            "`etfsr_match` beside other hosts",
            "host",
            "queries",
            "same top ten, ties aside",
            "same scores");
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(it -> !it.equals(own)).sorted().toList()) {
        Map<String, List<Hit>> theirs = read(file);
        List<String> both = ours.keySet().stream().filter(theirs::containsKey).toList();
        table.row(
            file.getFileName().toString().replace(".tsv", ""),
            both.size(),
            both.stream().filter(it -> sameHits(ours.get(it), theirs.get(it))).count(),
            both.stream().filter(it -> sameScores(ours.get(it), theirs.get(it))).count());
      }
    }
  }

  private static String line(String text, List<Hit> hits) {
    return text.replaceAll("[\\t\\r\\n]", " ")
        + hits.stream().map(it -> "\t" + it.id + ":" + it.score).collect(Collectors.joining());
  }

  private static Map<String, List<Hit>> read(Path file) throws IOException {
    Map<String, List<Hit>> byText = new LinkedHashMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] cells = line.split("\t", -1);
      byText.put(cells[0], Stream.of(cells).skip(1).map(Hit::parse).toList());
    }
    return byText;
  }

  /** A hit may take the place of one that it ties with, and a tie for last place may be cut. */
  private static boolean sameHits(List<Hit> ours, List<Hit> theirs) {
    if (ours.size() != theirs.size()) {
      return false;
    }
    List<String> ids = theirs.stream().map(Hit::id).toList();
    for (Hit hit : ours) {
      int place = ids.indexOf(hit.id);
      if (place < 0
          ? ours.size() < SIZE || !hit.ties(ours.getLast())
          : !hit.ties(ours.get(place))) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameScores(List<Hit> ours, List<Hit> theirs) {
    return ours.size() == theirs.size()
        && IntStream.range(0, ours.size()).allMatch(i -> ours.get(i).ties(theirs.get(i)));
  }
}
