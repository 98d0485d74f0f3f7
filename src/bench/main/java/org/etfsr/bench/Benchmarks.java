package org.etfsr.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named reports, or all of them. Tables go to standard output, progress to errors. */
public final class Benchmarks {
  private interface Report {
    void run() throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    Map<String, Report> reports = new LinkedHashMap<>();
    reports.put("traffic", TrafficReport::run);
    reports.put("traffic-etfsr", HttpTrafficReport::runDeciding);
    reports.put("traffic-http", HttpTrafficReport::run);
    reports.put("traffic-host", HttpTrafficReport::runShort);
    reports.put("traffic-shards", ShardsReport::run);
    reports.put("weights", WeightsReport::run);
    reports.put("english", SpeedReports::english);
    reports.put("search", SpeedReports::search);
    reports.put("http", HttpReport::run);
    reports.put("indexing", IndexingReport::run);
    reports.put("filters", IndexTimeReport::run);
    reports.put("size", SizeReport::run);
    reports.put("scale", SpeedReports::scale);
    reports.put("languages", SpeedReports::languages);
    reports.put("walk", WalkReport::run);
    reports.put("morphology", MorphologyReport::run);
    reports.put("relevance", RelevanceReport::run);
    reports.put("match", MatchLatencyReport::run);
    reports.put("att", AttAgreement::run);
    reports.put("spelling", AccuracyReport::allLanguages);
    reports.put("accuracy", AccuracyReport::run);
    reports.put("correct", CorrectionReport::run);
    reports.put("suggest", SuggestBenchmark::report);
    reports.put("completion", CompletionReport::run);
    reports.put("hunspell", HunspellAgreement::run);
    reports.put("turkish", TurkishReport::run);
    List<String> names = arguments.length == 0 ? List.copyOf(reports.keySet()) : List.of(arguments);
    if (!reports.keySet().containsAll(names)) {
      System.err.println("usage: bin/bench [--data DIR] [REPORT...], from " + reports.keySet());
      System.exit(2);
    }
    Table.divertOtherOutput();
    for (String name : names) {
      reports.get(name).run();
    }
  }
}
