package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.tr.TurkishAnalyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.etfsr.bench.JudgedCollection.Judged;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.model.Model;

/** Ranking quality with and without typos, beside the stock set-ups. */
final class RelevanceReport {
  private static final int MAX_QUERIES = 1_000;

  interface SetUp {
    ScoreDoc[] search(String text) throws IOException;
  }

  private RelevanceReport() {}

  static void run() throws IOException {
    // Stock fuzziness takes a clause for each expansion.
    IndexSearcher.setMaxClauseCount(1 << 14);
    report("Cranfield", "en", "en/cranfield", new EnglishAnalyzer());
    report("TQuAD", "tr", "tr/tquad", new TurkishAnalyzer());
  }

  private static void report(String title, String language, String folder, Analyzer stemming)
      throws IOException {
    JudgedCollection collection = JudgedCollection.read(folder, MAX_QUERIES);
    Analyzer standard = new StandardAnalyzer();
    IndexSearcher plain = collection.index(standard);
    IndexSearcher stemmed = collection.index(stemming);
    Map<String, SetUp> setUps = new LinkedHashMap<>();
    setUps.put(
        "`etfsr_match`, model and morphology",
        ours(plain, match(plain).model(Model.builtIn(language)).morphology(true)));
    setUps.put("`etfsr_match`, no model", ours(plain, match(plain)));
    setUps.put("`match`", stock(plain, standard, false));
    setUps.put("`match`, `AUTO`", stock(plain, standard, true));
    setUps.put("`match`, language analyzer", stock(stemmed, stemming, false));
    setUps.put("`match`, language analyzer, `AUTO`", stock(stemmed, stemming, true));
    List<List<String>> inputs = inputs(collection, language);
    Table table =
        new Table(
            title + ", " + collection.queries().size() + " queries: MRR@10 / nDCG@10",
            "",
            "whole, clean",
            "whole, typos",
            "three words, clean",
            "three words, typos");
    for (Map.Entry<String, SetUp> setUp : setUps.entrySet()) {
      List<String> cells = new ArrayList<>(List.of(setUp.getKey()));
      for (List<String> texts : inputs) {
        cells.add(score(collection, setUp.getValue(), texts));
      }
      table.row(cells.toArray());
    }
  }

  static List<List<String>> inputs(JudgedCollection collection, String language)
      throws IOException {
    Typist typist = new Typist(language);
    List<String> whole = collection.queries().stream().map(Judged::text).toList();
    List<String> three = whole.stream().map(Typist::threeLongestWords).toList();
    return List.of(
        whole,
        whole.stream().map(typist::mistype).toList(),
        three,
        three.stream().map(typist::mistype).toList());
  }

  static EtfsrMatch match(IndexSearcher searcher) throws IOException {
    return new EtfsrMatch()
        .field(Indices.FIELD, 1, new StandardAnalyzer())
        .cache(Indices.compiled((DirectoryReader) searcher.getIndexReader()));
  }

  static SetUp ours(IndexSearcher searcher, EtfsrMatch match) {
    return text -> searcher.search(match.query(text), JudgedCollection.DEPTH).scoreDocs;
  }

  private static SetUp stock(IndexSearcher searcher, Analyzer analyzer, boolean fuzzy) {
    return text ->
        searcher.search(StockMatch.of(analyzer, text, fuzzy, false), JudgedCollection.DEPTH)
            .scoreDocs;
  }

  static String score(JudgedCollection collection, SetUp setUp, List<String> texts)
      throws IOException {
    double reciprocalRanks = 0;
    double ndcg = 0;
    for (int i = 0; i < texts.size(); i++) {
      ScoreDoc[] hits = setUp.search(texts.get(i));
      reciprocalRanks += collection.reciprocalRank(collection.queries().get(i), hits);
      ndcg += collection.ndcg(collection.queries().get(i), hits);
    }
    return String.format(
        Locale.ROOT, "%.3f / %.3f", reciprocalRanks / texts.size(), ndcg / texts.size());
  }
}
