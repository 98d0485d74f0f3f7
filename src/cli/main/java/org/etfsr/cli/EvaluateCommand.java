package org.etfsr.cli;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.etfsr.io.InputException;
import org.etfsr.io.PairReader.Pair;
import org.etfsr.model.Model;
import org.etfsr.spell.Ranking;
import org.etfsr.spell.Speller;
import org.etfsr.spell.Suggestion;
import org.etfsr.walk.StepLimitException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    description =
        "Measures corrections of words (--pairs), or replays a query log beside stock (--docs, --queries).")
final class EvaluateCommand extends Subcommand {
  @Option(names = "--pairs", paramLabel = "FILE", description = InputEncoding.PAIRS_HELP)
  private @Nullable Path pairsFile;

  @Option(
      names = "--ranking",
      paramLabel = "BY",
      split = ",",
      description = "edits, errors, frequency, or both (default). May be repeated.")
  private List<Ranking> rankings = new ArrayList<>();

  @Mixin private LogReplay replay = new LogReplay();

  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private SpellerOptions options = new SpellerOptions();
  @Mixin private OutputFormat format = new OutputFormat();
  @Mixin private InputEncoding encoding = new InputEncoding();

  private int exitCode = ExitCode.OK;

  @Override
  public Integer call() throws IOException {
    if (pairsFile == null && !replay.isAsked()) {
      throw new InputException("--pairs", "give it, or --docs and --queries");
    }
    if (replay.isAsked() && (pairsFile != null || !rankings.isEmpty() || options.isGiven())) {
      throw new InputException(
          "--pairs, --ranking, --fuzziness", "cannot be used with a query log");
    }
    if (pairsFile == null) {
      return replay.run(sources, encoding, format, terminal);
    }
    List<Pair> pairs = encoding.readPairs(pairsFile, terminal);
    Model model = sources.loadWithWords(encoding, terminal);
    Speller speller = options.speller(model);
    if (format.isText()) {
      terminal.println(Accuracy.TEXT_HEADER);
    }
    for (Ranking ranking :
        rankings.isEmpty() ? List.of(Ranking.BOTH) : rankings.stream().distinct().toList()) {
      Speller ranked = speller.withRanking(ranking);
      double[] weightByRank = new double[Accuracy.DEPTH + 1];
      for (Pair pair : pairs) {
        weightByRank[rank(pair, ranked, model.errorModel().locale())] += (double) pair.count();
      }
      String name = ranking.name().toLowerCase(Locale.ROOT);
      format.print(Accuracy.of(name, pairs.size(), weightByRank), terminal);
    }
    return exitCode;
  }

  /**
   * Returns the correction's rank from 1, or 0 if it is not suggested. Letter case is ignored,
   * because suggestions take the input's capitals.
   */
  private int rank(Pair pair, Speller speller, Locale locale) throws InputException {
    try {
      List<Suggestion> suggestions = speller.suggest(pair.typed(), Accuracy.DEPTH);
      return suggestions.stream()
              .map(suggestion -> suggestion.word().toLowerCase(locale))
              .toList()
              .indexOf(pair.meant().toLowerCase(locale))
          + 1;
    } catch (StepLimitException e) {
      exitCode = terminal.incomplete(pair.typed(), SpellerOptions.TOO_DENSE);
      return 0;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          String.valueOf(pairsFile), quote(pair.typed()) + ": " + e.getMessage());
    }
  }
}
