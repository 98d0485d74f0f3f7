package org.etfsr.bench;

import static org.etfsr.bench.Table.times;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The tables whose times JMH measures. */
final class SpeedReports {
  private SpeedReports() {}

  static void english() throws RunnerException, IOException {
    Table table =
        new Table(
            "English: all words within the edits, µs an input",
            "edits",
            "word list",
            "index, compiled",
            "index, direct",
            "FuzzyTermsEnum",
            "Morfologik",
            "JSymSpell",
            "compiled against Lucene",
            "word list against JSymSpell",
            "closest word only");
    BarChart chart = new BarChart("All English words within k edits: µs an input, log scale");
    double lucene = Double.NaN;
    for (int edits = 1; edits <= 3; edits++) {
      double list = Jmh.lookup(Corpus.ENGLISH, edits, Engine.WORD_LIST);
      double compiled = Jmh.lookup(Corpus.ENGLISH, edits, Engine.COMPILED);
      double direct = Jmh.lookup(Corpus.ENGLISH, edits, Engine.DIRECT);
      lucene = edits < 3 ? Jmh.lookup(Corpus.ENGLISH, edits, Engine.LUCENE) : lucene;
      double morfologik = Jmh.lookup(Corpus.ENGLISH, edits, Engine.MORFOLOGIK);
      double symSpell = Jmh.lookup(Corpus.ENGLISH, edits, Engine.SYMSPELL);
      table.row(
          edits,
          list,
          compiled,
          direct,
          edits < 3 ? lucene : "refuses",
          morfologik,
          symSpell,
          times(lucene, compiled) + (edits < 3 ? "" : " its 2 edits"),
          times(symSpell, list),
          Jmh.lookup(Corpus.ENGLISH, edits, Engine.FIRST_SOLUTION));
      chart.group("k = " + edits);
      chart.bar("etfsr, word list", list, true);
      chart.bar("etfsr, Lucene index", compiled, true);
      chart.bar("JSymSpell", symSpell, false);
      chart.bar("Morfologik", morfologik, false);
      chart.bar("Lucene FuzzyTermsEnum", edits < 3 ? lucene : Double.NaN, false);
    }
    chart.write(Folders.work().resolve("performance.svg"));
  }

  static void languages() throws RunnerException {
    Table table =
        new Table(
            "Other languages: all words within the edits, µs an input",
            "language",
            "edits",
            "index, compiled",
            "FuzzyTermsEnum",
            "faster by",
            "Morfologik",
            "JSymSpell",
            "compiled, 3 edits");
    for (Corpus corpus : Corpus.languages()) {
      for (int edits = 1; edits <= 2 && corpus != Corpus.ENGLISH; edits++) {
        double compiled = Jmh.lookup(corpus, edits, Engine.COMPILED);
        double lucene = Jmh.lookup(corpus, edits, Engine.LUCENE);
        table.row(
            corpus.label(),
            edits,
            compiled,
            lucene,
            times(lucene, compiled),
            Jmh.lookup(corpus, edits, Engine.MORFOLOGIK),
            Jmh.lookup(corpus, edits, Engine.SYMSPELL),
            edits == 2 ? Jmh.lookup(corpus, 3, Engine.COMPILED) : Double.NaN);
      }
    }
  }

  static void search() throws RunnerException {
    Table table = searchTable("Top ten documents, µs a search");
    searchRows(table, Corpus.ENGLISH, 1, 1, QueryKind.CLOSEST_FIRST);
    searchRows(table, Corpus.ENGLISH, 20, 1, QueryKind.CLOSEST_FIRST);
    searchRows(table, Corpus.ENGLISH, 1, 2, QueryKind.CLOSEST_FIRST);
    searchRows(table, Corpus.EUROPARL, 1, 1, QueryKind.CLOSEST_FIRST, QueryKind.RELEVANCE);
  }

  static void scale() throws RunnerException {
    Table table = searchTable("Top ten documents on other kinds of field, µs a search");
    for (Corpus corpus :
        List.of(
            Corpus.WORDS_100K,
            Corpus.WORDS_1M,
            Corpus.WORDS_10M,
            Corpus.HAN,
            Corpus.UUID,
            Corpus.SHORT_INPUTS)) {
      searchRows(table, corpus, 1, 1, QueryKind.CLOSEST_FIRST);
    }
  }

  private static Table searchTable(String title) {
    return new Table(title, "field", "edits", "etfsr", "FuzzyQuery", "faster by");
  }

  private static void searchRows(
      Table table, Corpus corpus, int segments, int threads, QueryKind... kinds)
      throws RunnerException {
    for (int edits = 1; edits <= 2; edits++) {
      double stock = Jmh.search(corpus, segments, edits, QueryKind.STOCK, threads);
      for (QueryKind kind : kinds) {
        double ours = Jmh.search(corpus, segments, edits, kind, threads);
        String label =
            corpus.label()
                + (segments == 1 ? "" : ", " + segments + " segments")
                + (threads == 1 ? "" : ", " + threads + " threads")
                + (kind == QueryKind.RELEVANCE ? ", `relevance`" : "");
        table.row(label, edits, ours, stock, times(stock, ours));
      }
    }
  }
}
