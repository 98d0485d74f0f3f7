package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.etfsr.cli.documents.Document;
import org.etfsr.node.JsonClient.Reply;

/** Runs misspelled queries through {@code etfsr_fuzzy} and stock {@code fuzzy}, side by side. */
public final class Showcase {
  private static final String ETFSR = DemoIndex.FUZZY;
  private static final String STOCK = "fuzzy";
  private static final int ROUNDS = 51;
  private static final int EXCERPT_LENGTH = 60;

  private final DemoIndex index;
  private final List<SampleTypo> typos;

  /** Prepares to compare these typos on a loaded index. */
  public Showcase(DemoIndex index, List<SampleTypo> typos) {
    this.index = index;
    this.typos = typos;
  }

  /** Runs the queries and returns the lines to show. */
  public List<String> run(URI node) throws IOException, InterruptedException {
    if (typos.isEmpty()) {
      return List.of("The first documents hold no words to misspell.");
    }
    index.awaitCompiled();
    // These runs are not timed, because a new node's first searches mostly wait for the JIT
    // compiler.
    for (SampleTypo typo : typos) {
      medianMillis(typo);
    }
    List<String> lines = new ArrayList<>();
    for (SampleTypo typo : typos) {
      Timing millis = medianMillis(typo);
      String edits = typo.edits() + (typo.edits() == 1 ? " edit" : " edits");
      lines.add("");
      lines.add(typo.text() + ", " + edits + " (" + index.compiled(typo).group() + ")");
      lines.add(row(ETFSR, typo, millis.etfsr()));
      lines.add(row(STOCK, typo, millis.stock()));
    }
    lines.add("");
    lines.add("Times are HTTP round trips, the median of " + ROUNDS + ". Try your own:");
    lines.add("  " + curl(node, typos.stream().max(SampleTypo.BY_EDITS).orElseThrow()));
    return lines;
  }

  private Timing medianMillis(SampleTypo typo) throws IOException {
    return Timing.median(
        DemoIndex.request(ETFSR, typo), DemoIndex.request(STOCK, typo), ROUNDS, index::search);
  }

  private String row(String queryName, SampleTypo typo, double millis) throws IOException {
    Reply reply = index.search(DemoIndex.request(queryName, typo).put("track_total_hits", true));
    if (reply.status() != 200) {
      return String.format(Locale.ROOT, "  %-11s  refused: %s", queryName, reply.reason());
    }
    JsonNode hits = reply.body().path("hits");
    return String.format(
        Locale.ROOT,
        "  %-11s %,6d found %6.1f ms  %s",
        queryName,
        hits.at("/total/value").asLong(),
        millis,
        Document.excerpt(hits.at("/hits/0/_source/text").asText(), EXCERPT_LENGTH));
  }

  static String curl(URI node, SampleTypo typo) {
    String body = DemoIndex.request(ETFSR, typo).toString().replace("'", "'\\''");
    return "curl '%s/%s/_search?pretty&size=3' -H 'Content-Type: application/json' -d '%s'"
        .formatted(node, DemoIndex.MAIN, body);
  }
}
