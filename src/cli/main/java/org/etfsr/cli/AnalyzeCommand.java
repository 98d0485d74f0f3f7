package org.etfsr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.etfsr.edit.Fuzziness;
import org.etfsr.io.InputException;
import org.etfsr.model.Model;
import org.etfsr.morphology.Analysis;
import org.etfsr.morphology.AnalysisSearch;
import org.etfsr.morphology.Morphology;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.StepLimitException;
import org.etfsr.walk.WalkOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Gives each word's lemmas and analyses, at the fewest edits that give any.")
final class AnalyzeCommand extends Subcommand {
  @Mixin private SourceOptions sources = new SourceOptions();

  @Option(
      names = {"-k", "--fuzziness"},
      paramLabel = "EDITS",
      description = "Edits allowed: 0 to 6 (default 2), AUTO, AUTO:a,b or AUTO:a,b,c.")
  private Fuzziness fuzziness = Fuzziness.parse("2");

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = RangeConverters.Positive.class,
      description = "Keep only the N best analyses.")
  private int size = Integer.MAX_VALUE;

  @Option(names = "--guess", description = "Guess the root of a word that has no analysis.")
  private boolean guess;

  @Mixin private StepsOption steps = new StepsOption();

  @Mixin private OutputFormat format = new OutputFormat();
  @Mixin private InputEncoding encoding = new InputEncoding();
  @Mixin private CommandInputs inputs = new CommandInputs();

  @Override
  public Integer call() throws IOException {
    Model model = sources.load(encoding, terminal);
    if (model.morphologies().isEmpty()) {
      throw new InputException("no morphology", MorphologySources.HINT);
    }
    return inputs.answerEach(terminal, encoding, input -> answer(input, model));
  }

  private int answer(String input, Model model) throws IOException {
    try {
      List<Analysis> found = analyze(input, model);
      boolean guessed = guess && found.isEmpty();
      format.print(
          AnalysisList.of(
              input, (guessed ? guesses(input, model) : found.stream()).limit(size), guessed),
          terminal);
      return ExitCode.OK;
    } catch (StepLimitException e) {
      format.print(new AnalysisList(input, List.of()), terminal);
      return terminal.incomplete(
          input, "the search ran out of steps; lower -k, or raise --max-steps");
    }
  }

  private List<Analysis> analyze(String input, Model model) {
    WalkOptions options =
        WalkOptions.DEFAULT.withFuzziness(fuzziness).withErrorModel(model.errorModel());
    List<Analysis> found =
        new ArrayList<>(
            AnalysisSearch.find(
                model.morphologies(), input, options, new StepBudget(steps.maxSteps(), () -> {})));
    Locale locale = model.errorModel().locale();
    if (found.stream().anyMatch(it -> it.surface().equals(input))) {
      // If the input is valid as typed, "bill" is not also analysed as "Bill".
      found.removeIf(
          it -> !it.surface().equals(input) && it.surface().toLowerCase(locale).equals(input));
    }
    // A listed word is its own lemma, and must not be taken for a typo of something else.
    boolean exact = found.stream().anyMatch(it -> it.edits() == 0 && it.rules().isEmpty());
    Stream.of(input, input.toLowerCase(locale))
        .filter(word -> !exact && model.plainLanguages().stream().anyMatch(it -> it.contains(word)))
        .findFirst()
        .ifPresent(
            word -> {
              found.removeIf(analysis -> analysis.edits() > 0);
              found.addFirst(new Analysis(word, 0, word, word, 0, 0, List.of()));
            });
    return found;
  }

  private static Stream<Analysis> guesses(String input, Model model) {
    String lower = input.toLowerCase(model.errorModel().locale());
    List<Analysis> guesses = new ArrayList<>();
    for (Morphology morphology : model.morphologies()) {
      guesses.addAll(morphology.guess(lower));
    }
    return guesses.stream().sorted(Comparator.comparing(Analysis::weight));
  }
}
