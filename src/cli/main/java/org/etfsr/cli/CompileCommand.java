package org.etfsr.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.InputException;
import org.etfsr.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compile",
    description = "Puts the sources into one .etfsr file, for --model and for a node.")
final class CompileCommand extends Subcommand {
  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private OutputFile output = new OutputFile();
  @Mixin private InputEncoding encoding = new InputEncoding();

  @Override
  public Integer call() throws IOException {
    List<Path> inputs = new ArrayList<>(sources.files());
    inputs.addAll(sources.modelOptions().textFiles());
    Path file = output.besides(inputs);
    Model model = sources.load(encoding, terminal);
    if (!model.hasWords() && model.errorModel().equals(ErrorModel.PLAIN)) {
      throw new InputException(
          "nothing to compile",
          "give --words, --regex, --text, --att, --hunspell, --errors or --model");
    }
    model.save(file);
    terminal.warn("wrote " + file + " (" + Files.size(file) + " bytes)");
    return ExitCode.OK;
  }
}
