package org.etfsr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import picocli.CommandLine.Parameters;

/**
 * The inputs of a command. They are its arguments or, if there are none, the lines of standard
 * input.
 */
final class CommandInputs {
  @Parameters(
      paramLabel = "INPUT",
      description = "What to look up. Without any, each line of standard input is one.")
  private List<String> arguments = new ArrayList<>();

  /** Answers one input. */
  interface Handler {
    /**
     * Prints the answer and returns an {@link ExitCode}.
     *
     * @throws InputException to refuse this input alone
     * @throws IllegalArgumentException likewise, if the library refuses it
     */
    int answer(String input) throws IOException;
  }

  /** Answers each input as it arrives, and returns the worst exit code. */
  int answerEach(Terminal terminal, InputEncoding encoding, Handler handler) throws IOException {
    int exitCode = ExitCode.OK;
    for (String argument : arguments) {
      String input = LineReader.trim(LineReader.normalize(argument));
      exitCode = ExitCode.worse(exitCode, answer(input, "", terminal, handler));
    }
    if (arguments.isEmpty()) {
      LineReader lines = encoding.standardInput(terminal.in());
      for (String line = lines.readTrimmedLine(); line != null; line = lines.readTrimmedLine()) {
        String place = lines.place() + ": ";
        exitCode = ExitCode.worse(exitCode, answer(line, place, terminal, handler));
      }
    }
    return exitCode;
  }

  private static int answer(String input, String place, Terminal terminal, Handler handler)
      throws IOException {
    try {
      return handler.answer(input);
    } catch (InputException e) {
      terminal.warn(place + e.getMessage());
    } catch (IllegalArgumentException e) {
      terminal.warn(place + InputException.quote(input) + ": " + e.getMessage());
    }
    return ExitCode.BAD_INPUT;
  }
}
