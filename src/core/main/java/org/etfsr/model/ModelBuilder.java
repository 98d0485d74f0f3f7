package org.etfsr.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etfsr.Internal;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.att.AttReader;
import org.etfsr.morphology.att.SurfaceSide;
import org.etfsr.morphology.hunspell.HunspellDictionary;
import org.etfsr.spell.Ngrams;
import org.etfsr.spell.TextCounts;
import org.etfsr.spell.WordFrequencies;
import org.etfsr.walk.Recognizer;
import org.jspecify.annotations.Nullable;

/** Gathers the sources of a {@link Model}. Not thread-safe. */
public final class ModelBuilder {
  private static final System.Logger LOGGER = System.getLogger(ModelBuilder.class.getName());

  /** A dictionary has no frequencies, so these break its ties. They cost more than its REP. */
  private static final String SLIPS =
      """
      default extra cost=7
      default wrong cost=7
      default missing cost=5
      default swapped cost=4
      confuse aeiouy cost=5.5 name=vowel
      confuse аеиоуыэюя cost=5.5 name=vowel
      """
          + "abcdefghijklmnopqrstuvwxyzбвгджзклмнпрстф"
              .chars()
              .mapToObj(c -> "%1$c -> ∅ / %1$c_ cost=3.5 name=doubled\n".formatted(c))
              .collect(Collectors.joining());

  private final Model base;
  private final WordCounts words = new WordCounts();
  private final List<String> userWords = new ArrayList<>();
  private final List<WordPattern> patterns = new ArrayList<>();
  private @Nullable MorphologyCollector grammars;
  private Consumer<String> warnings = message -> LOGGER.log(System.Logger.Level.WARNING, message);
  private String dictionaryRules = "";
  private boolean hasDictionary;
  private ErrorModel chosenErrors;
  private ErrorModel errorModel;
  private @Nullable TextCounts text;

  ModelBuilder(Model base) {
    this.base = base;
    chosenErrors = base.errorModel();
    errorModel = chosenErrors;
  }

  /** Says where the warnings about later sources go. By default they are logged. */
  public ModelBuilder warnings(Consumer<String> receiver) {
    warnings = receiver;
    return this;
  }

  /**
   * Replaces the error model. The rules of this builder's Hunspell dictionaries stay beside it.
   *
   * @throws IllegalStateException if sentences were added under another locale
   */
  public ModelBuilder errorModel(ErrorModel replacement) {
    return setErrors(replacement, dictionaryRules);
  }

