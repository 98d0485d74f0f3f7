package org.etfsr.bench;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etfsr.node.JsonClient;
import org.etfsr.node.LocalNode;

/**
 * A shop's real searches on a real node: the top ten without sources, each request beside stock's.
 */
final class HttpTrafficReport {
  private static final int SEARCHES_A_REQUEST = 50;
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 4;

  /** Stock's highlighter takes so long that it would have most of the report's time. */
  private static final int HIGHLIGHTED_QUERIES = 200;

  /** Of {@link #rows}: all but the plain model beside stock's fuzzy query, and the right text. */
  private static final int[] SHORT_ROWS = {0, 2, 3, 4, 5, 6};

  private static final int COPIES = 10;
  private static final int DOCUMENTS_A_SECOND = 1_000;

  private static final String EXACT = "'query':{'match':{'body':%s}}";
  private static final String FUZZY = "'query':{'match':{'body':{'query':%s,'fuzziness':'AUTO'}}}";
  private static final String DECIDED = "'query':{'etfsr':{'model':'en'," + EXACT + "}}";
  private static final String TYPING = "match_bool_prefix";
  private static final String HIGHLIGHT = ",'highlight':{'fields':{'body':{}}}";

  /** A kind of request, with ' for " and %s for the text. */
  private record Load(String request, List<String> texts) {
    String search(String text) {
      return "{'request_cache':false}\n{'_source':false,".replace('\'', '"')
          + request.replace('\'', '"').formatted(new TextNode(text))
          + "}\n";
    }
  }

  private record Row(String label, Load ours, String stockLabel, Load stock) {}

  private final JsonClient client;

  private HttpTrafficReport(JsonClient client) {
    this.client = client;
  }

  private static String match(String options) {
    return "'query':{'etfsr_match':{'fields':['body'],'query':%s" + options + "}}";
  }

  private static String suggest(String suggester, String options) {
    return "'size':0,'suggest':{'s':{'text':%s,'"
        + suggester
        + "':{'field':'body'"
        + options
        + "}}}";
  }

  private static List<Row> rows(Traffic traffic) {
    List<String> typed = traffic.mistyped();
    List<String> some = typed.stream().limit(HIGHLIGHTED_QUERIES).toList();
    Load fuzzy = new Load(FUZZY, typed);
    Load english = new Load(match(",'model':'en'"), typed);
    String forms = match(",'model':'en','morphology':true");
    return List.of(
        new Row("`etfsr_match`, no model", new Load(match(""), typed), "fuzzy `match`", fuzzy),
        new Row("`etfsr_match`", english, "fuzzy `match`", fuzzy),
        new Row("with `morphology`", new Load(forms, typed), "fuzzy `match`", fuzzy),
        new Row(
            "the same, highlighted",
            new Load(forms + HIGHLIGHT, some),
            "the same, highlighted",
            new Load(FUZZY + HIGHLIGHT, some)),
        new Row(
            "each keystroke",
            new Load(match(",'model':'en','type':'bool_prefix'"), traffic.keystrokes()),
            "fuzzy `match_bool_prefix`",
            new Load(FUZZY.replace("match", TYPING), traffic.keystrokes())),
        new Row(
            "`etfsr_phrase`",
            new Load(suggest("etfsr_phrase", ",'model':'en'"), typed),
            "`term` suggester",
            new Load(suggest("term", ""), typed)),
        new Row(
            "`etfsr_match`",
            english,
            "exact `match`, meant text",
            new Load(EXACT, traffic.meant())),
        new Row(
            "`etfsr_match`, right text",
            new Load(english.request, traffic.right()),
            "exact `match`",
            new Load(EXACT, traffic.right())));
  }

  /** The first two have the same texts on both sides, as {@link #tails} needs. */
  private static List<Row> decidingRows(Traffic traffic) {
    Load mistyped = new Load(DECIDED, traffic.mistyped());
    Load right = new Load(DECIDED, traffic.right());
    return List.of(
        new Row("`etfsr`", mistyped, "fuzzy `match`", new Load(FUZZY, mistyped.texts)),
        new Row("`etfsr`, right text", right, "fuzzy `match`", new Load(FUZZY, right.texts)),
        new Row("`etfsr`", mistyped, "exact `match`, meant text", new Load(EXACT, traffic.meant())),
        new Row("`etfsr`, right text", right, "exact `match`", new Load(EXACT, right.texts)),
        new Row(
            "`etfsr`, each keystroke",
            new Load(DECIDED.replace("match", TYPING), traffic.keystrokes()),
            "`" + TYPING + "`",
            new Load(EXACT.replace("match", TYPING), traffic.keystrokes())));
  }

  static void run() throws Exception {
    Traffic traffic = Traffic.read();
    List<Row> deciding = decidingRows(traffic);
    List<Row> matching = rows(traffic);
    List<Row> rows = Stream.concat(deciding.stream(), matching.stream()).toList();
    List<Row> paired =
        Stream.concat(deciding.stream().limit(2), matching.stream().limit(6)).toList();
    try (LocalNode node = HttpReport.startNode();
        JsonClient client = new JsonClient(node.uri())) {
      HttpTrafficReport report = new HttpTrafficReport(client);
      HttpReport.loadInOrder(client, "shop", 1, traffic.titles());
      report.means("One shard, one client", "shop", rows, 1, WARM_UP_ROUNDS, ROUNDS);
      report.tails("One search a request", paired);
      report.tailsWhileIndexing(paired, traffic.titles());
      report.load("large", 2, traffic.titles(), COPIES);
      report.means(
          "Ten times the titles, two shards, unmerged, a client for each core",
          "large",
          rows,
          Runtime.getRuntime().availableProcessors(),
          0,
          2);
    }
  }

