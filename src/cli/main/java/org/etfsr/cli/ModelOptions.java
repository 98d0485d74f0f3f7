package org.etfsr.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a ready model and an error model. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      description = "A built-in model, such as en, or an .etfsr file.")
  private @Nullable String model;

  @Option(
      names = "--errors",
      paramLabel = "NAME|FILE",
      description = "An error model, built in or from a file; it replaces that of --model.")
  private @Nullable String errors;

  @Option(
      names = "--confusion-only",
      description = "Allow only the substitutions that the error model has rules for.")
  private boolean confusionOnly;

  /** Gives {@code --model} its value from a plain argument. */
  void setModel(String nameOrFile) throws InputException {
    if (model != null) {
      throw new InputException("--model", "is given twice");
    }
    model = nameOrFile;
  }

  /**
   * Returns the file of {@code --errors} if that is an error model in text form, and otherwise
   * nothing.
   */
  List<Path> textFiles() throws InputException {
    return errors == null || isModel(errors) ? List.of() : List.of(file("--errors", errors));
  }

  private static boolean isModel(String nameOrFile) {
    return isBuiltIn(nameOrFile) || nameOrFile.endsWith(".etfsr");
  }

  /**
   * Returns whether a name means a built-in model. A file of that name wins, except for reserved
   * names such as en; ./en names that file.
   */
  static boolean isBuiltIn(String nameOrFile) {
    return Model.isReservedName(nameOrFile)
        || (Model.builtInNames().contains(nameOrFile) && !Files.isRegularFile(Path.of(nameOrFile)));
  }

  /** Loads the model, and applies {@code --errors} and {@code --confusion-only} to it. */
  Model load(InputEncoding encoding) throws IOException {
    Model unrestricted = loadUnrestricted(encoding);
    return unrestricted.toBuilder().errorModel(restrict(unrestricted.errorModel())).build();
  }

  /** Loads the model as {@link #load} does, but ignores {@code --confusion-only}. */
  Model loadUnrestricted(InputEncoding encoding) throws IOException {
    Model base = model == null ? Model.builder().build() : open("--model", model);
    return errors == null ? base : base.toBuilder().errorModel(read(errors, encoding)).build();
  }

  ErrorModel restrict(ErrorModel errorModel) {
    return confusionOnly ? errorModel.confusionOnly() : errorModel;
  }

  static Model open(String option, String nameOrFile) throws IOException {
    return isBuiltIn(nameOrFile) ? Model.builtIn(nameOrFile) : Model.open(file(option, nameOrFile));
  }

  private static ErrorModel read(String nameOrFile, InputEncoding encoding) throws IOException {
    if (isModel(nameOrFile)) {
      return open("--errors", nameOrFile).errorModel();
    }
    try (LineReader lines = encoding.open(file("--errors", nameOrFile))) {
      ErrorModel read = ErrorModel.read(lines);
      if (read.text().isEmpty()) {
        throw new InputException(lines.name(), "is empty");
      }
      return read;
    }
  }

  private static Path file(String option, String name) throws InputException {
    try {
      if (Files.exists(Path.of(name))) {
        return Path.of(name);
      }
    } catch (InvalidPathException e) {
      // An invalid path is reported below, as a missing file is.
    }
    throw new InputException(
        option, "'" + name + "' is neither a file nor one of " + Model.builtInNames());
  }
}
