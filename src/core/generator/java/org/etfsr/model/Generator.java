package org.etfsr.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.etfsr.Internal;
import org.etfsr.edit.ErrorModel;
import org.etfsr.model.english.EnglishWords;
import org.etfsr.spell.Ngrams;
import org.etfsr.spell.WordFrequencies;

/** Writes the built-in models into the build's classes, unless they are there and up to date. */
@Internal
public final class Generator {
  /** The folders whose files decide the models' bytes. */
  private static final List<String> INPUTS =
      List.of("automaton", "model", "spell", "morphology", "morphology/turkish", "data/tr");

  private Generator() {}

  /**
   * Takes the folders of the core's classes and of its own, and a file in which to note what they
   * were.
   */
  public static void main(String[] args) throws IOException {
    Path classes = Path.of(args[0], "org", "etfsr");
    Path data = Files.createDirectories(classes.resolve("data"));
    Path english = data.resolve("en.etfsr");
    Path inflections = data.resolve("en" + BuiltIns.ANALYSES + ".etfsr");
    Path turkish = data.resolve("tr.etfsr");
    Path note = Path.of(args[2]);
    Path own = Path.of(args[1], "org", "etfsr", "model");
    String inputs =
        fingerprint(
            Stream.concat(
                    INPUTS.stream().map(classes::resolve), Stream.of(own, own.resolve("english")))
                .toList());
    if (Stream.of(english, inflections, turkish, note).allMatch(Files::exists)
        && Files.readString(note).equals(inputs)) {
      return;
    }
    EnglishWords words = EnglishWords.read();
    words.model().save(english);
    Model.builder().morphology(words.morphology()).build().save(inflections);
    turkish().save(turkish);
    Files.writeString(note, inputs);
  }

  private static Model turkish() throws IOException {
    ModelMorphology grammar =
        ModelMorphology.turkish(
            List.of(),
            List.of(),
            warning -> {
              throw new IllegalStateException(warning);
            });
    return new Model(
        ErrorModel.PLAIN,
        new LanguageData(
            WordFrequencies.EMPTY, UserWords.NONE, List.of(), List.of(grammar), Ngrams.EMPTY));
  }

  /** By content, since Maven rewrites every class when one source changes. */
  private static String fingerprint(List<Path> folders) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(EnglishWords.source().getBytes(UTF_8));
    for (Path folder : folders) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          checksum.update(Files.readAllBytes(file));
        }
      }
    }
    return Long.toHexString(checksum.getValue());
  }
}