  /** The {@code etfsr} query alone, on one shard and on four. */
  static void runDeciding() throws Exception {
    Traffic traffic = Traffic.read();
    List<Row> rows = decidingRows(traffic).stream().skip(2).toList();
    try (LocalNode node = HttpReport.startNode();
        JsonClient client = new JsonClient(node.uri())) {
      HttpTrafficReport report = new HttpTrafficReport(client);
      HttpReport.loadInOrder(client, "shop", 1, traffic.titles());
      HttpReport.loadInOrder(client, "four", 4, traffic.titles());
      report.means("One shard", "shop", rows, 1, 3 * WARM_UP_ROUNDS, ROUNDS);
      report.means("Four shards", "four", rows, 1, WARM_UP_ROUNDS, ROUNDS);
    }
  }

  /** The first table alone, and whether other hosts found the same, for a table by host. */
  static void runShort() throws Exception {
    Traffic traffic = Traffic.read();
    List<Row> rows = IntStream.of(SHORT_ROWS).mapToObj(rows(traffic)::get).toList();
    try (LocalNode node = HttpReport.startNode();
        JsonClient client = new JsonClient(node.uri())) {
      HttpTrafficReport report = new HttpTrafficReport(client);
      HttpReport.loadInOrder(client, "shop", 1, traffic.titles());
      report.means(
          HttpReport.HOST.product() + " " + HttpReport.HOST.version(), "shop", rows, 1, 2, 3);
      List<String> texts =
          Stream.concat(traffic.mistyped().stream(), traffic.right().stream()).toList();
      TopTens found = new TopTens();
      for (String body : bodies(new Load(match(",'model':'en'"), texts))) {
        HttpReport.search(client, "/shop/_msearch", body).forEach(found::add);
      }
      found.saveAndCompare(HttpReport.HOST.id(), texts);
    }
  }

  private void load(String index, int shards, List<String> titles, int copies) throws IOException {
    HttpReport.create(client, index, shards);
    for (int i = 0; i < copies; i++) {
      HttpReport.add(client, index, titles);
      client.call("POST", "/" + index + "/_refresh", "");
    }
  }

  private static List<Load> loads(List<Row> rows) {
    return rows.stream().flatMap(row -> Stream.of(row.ours, row.stock)).distinct().toList();
  }

  /** The loads take turns, and each one's fastest round counts. */
  private void means(
      String title, String index, List<Row> rows, int clients, int warmUps, int rounds)
      throws Exception {
    Map<Load, Double> best = new HashMap<>();
    try (ExecutorService pool = Executors.newFixedThreadPool(clients)) {
      for (int round = -warmUps; round < rounds; round++) {
        for (Load load : loads(rows)) {
          long start = System.nanoTime();
          for (Future<Void> batch : pool.invokeAll(batches(index, load))) {
            batch.get();
          }
          if (round >= 0) {
            best.merge(load, (System.nanoTime() - start) / 1e3 / load.texts.size(), Math::min);
          }
        }
      }
    }
    Table table =
        new Table(title + ", µs a search", "etfsr", "µs", "stock", "µs", "stock's time over ours");
    rows.forEach(
        row ->
            table.row(
                row.label,
                best.get(row.ours),
                row.stockLabel,
                best.get(row.stock),
                Table.times(best.get(row.stock), best.get(row.ours))));
  }

  private static List<String> bodies(Load load) {
    List<String> bodies = new ArrayList<>();
    for (int from = 0; from < load.texts.size(); from += SEARCHES_A_REQUEST) {
      bodies.add(
          load.texts.stream()
              .skip(from)
              .limit(SEARCHES_A_REQUEST)
              .map(load::search)
              .collect(Collectors.joining()));
    }
    return bodies;
  }

  private List<Callable<Void>> batches(String index, Load load) {
    List<Callable<Void>> batches = new ArrayList<>();
    for (String body : bodies(load)) {
      batches.add(
          () -> {
            HttpReport.search(client, "/" + index + "/_msearch?max_concurrent_searches=1", body);
            return null;
          });
    }
    return batches;
  }

  /** Ours and stock take turns text by text, so that both meet the same pauses. */
  private void tails(String title, List<Row> rows) throws IOException, InterruptedException {
    Table table =
        new Table(title + ", µs", "etfsr", "p50", "p99", "stock's p50", "stock's p99", "at p99");
    for (Row row : rows) {
      Latencies ours = new Latencies();
      Latencies stock = new Latencies();
      for (String text : row.ours.texts) {
        time(row.ours.search(text), ours);
        time(row.stock.search(text), stock);
      }
      table.row(
          row.label,
          ours.micros(50),
          ours.micros(99),
          stock.micros(50),
          stock.micros(99),
          Table.times(stock.micros(99), ours.micros(99)));
    }
  }

  private void time(String search, Latencies latencies) throws IOException {
    long start = System.nanoTime();
    HttpReport.search(client, "/shop/_msearch", search);
    latencies.addSince(start);
  }

  private void tailsWhileIndexing(List<Row> rows, List<String> titles) throws Exception {
    AtomicBoolean done = new AtomicBoolean();
    try (ExecutorService indexer = Executors.newSingleThreadExecutor()) {
      Future<?> indexing =
          indexer.submit(
              () -> {
                for (int from = 0;
                    !done.get();
                    from = (from + DOCUMENTS_A_SECOND) % (titles.size() - DOCUMENTS_A_SECOND)) {
                  long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
                  HttpReport.add(client, "shop", titles.subList(from, from + DOCUMENTS_A_SECOND));
                  TimeUnit.NANOSECONDS.sleep(end - System.nanoTime());
                }
                return null;
              });
      try {
        tails("The same while 1,000 documents a second are indexed", rows);
      } finally {
        done.set(true);
      }
      indexing.get();
    }
  }
}
