package org.etfsr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etfsr.io.InputException;
import org.etfsr.io.JsonDetector;
import org.etfsr.io.LineReader;
import org.etfsr.io.WordListReader;
import org.etfsr.model.Model;
import org.etfsr.model.ModelBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that a model is put together from. */
final class SourceOptions {
  @Mixin private ModelOptions modelOptions = new ModelOptions();

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "A word list: a word a line, with an optional count. May be repeated.")
  private List<Path> wordLists = new ArrayList<>();

  @Option(
      names = "--regex",
      paramLabel = "RE",
      description = "Valid words, as a regular expression in Lucene's syntax.")
  private @Nullable String regex;

  @Mixin private MorphologySources morphologies = new MorphologySources();

  @Option(
      names = "--text",
      paramLabel = "FILE",
      description = "Sentences, for n-grams and counts. May be repeated.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = "--user-words",
      paramLabel = "FILE",
      description =
          "More valid words, which are never changed; word/known inflects like known. May be repeated.")
  private List<Path> userWordLists = new ArrayList<>();

  ModelOptions modelOptions() {
    return modelOptions;
  }

  /** Returns the files that these options read, except model files. */
  List<Path> files() {
    return Stream.of(wordLists, texts, userWordLists, morphologies.files())
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Returns whether any source other than {@code --model} and {@code --user-words} adds valid
   * words.
   */
  boolean addsVocabulary() {
    return !wordLists.isEmpty()
        || !texts.isEmpty()
        || regex != null
        || !morphologies.files().isEmpty();
  }

  /** Loads the model, which may have no words. */
  Model load(InputEncoding encoding, Terminal terminal) throws IOException {
    return addTo(modelOptions.load(encoding), encoding, terminal).build();
  }

  /** Loads the model, and requires it to have a morphology if one is asked for. */
  Model load(boolean morphology, InputEncoding encoding, Terminal terminal) throws IOException {
    Model model = load(encoding, terminal);
    if (morphology && !model.hasForms()) {
      throw new InputException("--morphology", "needs a morphology; " + MorphologySources.HINT);
    }
    return model;
  }

  Model loadWithWords(InputEncoding encoding, Terminal terminal) throws IOException {
    Model model = load(encoding, terminal);
    if (!model.hasWords()) {
      throw new InputException(
          "no words",
          "give --words, --regex, --text, --att, --hunspell, or a --model that has words, such as en");
    }
    return model;
  }

  ModelBuilder addTo(Model base, InputEncoding encoding, Terminal terminal) throws IOException {
    ModelBuilder builder = base.toBuilder().warnings(terminal::warn);
    morphologies.addTo(builder, encoding, terminal);
    if (regex != null) {
      try {
        builder.regex(LineReader.normalize(regex));
      } catch (IllegalArgumentException e) {
        throw new InputException("--regex", String.valueOf(e.getMessage()));
      }
    }
    for (Path file : wordLists) {
      try (LineReader lines = encoding.open(file)) {
        if (JsonDetector.opens(lines)) {
          JsonWordList.read(lines, builder::word);
        } else {
          WordListReader.read(lines, terminal::warn, builder::word);
        }
      }
    }
    for (Path file : userWordLists) {
      try (LineReader lines = encoding.open(file)) {
        UserWordList.read(lines, builder, terminal);
      }
    }
    for (Path file : texts) {
      encoding.readText(file, builder::sentences);
    }
    return builder;
  }
}
