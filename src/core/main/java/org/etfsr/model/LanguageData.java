package org.etfsr.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etfsr.morphology.Morphology;
import org.etfsr.spell.Ngrams;
import org.etfsr.spell.WordFrequencies;
import org.etfsr.walk.Recognizer;

/** The parts of a model that say which words are valid and how they are used. */
record LanguageData(
    WordFrequencies vocabulary,
    UserWords userWords,
    List<WordPattern> patterns,
    List<ModelMorphology> grammars,
    Ngrams ngrams) {
  static final LanguageData EMPTY =
      new LanguageData(WordFrequencies.EMPTY, UserWords.NONE, List.of(), List.of(), Ngrams.EMPTY);

  /** A word is valid if any of these has it. */
  List<Recognizer> recognizers() {
    return Stream.concat(
            plainRecognizers().stream(), validForms().stream().map(Morphology::recognizer))
        .toList();
  }

  /** The morphologies that make words valid. */
  List<Morphology> validForms() {
    return grammars.stream()
        .filter(grammar -> grammar.kind() != ModelMorphology.Kind.ANALYSES)
        .map(ModelMorphology::morphology)
        .toList();
  }

  /** The valid words that come without analyses. */
  List<Recognizer> plainRecognizers() {
    List<Recognizer> recognizers = new ArrayList<>();
    if (vocabulary.size() > 0) {
      recognizers.add(Recognizer.of(vocabulary.lexicon()));
    }
    if (!userWords.words().isEmpty()) {
      recognizers.add(Recognizer.of(userWords.lexicon()));
    }
    patterns.forEach(pattern -> recognizers.add(pattern.recognizer()));
    return List.copyOf(recognizers);
  }

  long ramBytesUsed() {
    return vocabulary.ramBytesUsed()
        + userWords.ramBytesUsed()
        + patterns.stream().mapToLong(WordPattern::ramBytesUsed).sum()
        + grammars.stream().mapToLong(ModelMorphology::ramBytesUsed).sum()
        + ngrams.ramBytesUsed();
  }
}
