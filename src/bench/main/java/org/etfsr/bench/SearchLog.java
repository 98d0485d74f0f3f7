package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etfsr.cli.documents.DocumentReader;
import org.etfsr.cli.replay.LoggedQuery;
import org.etfsr.io.LineReader;

/** A collection's documents, with searches to fit weights on and others to report on. */
record SearchLog(
    String name, List<String> documents, List<LoggedQuery> fit, List<LoggedQuery> test) {
  /** One right query in so many is a search of the web log, and the others are its documents. */
  private static final int SEARCHED = 10;

  /** As {@code bin/shop-log} wrote it into the data's folder {@code shop}. */
  static SearchLog shop() throws IOException {
    List<String> titles = new ArrayList<>();
    try (LineReader lines = LineReader.open(Folders.data("shop/docs.jsonl"), null)) {
      DocumentReader.read(lines, List.of(), document -> titles.add(document.text()));
    }
    return new SearchLog("shop", titles, queries("shop/fit.jsonl"), queries("shop/test.jsonl"));
  }

  private static List<LoggedQuery> queries(String file) throws IOException {
    try (LineReader lines = LineReader.open(Folders.data(file), null)) {
      return LoggedQuery.read(lines, System.err::println);
    }
  }

  /**
   * The web searches of Webis-QSpell-17, from the clone {@code qspell} in the data's folder. They
   * come without documents, so right queries stand in for those. No document is also a search.
   */
  static SearchLog web() throws IOException {
    Map<List<String>, LoggedQuery> byTyped = new LinkedHashMap<>();
    for (String file : List.of("qspell_train.txt", "qsell_test.txt")) {
      for (String line : Files.readAllLines(Folders.data("qspell/corrector_datasets/" + file))) {
        String[] sides = line.split("\t");
        byTyped.put(ShopLog.words(sides[0]), new LoggedQuery(sides[0], sides[1], Map.of(), 1));
      }
    }
    List<LoggedQuery> searches =
        new ArrayList<>(byTyped.values().stream().filter(LoggedQuery::isMistyped).toList());
    Set<List<String>> meant =
        searches.stream().map(it -> ShopLog.words(it.meant())).collect(Collectors.toSet());
    List<LoggedQuery> right = new ArrayList<>();
    List<String> documents = new ArrayList<>();
    byTyped.forEach(
        (words, query) -> {
          if (query.isMistyped() || meant.contains(words)) {
            return;
          }
          if ((right.size() + documents.size()) % SEARCHED == 0) {
            right.add(query);
          } else {
            documents.add(query.typed());
          }
        });
    Set<String> held =
        documents.stream().flatMap(it -> ShopLog.words(it).stream()).collect(Collectors.toSet());
    searches.removeIf(it -> !held.containsAll(ShopLog.words(it.meant())));
    searches.addAll(right);
    return new SearchLog(
        "web", documents, quarter(searches, ShopLog.FIT), quarter(searches, ShopLog.TEST));
  }

  private static List<LoggedQuery> quarter(List<LoggedQuery> all, int wanted) {
    return all.stream().filter(it -> ShopLog.quarter(it.meant()) == wanted).toList();
  }
}