  /** The chosen model comes last, so its locale and plain costs hold. */
  private ModelBuilder setErrors(ErrorModel chosen, String rules) {
    ErrorModel replacement;
    try {
      String slips = hasDictionary && chosen.ruleCount() == 0 ? SLIPS : "";
      String added = slips + rules;
      replacement = added.isEmpty() ? chosen : ErrorModel.parse(added + chosen.text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (text != null && !replacement.locale().equals(errorModel.locale())) {
      throw new IllegalStateException("set the error model first: its locale folds the sentences");
    }
    chosenErrors = chosen;
    dictionaryRules = rules;
    errorModel = replacement;
    return this;
  }

  /** Adds a valid word. The counts of a repeated word add up. */
  public ModelBuilder word(String word, long count) {
    if (count < 0) {
      throw new IllegalArgumentException("[count] must not be negative, but was [" + count + "]");
    }
    words.add(requireText(word), count);
    return this;
  }

  /** Adds a valid word that a corrector never changes, in any letter case. */
  public ModelBuilder userWord(String word) {
    userWords.add(requireText(word));
    return this;
  }

  /**
   * Adds a user word with all the forms that it would have if it inflected like a known lemma.
   *
   * @throws IllegalArgumentException unless a morphology that is already here has that lemma
   */
  public ModelBuilder userWord(String word, String inflectsLike) {
    grammars().inflect(requireText(word), inflectsLike);
    return userWord(word);
  }

  /**
   * Makes valid all that a regular expression in Lucene's syntax accepts.
   *
   * @throws IllegalArgumentException if it is malformed or too large
   */
  public ModelBuilder regex(String expression) {
    if (base.language().patterns().size() + patterns.size() == WordPattern.MAX_PER_MODEL) {
      throw new IllegalArgumentException(
          "a model may have " + WordPattern.MAX_PER_MODEL + " regular expressions at most");
    }
    patterns.add(WordPattern.of(expression));
    return this;
  }

  /** Makes a morphology's forms valid, and adds their analyses. */
  public ModelBuilder morphology(Morphology morphology) {
    grammars().add(ModelMorphology.of(ModelMorphology.Kind.FORMS, morphology));
    return this;
  }

  /** Adds a transducer in AT&amp;T text, whose surface side is detected. */
  public ModelBuilder att(Path file) throws IOException {
    return att(file, SurfaceSide.DETECT);
  }

  /** Adds a transducer in AT&amp;T text. A fault is reported with its line. */
  public ModelBuilder att(Path file, SurfaceSide surface) throws IOException {
    try (LineReader lines = LineReader.open(file, null)) {
      return morphology(AttReader.read(lines, surface, warnings));
    }
  }

  /**
   * Compiles a Hunspell dictionary, which takes seconds. Its REP, MAP and KEY join the error model.
   *
   * @throws IllegalStateException if sentences were added under another locale
   */
  public ModelBuilder hunspell(Path withoutExtension) throws IOException {
    return hunspell(Path.of(withoutExtension + ".aff"), Path.of(withoutExtension + ".dic"));
  }

  /** As the other, for two files of any names. */
  public ModelBuilder hunspell(Path aff, Path dic) throws IOException {
    return hunspell(aff, dic, HunspellDictionary.freeHeap());
  }

  /** As the other, refusing a dictionary that needs more than this much heap to compile. */
  @Internal
  public ModelBuilder hunspell(Path aff, Path dic, long heapBytes) throws IOException {
    HunspellDictionary dictionary = HunspellDictionary.read(aff, dic, heapBytes, warnings);
    hasDictionary = true;
    setErrors(chosenErrors, dictionaryRules + dictionary.errorModel().text());
    grammars().add(ModelMorphology.of(ModelMorphology.Kind.HUNSPELL, dictionary.morphology()));
    return this;
  }

  /**
   * Compiles the Turkish grammar again, with more roots in Zemberek's format.
   *
   * @throws IllegalStateException unless the builder started from a model with that grammar
   */
  public ModelBuilder roots(Path file) throws IOException {
    try (LineReader lines = LineReader.open(file, null)) {
      return roots(List.of(lines));
    }
  }

  @Internal
  public ModelBuilder roots(List<LineReader> lists) throws IOException {
    grammars().addRoots(lists, warnings);
    return this;
  }

  /** Made on demand, since it loads the words of a built-in. */
  private MorphologyCollector grammars() {
    if (grammars == null) {
      grammars = new MorphologyCollector(base.language().grammars());
    }
    return grammars;
  }

  /**
   * Learns from one or more whole sentences. Their n-grams replace those of the model that the
   * builder started from, and their counts are added to those of the valid words. If there is no
   * word list, regular expression or morphology, their words become the vocabulary.
   */
  public ModelBuilder sentences(String sentences) {
    if (text == null) {
      text = new TextCounts(errorModel.locale());
    }
    text.add(sentences);
    return this;
  }

  public Model build() {
    if (words.isEmpty()
        && userWords.isEmpty()
        && patterns.isEmpty()
        && grammars == null
        && text == null) {
      return base.withErrorModel(errorModel);
    }
    LanguageData old = base.language();
    LanguageData unlisted =
        new LanguageData(
            WordFrequencies.EMPTY,
            UserWords.of(concat(old.userWords().words(), userWords)),
            concat(old.patterns(), patterns),
            grammars().build(),
            Ngrams.EMPTY);
    return new Model(
        errorModel,
        new LanguageData(
            vocabulary(old.vocabulary(), unlisted),
            unlisted.userWords(),
            unlisted.patterns(),
            unlisted.grammars(),
            text == null ? old.ngrams() : text.ngrams()));
  }

  private WordFrequencies vocabulary(WordFrequencies old, LanguageData unlisted) {
    if (words.isEmpty() && text == null) {
      return old;
    }
    WordCounts all = new WordCounts();
    old.forEach(all::add);
    all.addAll(words);
    if (text != null) {
      boolean onlySource =
          all.isEmpty() && unlisted.patterns().isEmpty() && unlisted.grammars().isEmpty();
      List<Recognizer> valid = unlisted.recognizers();
      unlisted.userWords().words().forEach(word -> all.add(word, 0));
      all.addUses(
          text.words(),
          errorModel.locale(),
          word -> onlySource || valid.stream().anyMatch(it -> it.contains(word)));
    }
    return all.compile();
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static String requireText(String word) {
    if (word.isEmpty()) {
      throw new IllegalArgumentException("[word] must not be empty");
    }
    return word;
  }
}
