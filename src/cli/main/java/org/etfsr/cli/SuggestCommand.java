package org.etfsr.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.spell.Ranking;
import org.etfsr.spell.Speller;
import org.etfsr.spell.Suggestion;
import org.etfsr.walk.StepLimitException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "suggest", description = "Suggests corrections for each word, best first.")
final class SuggestCommand extends Subcommand {
  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private SpellerOptions options = new SpellerOptions();

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = RangeConverters.Positive.class,
      description = "Suggestions to show (default ${DEFAULT-VALUE}).")
  private int size = 5;

  @Option(
      names = "--ranking",
      paramLabel = "BY",
      description = "edits, errors, frequency, or both (default).")
  private Ranking ranking = Ranking.BOTH;

  @Mixin private OutputFormat format = new OutputFormat();
  @Mixin private InputEncoding encoding = new InputEncoding();
  @Mixin private CommandInputs inputs = new CommandInputs();

  @Override
  public Integer call() throws IOException {
    Speller speller =
        options.speller(sources.loadWithWords(encoding, terminal)).withRanking(ranking);
    return inputs.answerEach(terminal, encoding, input -> answer(input, speller));
  }

  private int answer(String input, Speller speller) throws IOException {
    try {
      format.print(
          new Suggestions(input, speller.isKnown(input), speller.suggest(input, size)), terminal);
      return ExitCode.OK;
    } catch (StepLimitException e) {
      format.print(new Suggestions(input, speller.isKnown(input), List.of()), terminal);
      return terminal.incomplete(input, SpellerOptions.TOO_DENSE);
    }
  }

  record Suggestions(String input, boolean known, List<Suggestion> suggestions)
      implements CommandResult {
    @Override
    public List<String> textLines() {
      String list =
          suggestions.isEmpty() ? "no suggestion" : words().collect(Collectors.joining(", "));
      return List.of(input + (known ? " (valid): " : ": ") + list);
    }

    @Override
    public List<List<String>> tsvRows() {
      return List.of(Stream.concat(Stream.of(input), words()).toList());
    }

    private Stream<String> words() {
      return suggestions.stream().map(Suggestion::word);
    }
  }
}
