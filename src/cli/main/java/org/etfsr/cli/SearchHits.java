package org.etfsr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.etfsr.cli.documents.Document;

/** The best documents for one query, and how many match in all. */
record SearchHits(String input, long total, List<Hit> hits) implements CommandResult {
  private static final int EXCERPT_LENGTH = 100;

  record Hit(String id, float score, String text) {}

  static SearchHits find(String input, Query query, IndexSearcher searcher, int size)
      throws IOException {
    int wanted = Math.max(1, Math.min(size, searcher.getIndexReader().maxDoc()));
    TopDocs top =
        searcher.search(query, new TopScoreDocCollectorManager(wanted, Integer.MAX_VALUE));
    StoredFields stored = searcher.storedFields();
    List<Hit> hits = new ArrayList<>();
    for (ScoreDoc hit : top.scoreDocs) {
      var fields = stored.document(hit.doc);
      List<String> values =
          fields.getFields().stream()
              .filter(field -> !field.name().equals(Document.ID))
              .map(IndexableField::stringValue)
              .filter(Objects::nonNull)
              .toList();
      String id = Objects.requireNonNullElse(fields.get(Document.ID), Integer.toString(hit.doc));
      hits.add(new Hit(id, hit.score, String.join(Document.VALUE_SEPARATOR, values)));
    }
    return new SearchHits(input, top.totalHits.value(), hits);
  }

  @Override
  public List<String> textLines() {
    List<String> lines = new ArrayList<>();
    lines.add(input + ": " + total + (total == 1 ? " document" : " documents"));
    for (Hit hit : hits) {
      String text = Document.excerpt(hit.text(), EXCERPT_LENGTH);
      lines.add(String.format(Locale.ROOT, "%9.3f  %s  %s", hit.score(), hit.id(), text));
    }
    return lines;
  }

  @Override
  public List<List<String>> tsvRows() {
    if (hits.isEmpty()) {
      return List.of(List.of(input));
    }
    return hits.stream()
        .map(hit -> List.of(input, hit.id(), Float.toString(hit.score()), hit.text()))
        .toList();
  }
}
