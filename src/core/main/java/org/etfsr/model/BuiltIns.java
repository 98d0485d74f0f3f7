package org.etfsr.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.etfsr.Lazy;
import org.etfsr.morphology.Morphology;

/** Loads the files that {@link Generator} wrote. */
final class BuiltIns {
  /** Ends the name of a file of analyses. They are kept apart, so that a speller starts sooner. */
  static final String ANALYSES = "-analyses";

  private BuiltIns() {}

  static boolean has(String name) {
    return BuiltIns.class.getResource(resource(name)) != null;
  }

  static LanguageData load(String name) {
    LanguageData words = read(name);
    if (!has(name + ANALYSES)) {
      return words;
    }
    Lazy<Morphology> analyses = new Lazy<>(() -> read(name + ANALYSES).validForms().getFirst());
    return new LanguageData(
        words.vocabulary(),
        words.userWords(),
        words.patterns(),
        List.of(new ModelMorphology(ModelMorphology.Kind.ANALYSES, analyses, List.of(), List.of())),
        words.ngrams());
  }

  private static LanguageData read(String name) {
    try (InputStream in = BuiltIns.class.getResourceAsStream(resource(name))) {
      return ModelFormat.read(in, resource(name)).language();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resource(String name) {
    return "/org/etfsr/data/" + name + ".etfsr";
  }
}
