package org.etfsr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.InputException;
import org.etfsr.model.Model;
import org.etfsr.morphology.Morphology;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Checks a model and describes it.")
final class InfoCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME|FILE", description = "The same as --model.")
  private @Nullable String nameOrFile;

  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private OutputFormat format = new OutputFormat();
  @Mixin private InputEncoding encoding = new InputEncoding();

  @Override
  public Integer call() throws IOException {
    if (nameOrFile != null) {
      sources.modelOptions().setModel(nameOrFile);
    }
    Model model = sources.load(encoding, terminal);
    ErrorModel errors = model.errorModel();
    if (nameOrFile == null && !model.hasWords() && errors.equals(ErrorModel.PLAIN)) {
      throw new InputException("no model", "name a file or one of " + Model.builtInNames());
    }
    Model.Contents contents = model.contents();
    List<String> morphologies = model.morphologies().stream().map(Morphology::describe).toList();
    format.print(
        new Info(
            contents.words(),
            contents.userWords(),
            contents.regexes(),
            morphologies,
            contents.ngrams(),
            errors.ruleCount(),
            errors.locale().toLanguageTag(),
            errors.confusionOnly().equals(errors),
            model.ramBytesUsed()),
        terminal);
    return ExitCode.OK;
  }

  record Info(
      int words,
      int userWords,
      List<String> regexes,
      List<String> morphologies,
      int ngrams,
      int errorRules,
      String locale,
      boolean confusionOnly,
      long memoryBytes)
      implements CommandResult {
    @Override
    public List<String> textLines() {
      return tsvRows().stream()
          .map(row -> "%-15s %s".formatted(row.get(0).replace('_', ' '), row.get(1)))
          .toList();
    }

    @Override
    public List<List<String>> tsvRows() {
      List<List<String>> rows = new ArrayList<>();
      rows.add(row("words", words));
      rows.add(row("user_words", userWords));
      regexes.forEach(regex -> rows.add(row("regex", regex)));
      morphologies.forEach(morphology -> rows.add(row("morphology", morphology)));
      rows.add(row("ngrams", ngrams));
      rows.add(row("error_rules", errorRules));
      rows.add(row("locale", locale));
      rows.add(row("confusion_only", confusionOnly));
      rows.add(row("memory_bytes", memoryBytes));
      return rows;
    }

    private static List<String> row(String name, Object value) {
      return List.of(name, value.toString());
    }
  }
}
