package org.etfsr.edit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.etfsr.Internal;
import org.etfsr.Lazy;
import org.etfsr.io.LineReader;
import org.etfsr.language.Language;
import org.jspecify.annotations.Nullable;

/**
 * Says which typing errors people make, and how often, as rules such as {@code ph -> f cost=3}.
 * Immutable and thread-safe. Two models are equal if their texts are. The format is described in
 * {@code docs/error-models.md}.
 */
public final class ErrorModel {
  /** This model has no rules, so every edit costs the same. */
  public static final ErrorModel PLAIN = parseTrusted("");

  /** Each name has a file in {@code data/errors/}. */
  private static final List<String> BUILT_IN_NAMES =
      List.of(
          "en", "tr", "eu", "ar", "latin", "de", "es", "fr", "it", "nl", "pl", "pt", "ru", "he",
          "ko");

  private static final Map<String, ErrorModel> BUILT_IN = new ConcurrentHashMap<>();

  final RuleIndex rules;
  final boolean confusionOnly;
  final @Nullable HangulRules hangul;
  private final Language language;

  private final Map<PlainEdit, Float> plainCosts;
  private final float frequencyWeight;
  private final String text;
  private final Lazy<ErrorModel> withSlips;
  private final Lazy<ErrorModel> withoutRules;

  ErrorModel(ErrorModelParser parsed, String text) {
    rules = new RuleIndex(parsed.rules);
    confusionOnly = parsed.confusionOnly;
    hangul = parsed.syllables ? new HangulRules(parsed.rules) : null;
    language = parsed.language.build();
    plainCosts = parsed.plainCosts;
    frequencyWeight = parsed.frequencyWeight;
    this.text = text;
    withSlips = new Lazy<>(() -> parseTrusted("include slips\n" + text));
    String languageText = parsed.language.text();
    withoutRules = new Lazy<>(() -> languageText.isEmpty() ? PLAIN : parseTrusted(languageText));
  }

  public static List<String> builtInNames() {
    return BUILT_IN_NAMES;
  }

  /**
   * Returns the model with one of the {@link #builtInNames}.
   *
   * @throws IllegalArgumentException for any other name
   */
  public static ErrorModel builtIn(String name) {
    if (!BUILT_IN_NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "no built-in error model [" + name + "]; there are " + BUILT_IN_NAMES);
    }
    return BUILT_IN.computeIfAbsent(name, known -> parseTrusted("include " + known));
  }

  /** Reads a file in UTF-8, UTF-16 or UTF-32. An error's message names its line. */
  public static ErrorModel read(Path file) throws IOException {
    try (LineReader lines = LineReader.open(file, null)) {
      return read(lines);
    }
  }

  @Internal
  public static ErrorModel read(LineReader lines) throws IOException {
    return ErrorModelParser.parse(lines);
  }

  /** Reads a model's text. An error's message names its line. */
  public static ErrorModel parse(String text) throws IOException {
    return read(LineReader.of(text, "error model"));
  }

  /** Parses text that etfsr wrote itself, in which an error is a bug. */
  static ErrorModel parseTrusted(String text) {
    try {
      return parse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text that {@link #parse} turns into this model. */
  public String text() {
    return text;
  }

  /** Returns a copy that allows a substitution only if it has a rule for it. */
  public ErrorModel confusionOnly() {
    return confusionOnly ? this : parseTrusted(text + "confusion-only\n");
  }

  /** Returns the locale whose rules for letter case apply. */
  public Locale locale() {
    return language.locale();
  }

  /**
   * Returns whether the model changes which words are near an input, even when the rules of several
   * symbols that spend an edit are left out.
   */
  @Internal
  public boolean altersReach() {
    return confusionOnly || rules.anyFree || hangul != null;
  }

  /** Returns whether the word ends in a Korean syllable, which further keys can still change. */
  @Internal
  public boolean mayGrow(String word) {
    return hangul != null
        && !word.isEmpty()
        && Character.UnicodeScript.of(word.codePointBefore(word.length()))
            == Character.UnicodeScript.HANGUL;
  }

  @Internal
  public Language language() {
    return language;
  }

  /**
   * Returns this model with the costs of common typos from {@code slips.errors} added, unless it
   * has default costs of its own.
   */
  @Internal
  public ErrorModel withCommonSlips() {
    // Under confusion-only, the added rules would allow more substitutions.
    return plainCosts.isEmpty() && !confusionOnly ? withSlips.get() : this;
  }

  /** Returns a model of plain edits that keeps this model's language, but not its elisions. */
  @Internal
  public ErrorModel localeOnly() {
    return withoutRules.get();
  }

  /** Returns −ln P(typed | meant) along the cheapest alignment, which is 0 if the two are equal. */
  public float cost(String typed, String meant) {
    return channel(typed).cost(meant);
  }

  /**
   * Returns the weight of −ln P(word) in a correction's score, where the cost of its errors has
   * weight 1.
   */
  @Internal
  public float frequencyWeight() {
    return frequencyWeight;
  }

  @Internal
  public int ruleCount() {
    return rules.size();
  }

  /** Finds the rules that apply to one typed word once, so that many candidates can be priced. */
  @Internal
  public ErrorChannel channel(String typed) {
    return new ErrorChannel(new RuleLattice(this, typed.codePoints().toArray(), false));
  }

  float plainCost(PlainEdit edit) {
    return plainCosts.getOrDefault(edit, PlainEdit.DEFAULT_COST);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ErrorModel that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return "ErrorModel(" + rules.size() + " rules)";
  }
}
