package org.etfsr.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etfsr.node.JsonClient;
import org.etfsr.node.LocalNode;

/** How far a shop's searches on several shards agree with those on one, and what that costs. */
final class ShardsReport {
  private static final int SHARDS = 4;
  private static final int ROUNDS = 2;
  private static final int SEARCHES_A_REQUEST = 50;

  /** A query, with ' for " and %s for the text. */
  private record Load(String label, String query, List<String> texts) {}

  private ShardsReport() {}

  static void run() throws IOException {
    Traffic traffic = Traffic.read();
    String ours = "{'etfsr_match':{'query':%s,'fields':['body'],'model':'en'";
    String decided = "{'etfsr':{'query':{'match':{'body':%s}},'model':'en','report':true}}";
    List<Load> loads =
        List.of(
            new Load("`etfsr`", decided, traffic.mistyped()),
            new Load("`etfsr`, right text", decided, traffic.right()),
            new Load("`etfsr_match`", ours + "}}", traffic.mistyped()),
            new Load("with `morphology`", ours + ",'morphology':true}}", traffic.mistyped()),
            new Load("each keystroke", ours + ",'type':'bool_prefix'}}", traffic.keystrokes()),
            new Load(
                "stock's fuzzy `match`",
                "{'match':{'body':{'query':%s,'fuzziness':'AUTO'}}}",
                traffic.mistyped()));
    try (LocalNode node = HttpReport.startNode();
        JsonClient client = new JsonClient(node.uri())) {
      HttpReport.loadInOrder(client, "one", 1, traffic.titles());
      HttpReport.loadInOrder(client, "many", SHARDS, traffic.titles());
      Table table =
          new Table(
              SHARDS + " shards beside one",
              "query",
              "search type",
              "same reported text",
              "same top ten, ties aside",
              "µs on one shard",
              "µs a search");
      for (Load load : loads) {
        List<JsonNode> expected = search(client, "one", "query_then_fetch", load);
        for (String type : List.of("query_then_fetch", "dfs_query_then_fetch")) {
          List<JsonNode> found = search(client, "many", type, load);
          int count = load.texts.size();
          table.row(
              load.label,
              "`" + type + "`",
              load.query.equals(decided) ? sameReports(found, expected) + " of " + count : "",
              Table.percent(topTens(found).countSame(topTens(expected)), count),
              micros(client, "one", type, load),
              micros(client, "many", type, load));
        }
      }
    }
  }

  /** Two replies that both lack a report agree, since both searched for the text as typed. */
  private static long sameReports(List<JsonNode> found, List<JsonNode> expected) {
    String report = "/hits/hits/0/matched_queries";
    return IntStream.range(0, found.size())
        .filter(i -> found.get(i).at(report).equals(expected.get(i).at(report)))
        .count();
  }

  private static TopTens topTens(List<JsonNode> replies) {
    TopTens tens = new TopTens();
    replies.forEach(tens::add);
    return tens;
  }

  private static double micros(JsonClient client, String index, String type, Load load)
      throws IOException {
    double micros = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      search(client, index, type, load);
      micros = Math.min(micros, (System.nanoTime() - start) / 1e3 / load.texts.size());
    }
    return micros;
  }

  private static List<JsonNode> search(JsonClient client, String index, String type, Load load)
      throws IOException {
    String search =
        ("{'search_type':'" + type + "'}\n{'_source':false,'query':" + load.query + "}\n")
            .replace('\'', '"');
    List<JsonNode> found = new ArrayList<>();
    for (int from = 0; from < load.texts.size(); from += SEARCHES_A_REQUEST) {
      String body =
          load.texts.stream()
              .skip(from)
              .limit(SEARCHES_A_REQUEST)
              .map(text -> search.formatted(new TextNode(text)))
              .collect(Collectors.joining());
      HttpReport.search(client, "/" + index + "/_msearch?max_concurrent_searches=1", body)
          .forEach(found::add);
    }
    return found;
  }
}
