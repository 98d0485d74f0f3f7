package org.etfsr.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Documents, and queries with the documents that people judged relevant. */
record JudgedCollection(List<String> ids, List<String> texts, List<Judged> queries) {
  static final int DEPTH = 10;

  record Judged(String text, Set<String> relevant) {}

  /** Takes every so many queries, to keep at most this many. */
  static JudgedCollection read(String folder, int maxQueries) throws IOException {
    List<JsonNode> docs = lines(folder + "/docs.jsonl");
    List<JsonNode> all = lines(folder + "/queries.jsonl");
    List<Judged> queries = new ArrayList<>();
    for (int i = 0; i < all.size(); i += Math.ceilDiv(all.size(), maxQueries)) {
      Set<String> relevant =
          all.get(i)
              .get("relevant")
              .valueStream()
              .map(JsonNode::asText)
              .collect(Collectors.toSet());
      queries.add(new Judged(all.get(i).get("text").asText(), relevant));
    }
    return new JudgedCollection(column(docs, "id"), column(docs, "text"), queries);
  }

  private static List<JsonNode> lines(String file) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<JsonNode> lines = new ArrayList<>();
    for (String[] row : SpellingData.rows(file)) {
      lines.add(json.readTree(row[0]));
    }
    return lines;
  }

  private static List<String> column(List<JsonNode> rows, String name) {
    return rows.stream().map(row -> row.get(name).asText()).toList();
  }

  /** One segment, in the order of the ids. */
  IndexSearcher index(Analyzer analyzer) throws IOException {
    IndexWriterConfig config = new IndexWriterConfig(analyzer).setRAMBufferSizeMB(256);
    try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
      for (String text : texts) {
        Indices.add(writer, text);
      }
      IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(writer));
      searcher.setQueryCache(null);
      return searcher;
    }
  }

  double reciprocalRank(Judged query, ScoreDoc[] hits) {
    for (int rank = 0; rank < hits.length; rank++) {
      if (query.relevant.contains(ids.get(hits[rank].doc))) {
        return 1.0 / (rank + 1);
      }
    }
    return 0;
  }

  double ndcg(Judged query, ScoreDoc[] hits) {
    double gain = 0;
    double ideal = 0;
    for (int rank = 0; rank < DEPTH; rank++) {
      double discount = 1 / Math.log(rank + 2);
      gain += rank < hits.length && query.relevant.contains(ids.get(hits[rank].doc)) ? discount : 0;
      ideal += rank < query.relevant.size() ? discount : 0;
    }
    return ideal == 0 ? 0 : gain / ideal;
  }
}
