package org.etfsr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.etfsr.bench.LogLinearFit.Choice;
import org.etfsr.bench.LogLinearFit.Example;
import org.etfsr.cli.replay.LoggedQuery;
import org.etfsr.correct.Change;
import org.etfsr.correct.Doubts;
import org.etfsr.correct.Edge;
import org.etfsr.correct.Feature;
import org.etfsr.correct.Graph;
import org.etfsr.correct.GraphRanking;
import org.etfsr.correct.Input;
import org.etfsr.correct.Reading;
import org.etfsr.correct.Weights;
import org.etfsr.lucene.index.WrittenIndex;
import org.etfsr.lucene.index.WrittenWords;
import org.etfsr.lucene.match.EtfsrMatch;
import org.etfsr.lucene.match.Prefix;
import org.etfsr.lucene.match.SearchSyntax;
import org.etfsr.lucene.match.TextDecider;
import org.etfsr.model.Model;

/**
 * Fits the {@link Weights} on one part of each log, and reports on another. It writes them to the
 * work folder, from where they can be copied to {@code data/weights.properties}.
 */
final class WeightsReport {
  /** The readings to learn from are the best under the weights of the round before. */
  private static final int ROUNDS = 2;

  private static final int READINGS = 32;
  private static final GraphRanking.Limits WIDE =
      new GraphRanking.Limits(1.5 * GraphRanking.MARGIN, Integer.MAX_VALUE, false);

  /** Each log counts as if it had so many mistyped searches. */
  private static final double LOG_SIZE = 500;

  /** A search whose meant text has hits counts more, since a wrong decision loses them. */
  private static final double WITH_HITS = 3;

  /** Changing a right search without hits loses little, and many are typos that the log missed. */
  private static final double RIGHT_WITHOUT_HITS = 0.3;

  private static final Analyzer ANALYZER = new StandardAnalyzer();

  /** A log, with its index and the model that reads it. */
  private record Setting(SearchLog log, IndexSearcher searcher, String modelName, Model model) {
    WrittenIndex.Options options(Weights weights) {
      WrittenIndex.Options usual =
          new EtfsrMatch().field(Indices.FIELD, 1, ANALYZER).model(model).decider().options();
      return new WrittenIndex.Options(
          usual.fields(),
          usual.exactFields(),
          usual.policy().withWeights(weights),
          usual.forms(),
          usual.analyzerWords(),
          usual.access(),
          false);
    }
  }

  private WeightsReport() {}

  /** Where the fit starts, and where a weight stays if the logs say nothing about it. */
  private static double firstGuess(Feature feature) {
    return switch (feature) {
      case TYPED_LISTED -> -3;
      case HIT -> -2;
      case CORRECTION_LISTED, UNCHANGED -> -1;
      case NEIGHBOUR_AFFINITY, PARTS_AFFINITY, TYPED_FREQUENCY -> -0.5;

      case FAR_AFFINITY -> -0.1;
      case UNKNOWN_UNLISTED,
          TYPED_RARE,
          EDIT,
          DIGIT_SPACE,
          NEIGHBOUR_APART,
          FAR_APART,
          PARTS_APART ->
          0;
      case RARITY -> 1;
      case FIRST_LETTER -> 1.5;
      case UNKNOWN_LETTER -> 1.6;
      case FINAL_S, VARIANT, SHORT_PART, TYPO_BESIDE_SPACE -> 2;
      case STOP_WORD -> 3;
      case FORM, FORM_OF_HELD, SPLIT, JOIN -> 4;
      case UNKNOWN_EXTRA_EDIT -> 8;
      case UNKNOWN_WORD -> 9;
      case UNKNOWN_LISTED -> 13;
    };
  }

