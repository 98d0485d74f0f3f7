package org.etfsr.bench;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.etfsr.node.JsonClient;
import org.etfsr.node.LocalNode;

/**
 * What the token filters, the ingest processor and warming cost, on clean text. Each pass starts
 * with a filter that remembers no word, unless its row says so, and the fastest counts.
 */
final class IndexTimeReport {
  private static final int COLUMNS = 7;
  private static final int PASSES = 6;
  private static final int SENTENCES_A_DOCUMENT = 5;
  private static final int DOCUMENTS_A_BULK = 1000;
  private static final List<String> FILTERS = List.of("etfsr_correct", "etfsr_lemma");

  private IndexTimeReport() {}

  static void run() throws IOException {
    Table table =
        new Table(
            "Indexing clean text: thousands of words a second, and the share of the plain rate",
            "text",
            "into",
            "plain",
            "`etfsr_correct`",
            "`etfsr_lemma`",
            "`warm_fields`",
            "`etfsr_suggest`");
    for (String language : List.of("en", "tr")) {
      List<String> documents = documents(language);
      List<Double> seconds = new ArrayList<>(List.of(inLucene(documents, "", language, false)));
      List<Double> known = new ArrayList<>(seconds);
      for (String filter : FILTERS) {
        seconds.add(inLucene(documents, filter, language, false));
        known.add(inLucene(documents, filter, language, true));
      }
      row(table, language, "Lucene", documents, seconds);
      row(table, language, "Lucene, every word seen before", documents, known);
      row(table, language, HttpReport.HOST.product(), documents, onNode(documents, language));
    }
  }

  private static void row(
      Table table, String language, String into, List<String> documents, List<Double> seconds) {
    long words = documents.stream().mapToLong(text -> text.split(" ").length).sum();
    List<Object> cells = new ArrayList<>(List.of("%s, %,d words".formatted(language, words), into));
    cells.add(words / seconds.getFirst() / 1000);
    for (double taken : seconds.subList(1, seconds.size())) {
      cells.add(
          Table.number(words / taken / 1000)
              + " ("
              + Table.percent(seconds.getFirst(), taken)
              + ")");
    }
    table.row(Stream.concat(cells.stream(), Stream.generate(() -> "")).limit(COLUMNS).toArray());
  }

  private static List<String> documents(String language) throws IOException {
    List<String> lines =
        SpellingData.rows(language + "/text.txt").stream().map(row -> row[0]).toList();
    List<String> documents = new ArrayList<>();
    for (int from = 0; from < lines.size(); from += SENTENCES_A_DOCUMENT) {
      int to = Math.min(lines.size(), from + SENTENCES_A_DOCUMENT);
      documents.add(String.join(" ", lines.subList(from, to)));
    }
    return documents;
  }

  /** The hardest case for a filter: one field, in memory, with nothing stored. */
  private static double inLucene(
      List<String> documents, String filter, String model, boolean seenBefore) throws IOException {
    double best = Double.MAX_VALUE;
    for (int pass = 0; pass < PASSES; pass++) {
      CustomAnalyzer.Builder chain =
          CustomAnalyzer.builder().withTokenizer("standard").addTokenFilter("lowercase");
      if (!filter.isEmpty()) {
        chain.addTokenFilter(filter, new HashMap<>(Map.of("model", model)));
      }
      long start = System.nanoTime();
      try (Analyzer analyzer = chain.build()) {
        if (seenBefore) {
          index(documents, analyzer);
          start = System.nanoTime();
        }
        index(documents, analyzer);
      }
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
    }
    return best;
  }

  private static void index(List<String> documents, Analyzer analyzer) throws IOException {
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
      for (String text : documents) {
        writer.addDocument(List.of(new TextField(Indices.FIELD, text, Field.Store.NO)));
      }
    }
  }

  private static List<Double> onNode(List<String> documents, String model) throws IOException {
    try (LocalNode node = HttpReport.startNode();
        JsonClient client = new JsonClient(node.uri())) {
      client.call(
          "PUT",
          "/_ingest/pipeline/suggest",
          json("{'processors': [{'etfsr_suggest': {'field': 'body', 'model': '%s'}}]}", model));
      List<String> bulks = bulks(documents);
      double[] best = new double[FILTERS.size() + 3];
      // The set-ups take turns, so that the node's warming up favours none.
      for (int pass = 0; pass < PASSES; pass++) {
        List<String> setups = setups(model, pass);
        for (int i = 0; i < best.length; i++) {
          double seconds = load(client, setups.get(i), bulks);
          best[i] = pass == 0 ? seconds : Math.min(best[i], seconds);
        }
      }
      return Arrays.stream(best).boxed().toList();
    }
  }

  /**
   * A node shares the memory of equal filters, so each pass moves a length that no word reaches.
   */
  private static List<String> setups(String model, int pass) {
    String plain =
        "'analysis.analyzer.default': {'tokenizer': 'standard', 'filter': ['lowercase'%s]}";
    List<String> setups = new ArrayList<>(List.of(plain.formatted("")));
    for (String filter : FILTERS) {
      setups.add(
          plain.formatted(", 'ours'")
              + ", 'analysis.filter.ours': {'type': '%s', 'model': '%s', 'fuzziness': 'AUTO:3,6,%s'}"
                  .formatted(filter, model, 100 + pass));
    }
    setups.add(setups.getFirst() + ", 'etfsr.warm_fields': 'body'");
    setups.add(setups.getFirst() + ", 'default_pipeline': 'suggest'");
    return setups;
  }

  private static List<String> bulks(List<String> documents) {
    List<String> bulks = new ArrayList<>();
    for (int from = 0; from < documents.size(); from += DOCUMENTS_A_BULK) {
      StringBuilder bulk = new StringBuilder();
      for (String text :
          documents.subList(from, Math.min(documents.size(), from + DOCUMENTS_A_BULK))) {
        bulk.append("{\"index\":{}}\n{\"body\":").append(new TextNode(text)).append("}\n");
      }
      bulks.add(bulk.toString());
    }
    return bulks;
  }

  private static double load(JsonClient client, String settings, List<String> bulks)
      throws IOException {
    client.call(
        "PUT",
        "/text",
        json(
            "{'settings': {%s}, 'mappings': {'dynamic': false, 'properties': {'body': {'type': 'text'}}}}",
            settings));
    long start = System.nanoTime();
    for (String bulk : bulks) {
      if (client
          .call("POST", "/text/_bulk?refresh&filter_path=errors", bulk)
          .path("errors")
          .asBoolean()) {
        throw new IOException("the node refused some documents");
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    client.call("DELETE", "/text", "");
    return seconds;
  }

  private static String json(String format, String argument) {
    return format.formatted(argument).replace('\'', '"');
  }
}
