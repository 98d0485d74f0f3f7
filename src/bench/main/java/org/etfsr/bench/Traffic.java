package org.etfsr.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.etfsr.cli.replay.LoggedQuery;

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
    SearchLog shop = SearchLog.shop();
    List<LoggedQuery> log = shop.test();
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
        shop.documents(),
        mistyped.stream().map(LoggedQuery::typed).toList(),
        mistyped.stream().map(LoggedQuery::meant).toList(),
        log.stream().filter(it -> !it.isMistyped()).limit(QUERIES).map(LoggedQuery::typed).toList(),
        keystrokes);
  }
}
