package org.etfsr.bench;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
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
    List<Load> loads =
        List.of(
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
              "same top ten, ties aside",
              "µs a search");
      for (Load load : loads) {
        TopTens expected = search(client, "one", "query_then_fetch", load);
        for (String type : List.of("query_then_fetch", "dfs_query_then_fetch")) {
          int same = search(client, "many", type, load).countSame(expected);
          double micros = Double.MAX_VALUE;
          for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            search(client, "many", type, load);
            micros = Math.min(micros, (System.nanoTime() - start) / 1e3 / load.texts.size());
          }
          table.row(load.label, "`" + type + "`", Table.percent(same, load.texts.size()), micros);
        }
      }
    }
  }

  private static TopTens search(JsonClient client, String index, String type, Load load)
      throws IOException {
    String search =
        ("{'search_type':'" + type + "'}\n{'_source':false,'query':" + load.query + "}\n")
            .replace('\'', '"');
    TopTens found = new TopTens();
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
