package org.etfsr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.io.LineReader;
import org.etfsr.model.Model;
import org.etfsr.spell.Correction;
import org.etfsr.spell.Corrector;
import org.etfsr.spell.WordUses;
import org.etfsr.walk.StepLimitException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "correct",
    description = "Corrects text line by line, keeping its case, spacing and punctuation.")
final class CorrectCommand extends Subcommand {
  /** So much of a text is held at once, to see which unknown words it repeats. */
  private static final int MAX_PENDING_LENGTH = 1_000_000;

  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private SpellerOptions options = new SpellerOptions();
  @Mixin private OutputFormat format = new OutputFormat();
  @Mixin private InputEncoding encoding = new InputEncoding();

  @Parameters(
      paramLabel = "TEXT",
      description = "Each is a line to correct. Without any, standard input is corrected.")
  private List<String> arguments = new ArrayList<>();

  private final List<String> pending = new ArrayList<>();
  private int pendingLength;
  private int exitCode = ExitCode.OK;

  @Override
  public Integer call() throws IOException {
    Model model = sources.loadWithWords(encoding, terminal);
    Corrector corrector = model.corrector(options.speller(model));
    try {
      for (String argument : arguments) {
        add(LineReader.normalize(argument) + (format.isJson() ? "" : "\n"), corrector);
      }
      if (arguments.isEmpty()) {
        LineReader lines =
            encoding.standardInput(new PausingInput(terminal.in(), () -> answerPending(corrector)));
        for (String line = next(lines); line != null; line = next(lines)) {
          add(line, corrector);
        }
      }
    } finally {
      // The lines before a faulty one are still answered.
      answerPending(corrector);
    }
    return exitCode;
  }

  private @Nullable String next(LineReader lines) throws IOException {
    return format.isJson() ? lines.readLine() : lines.readThroughLineEnd();
  }

  private void add(String line, Corrector corrector) throws IOException {
    pending.add(line);
    pendingLength += 1 + line.length();
    if (pendingLength >= MAX_PENDING_LENGTH) {
      answerPending(corrector);
    }
  }

  private void answerPending(Corrector corrector) throws IOException {
    List<String> lines = List.copyOf(pending);
    pending.clear();
    pendingLength = 0;
    WordUses uses = corrector.count(lines);
    for (String line : lines) {
      try {
        print(line, corrector.corrections(line, uses));
      } catch (StepLimitException e) {
        print(line, List.of());
        exitCode = terminal.incomplete(line.strip(), SpellerOptions.TOO_DENSE);
      }
    }
  }

  private void print(String line, List<Correction> corrections) throws IOException {
    String corrected = Corrector.apply(corrections, line);
    if (format.isJson()) {
      terminal.println(OutputFormat.json(new Corrected(line, corrected, corrections)));
    } else {
      terminal.out().append(corrected).flush();
    }
  }

  record Corrected(String input, String corrected, List<Correction> corrections) {}
}
