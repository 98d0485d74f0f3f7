package org.etfsr.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.etfsr.cli.documents.DocumentReader;
import org.etfsr.cli.replay.LoggedQuery;
import org.etfsr.io.LineReader;

/**
 * A shop's titles and searches, as {@code bin/shop-log} wrote them into the data's folder {@code
 * shop}.
 */
record Traffic(
    List<String> titles,
    List<String> mistyped,
    List<String> meant,
    List<String> right,
    List<String> keystrokes) {
  private static final int QUERIES = Integer.getInteger("etfsr.bench.queries", 700);

  static Traffic read() throws IOException {
    List<String> titles = new ArrayList<>();
    try (LineReader lines = LineReader.open(Folders.data("shop/docs.jsonl"), null)) {
      DocumentReader.read(lines, List.of(), document -> titles.add(document.text()));
    }
    List<LoggedQuery> log;
    try (LineReader lines =
        LineReader.open(
            Folders.data("shop/" + System.getProperty("etfsr.bench.log", "test.jsonl")), null)) {
      log = LoggedQuery.read(lines, System.err::println);
    }
    List<LoggedQuery> mistyped =
        log.stream().filter(LoggedQuery::isMistyped).limit(QUERIES).toList();
    List<String> keystrokes =
        mistyped.stream()
            .map(LoggedQuery::typed)
            .flatMap(
                text ->
                    IntStream.rangeClosed(1, text.length()).mapToObj(end -> text.substring(0, end)))
            .limit(2L * QUERIES)
            .toList();
    return new Traffic(
        titles,
        mistyped.stream().map(LoggedQuery::typed).toList(),
        mistyped.stream().map(LoggedQuery::meant).toList(),
        log.stream().filter(it -> !it.isMistyped()).limit(QUERIES).map(LoggedQuery::typed).toList(),
        keystrokes);
  }
}
