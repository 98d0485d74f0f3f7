package org.etfsr.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.etfsr.Internal;
import org.etfsr.Lazy;
import org.etfsr.edit.ErrorModel;
import org.etfsr.io.AtomicFile;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Morphology;
import org.etfsr.spell.Corrector;
import org.etfsr.spell.Speller;
import org.etfsr.walk.Recognizer;

/**
 * What is known about a language: an error model and, optionally, the valid words with their
 * frequencies, n-grams and morphology. Immutable and thread-safe.
 *
 * {@snippet :
 * Model.builtIn("en").speller().suggest("recieve", 5); // receive first
 * }
 */
public final class Model implements Accountable {
  private static final Map<String, Model> BUILT_IN = new ConcurrentHashMap<>();

  /** Users may have had files under any later name before it was built in. */
  private static final Set<String> RESERVED_NAMES = Set.of("en", "tr", "eu", "ar", "latin");

  /** About what a rule takes, with its strings and its place in the index. */
  private static final int BYTES_PER_RULE = 200;

  private final ErrorModel errorModel;
  private final boolean hasWords;
  private final Lazy<LanguageData> language;
  private final Lazy<Stemmer> stemmer =
      new Lazy<>(() -> new Stemmer(errorModel().language().stemming()));
  private final Lazy<Speller> speller = new Lazy<>(this::newSpeller);
  private final Lazy<Corrector> corrector = new Lazy<>(() -> corrector(speller()));

  Model(ErrorModel errorModel, LanguageData language) {
    this(errorModel, !language.recognizers().isEmpty(), Lazy.of(language));
  }

  private Model(ErrorModel errorModel, boolean hasWords, Lazy<LanguageData> language) {
    this.errorModel = errorModel;
    this.hasWords = hasWords;
    this.language = language;
  }

  public static List<String> builtInNames() {
    return ErrorModel.builtInNames();
  }

  /**
   * One of {@link #builtInNames}. Its words, if it has any, are loaded when first needed.
   *
   * @throws IllegalArgumentException for any other name
   */
  public static Model builtIn(String name) {
    if (!builtInNames().contains(name)) {
      throw new IllegalArgumentException(
          "no built-in model [" + name + "]; there are " + builtInNames());
    }
    return BUILT_IN.computeIfAbsent(name, Model::newBuiltIn);
  }

  /** Whether a name means the built-in even where the user has a file of that name. */
  @Internal
  public static boolean isReservedName(String name) {
    return RESERVED_NAMES.contains(name);
  }

  static Model newBuiltIn(String name) {
    return BuiltIns.has(name)
        ? new Model(ErrorModel.builtIn(name), true, new Lazy<>(() -> BuiltIns.load(name)))
        : new Model(ErrorModel.builtIn(name), LanguageData.EMPTY);
  }

  /**
   * Reads an {@code .etfsr} file into memory.
   *
   * @throws IOException naming the file, if it is missing, damaged, no model or of a later version
   */
  public static Model open(Path file) throws IOException {
    SectionFile.checkEnds(file);
    try (InputStream in = LineReader.openBytes(file)) {
      return read(in, file.toString());
    }
  }

  /** As {@link #open}, from a stream that is left open. Errors start with the name. */
  public static Model read(InputStream in, String name) throws IOException {
    return ModelFormat.read(in, name);
  }

  /** Starts with no words and {@link ErrorModel#PLAIN}. */
  public static ModelBuilder builder() {
    return new ModelBuilder(new Model(ErrorModel.PLAIN, LanguageData.EMPTY));
  }

  /** Starts with all that this model has. */
  public ModelBuilder toBuilder() {
    return new ModelBuilder(this);
  }

  /** Writes an {@code .etfsr} file. One that exists is replaced atomically. */
  public void save(Path file) throws IOException {
    AtomicFile.write(file, out -> ModelFormat.write(this, out));
  }

  public ErrorModel errorModel() {
    return errorModel;
  }

  /** False for a model that has only an error model. */
  public boolean hasWords() {
    return hasWords;
  }

  /**
   * Checks words and suggests corrections.
   *
   * @throws IllegalStateException unless {@link #hasWords}
   */
  public Speller speller() {
    return speller.get();
  }

  /**
   * Corrects running text. The first call takes a moment.
   *
   * @throws IllegalStateException unless {@link #hasWords}
   */
  public Corrector corrector() {
    return corrector.get();
  }

  /** A new corrector, on a variant of this model's speller. */
  @Internal
  public Corrector corrector(Speller variant) {
    return new Corrector(variant, language().ngrams(), language().userWords().guarded());
  }

  /** A word is valid if any of these has it. */
  @Internal
  public List<Recognizer> languages() {
    return language().recognizers();
  }

  /** Those of {@link #languages} that are no morphology's. */
  @Internal
  public List<Recognizer> plainLanguages() {
    return language().plainRecognizers();
  }

  /** What gives lemmas and analyses; empty if nothing does. A built-in's are loaded by this. */
  public List<Morphology> morphologies() {
    return language().grammars().stream().map(ModelMorphology::morphology).toList();
  }

  /** Whether a search can find a word's other forms: by a morphology, or else by a stemmer. */
  @Internal
  public boolean hasForms() {
    return errorModel.language().stemming().isGiven() || !morphologies().isEmpty();
  }

  /** The one that the error model names. */
  @Internal
  public Stemmer stemmer() {
    return stemmer.get();
  }

  /** The spellings of the roots of those morphologies that list them. */
  @Internal
  public List<String> roots() {
    return language().grammars().stream().flatMap(grammar -> grammar.roots().stream()).toList();
  }

  /** Whether the model has a spell checker's dictionary, where a word also stands for Word. */
  @Internal
  public boolean hasDictionary() {
    return language().grammars().stream()
        .map(ModelMorphology::kind)
        .anyMatch(
            kind -> kind == ModelMorphology.Kind.HUNSPELL || kind == ModelMorphology.Kind.TURKISH);
  }

  /** The sizes of a model's parts. */
  @Internal
  public record Contents(int words, int userWords, List<String> regexes, int ngrams) {}

  @Internal
  public Contents contents() {
    LanguageData parts = language();
    return new Contents(
        parts.vocabulary().size(),
        parts.userWords().words().size(),
        parts.patterns().stream().map(WordPattern::expression).toList(),
        parts.ngrams().size());
  }

  /** An estimate. A built-in's words count once they are loaded. */
  @Override
  public long ramBytesUsed() {
    LanguageData loaded = language.ifComputed();
    return RamUsageEstimator.sizeOf(errorModel.text())
        + (long) BYTES_PER_RULE * errorModel.ruleCount()
        + (loaded == null ? 0 : loaded.ramBytesUsed());
  }

  LanguageData language() {
    return language.get();
  }

  Model withErrorModel(ErrorModel other) {
    return other.equals(errorModel) ? this : new Model(other, hasWords, language);
  }

  private Speller newSpeller() {
    if (!hasWords) {
      throw new IllegalStateException(
          "the model has an error model but no words; compile it with a word list or a text");
    }
    return new Speller(
        plainLanguages(), language().validForms(), language().vocabulary(), errorModel);
  }
}