  static void run() throws IOException {
    List<Setting> settings = new ArrayList<>();
    for (SearchLog log : List.of(SearchLog.shop(), SearchLog.web())) {
      IndexSearcher searcher = Indices.inMemory(log.documents(), ANALYZER);
      settings.add(new Setting(log, searcher, "en", Model.builtIn("en")));
      settings.add(new Setting(log, searcher, "none", Model.builder().build()));
    }
    double[] guess = Stream.of(Feature.values()).mapToDouble(WeightsReport::firstGuess).toArray();
    Weights weights = new Weights(WeightsReport::firstGuess);
    for (int round = 0; round < ROUNDS; round++) {
      List<Example> examples = new ArrayList<>();
      for (Setting setting : settings) {
        addExamples(setting, weights, examples);
      }
      double[] fitted = LogLinearFit.fit(examples, guess);
      weights = new Weights(it -> Math.round(100 * fitted[it.ordinal()]) / 100.0);
    }
    write(weights);
    Table table =
        new Table(
            "Searches that were not fitted on: mistyped ones read as meant / right ones changed",
            "log",
            "model",
            "first guess",
            "fitted");
    for (Setting it : settings) {
      table.row(
          it.log.name(),
          it.modelName,
          figures(it, new Weights(WeightsReport::firstGuess)),
          figures(it, weights));
    }
  }

  private static void addExamples(Setting setting, Weights weights, List<Example> examples)
      throws IOException {
    WrittenIndex.Options options = setting.options(weights);
    double share = LOG_SIZE / setting.log.fit().stream().filter(LoggedQuery::isMistyped).count();
    for (LoggedQuery query : setting.log.fit()) {
      Input input =
          new WrittenWords(setting.searcher.getIndexReader(), options, "").input(query.typed(), 0);
      Doubts doubts = Doubts.of(input.words(), input.counts());
      Graph graph = input.graph(new Input.Reach(doubts.all(), doubts.rare(), true));
      List<Choice> choices =
          input.ranking(graph).best(READINGS, WIDE, it -> true).stream()
              .map(it -> choice(input, it, query))
              .toList();
      if (choices.stream().map(Choice::right).distinct().count() > 1) {
        Query meant = StockMatch.of(ANALYZER, query.meant(), false, false, Occur.MUST);
        double weight =
            setting.searcher.count(meant) > 0
                ? WITH_HITS
                : query.isMistyped() ? 1 : RIGHT_WITHOUT_HITS;
        examples.add(new Example(choices, share * weight));
      }
    }
  }

  private static Choice choice(Input input, Reading reading, LoggedQuery query) {
    List<Edge> changed = reading.edges().stream().filter(it -> !it.isUnchanged()).toList();
    // No log marks a plural that the index lacks, though only its singular can find anything.
    List<Edge> marked =
        changed.stream()
            .filter(
                it ->
                    it.kind() != Edge.Kind.FORM
                        || input.counts().holds(input.words().get(it.from())))
            .toList();
    Map<Feature, Double> amounts = input.features(reading);
    return new Choice(
        new ArrayRealVector(
                Stream.of(Feature.values())
                    .mapToDouble(it -> amounts.getOrDefault(it, 0.0))
                    .toArray())
            .append(changed.stream().mapToDouble(Edge::errorCost).sum()),
        Stream.of(changed, marked)
            .map(it -> Change.apply(Change.of(it, input.text(), input.words()), input.text()))
            .anyMatch(query::isMeant));
  }

  private static String figures(Setting setting, Weights weights) throws IOException {
    TextDecider decider =
        new TextDecider(setting.options(weights), SearchSyntax.PLAIN, Prefix.NONE);
    int mistyped = 0;
    int mended = 0;
    int changed = 0;
    for (LoggedQuery query : setting.log.test()) {
      String meant =
          decider.meant(
              decider.decide(setting.searcher.getIndexReader(), query.typed()), query.typed());
      mistyped += query.isMistyped() ? 1 : 0;
      mended += query.isMistyped() && query.isMeant(meant) ? 1 : 0;
      changed += query.isMistyped() || meant.equals(query.typed()) ? 0 : 1;
    }
    return Table.percent(mended, mistyped)
        + " / "
        + Table.percent(changed, setting.log.test().size() - mistyped);
  }

  private static void write(Weights weights) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add(
        "# What each feature of a reading costs, in nats. org.etfsr.correct.Feature says what they are.");
    lines.add("# Fitted by `bin/bench --data DIR weights`; see docs/accuracy.md.");
    Stream.of(Feature.values()).forEach(it -> lines.add(it.key() + " = " + weights.of(it, 1)));
    Path file =
        Files.write(Files.createDirectories(Folders.work()).resolve("weights.properties"), lines);
    System.err.println("wrote " + file);
  }
}
