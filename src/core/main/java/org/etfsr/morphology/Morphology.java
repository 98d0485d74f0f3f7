package org.etfsr.morphology;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.Accountable;
import org.etfsr.Internal;
import org.etfsr.automaton.LazyDfa;
import org.etfsr.automaton.Machine;
import org.etfsr.edit.ErrorModel;
import org.etfsr.morphology.FormParser.Parse;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WalkOptions;
import org.jspecify.annotations.Nullable;

/** The forms of a language with their analyses. Get one from a model. Immutable and thread-safe. */
public final class Morphology implements Accountable {
  /** Most free compounds are valid but never used, so they make poor suggestions. */
  private static final float JOINT_COST = 4;

  private final Transducer transducer;
  private final SurfaceRecognizer surface;
  private final @Nullable Transducer guesser;
  private final InputConversion conversion;
  private final @Nullable Orthography orthography;
  private final boolean prefersSomeForms;
  private final boolean unmarked;

  private Morphology(
      Transducer transducer,
      SurfaceRecognizer surface,
      @Nullable Transducer guesser,
      InputConversion conversion,
      @Nullable Orthography orthography) {
    this.transducer = transducer;
    this.surface = surface;
    this.guesser = guesser;
    this.conversion = conversion;
    this.orthography = orthography;
    unmarked = Arrays.stream(transducer.outputs).allMatch(output -> output.marks() == 0);
    prefersSomeForms = !unmarked || transducer.prefersSomeForms();
  }

  /** Derives the minimal recognizer of the forms, which may take seconds. */
  @Internal
  public static Morphology of(Transducer transducer) {
    return of(transducer, Long.MAX_VALUE);
  }

  /** As the other, but settles for a slower recognizer where this much heap is not enough. */
  @Internal
  public static Morphology of(Transducer transducer, long heapBytes) {
    return new Morphology(
        transducer,
        SurfaceRecognizer.derive(transducer, heapBytes),
        null,
        InputConversion.NONE,
        null);
  }

  /** Adds a transducer that guesses at unknown words. It never makes a spelling valid. */
  @Internal
  public Morphology withGuesser(Transducer guesses) {
    return new Morphology(transducer, surface, guesses, conversion, orthography);
  }

  /** Rewrites every input first, taking the longest match at each place. */
  @Internal
  public Morphology withConversion(Map<String, String> replacements) {
    return new Morphology(
        transducer, surface, guesser, new InputConversion(replacements), orthography);
  }

  @Internal
  public Morphology withOrthography(Orthography rules) {
    return new Morphology(transducer, surface, guesser, conversion, rules);
  }

  @Internal
  public boolean hasOrthography() {
    return orthography != null;
  }

  /** Empty unless this is a spelling dictionary. */
  @Internal
  public Optional<DictionarySpelling> spelling(ErrorModel errors) {
    return Optional.ofNullable(orthography)
        .map(rules -> new DictionarySpelling(this, rules, errors));
  }

  /**
   * A morphology of new words alone, each inflecting like a lemma of this one.
   *
   * @throws IllegalArgumentException naming a lemma that this one lacks
   */
  @Internal
  public Morphology inflecting(Map<String, String> knownLemmas) {
    for (String lemma : knownLemmas.values()) {
      if (!hasLemma(lemma)) {
        throw new IllegalArgumentException("the morphology has no lemma [" + lemma + "]");
      }
    }
    Map<String, String> converted = new TreeMap<>();
    knownLemmas.forEach((word, lemma) -> converted.put(convert(word), convert(lemma)));
    Transducer inflected = Paradigms.inflect(transducer, converted);
    return new Morphology(
        inflected,
        SurfaceRecognizer.derive(inflected, Long.MAX_VALUE),
        null,
        conversion,
        orthography);
  }

  /** Whether this is the lemma of some reading of itself. */
  @Internal
  public boolean hasLemma(String word) {
    String form = convert(word);
    return parses(form, newSteps()).stream().anyMatch(parse -> parse.lemma().equals(form));
  }

  /** Whether this is a valid form, capitals and all. */
  public boolean accepts(String word) {
    String form = convert(word);
    return surface.recognizer.contains(form)
        && (unmarked || parses(form, newSteps()).stream().anyMatch(it -> hasItsCapital(form, it)));
  }

  private static boolean hasItsCapital(String form, Parse parse) {
    return !parse.needsCapital() || (!form.isEmpty() && Character.isUpperCase(form.codePointAt(0)));
  }

  /** Whether the recognizer alone decides what is valid. */
  boolean isUnmarked() {
    return unmarked;
  }

  /** The forms that are this word but for capitals. It must be short, and in lower case. */
  List<String> inAnyCase(String lower, Locale locale, StepBudget steps) {
    return new CaseVariants(surface.machines.apply(steps), lower, locale, steps).find();
  }

  boolean forbids(String form) {
    return !transducer.forbidding.isEmpty() && FormParser.forbid(transducer, form, newSteps());
  }

  /** Searches the forms alone, without their analyses. */
  public Recognizer recognizer() {
    return surface.recognizer;
  }

  /**
   * The analyses at the fewest edits that give any, up to the options' fuzziness. Letter case is
   * ignored. They are ordered by the cost of their errors, and then by weight.
   *
   * @throws org.etfsr.walk.StepLimitException if the options' steps run out
   */
  public List<Analysis> analyze(String input, WalkOptions options) {
    return AnalysisSearch.find(
        List.of(this), input, options, new StepBudget(options.maxSteps(), () -> {}));
  }

  /** Readings as some unknown root with valid affixes, likeliest first; none without a guesser. */
  public List<Analysis> guess(String input) {
    List<Analysis> guesses = new ArrayList<>();
    if (guesser != null) {
      for (Parse parse : FormParser.of(guesser, convert(input), newSteps())) {
        guesses.add(
            new Analysis(input, 0, parse.lemma(), parse.analysis(), parse.weight(), 0, List.of()));
      }
    }
    return AnalysisSearch.ranked(guesses, Integer.MAX_VALUE);
  }

  /** The forms of a lemma, perhaps endless, as a machine for one search. */
  @Internal
  public Machine formsOf(String lemma, boolean guessed, Locale locale, StepBudget steps) {
    Transducer source = guessed && guesser != null ? guesser : transducer;
    Machine forms = new LazyDfa(new LemmaForms(source, convert(lemma), locale), steps::take);
    return orthography == null || orthography.output.replacements.isEmpty()
        ? forms
        : new LazyDfa(new WrittenForms(forms, orthography.output.replacements), steps::take);
  }

  /** The weight of a valid form's likeliest analysis; infinite if it is not to be suggested. */
  @Internal
  public float suggestionCost(String form, StepBudget steps) {
    // Dictionaries accept such fragments for the sake of "Ein- und Ausgang".
    if (orthography != null && (form.startsWith("-") || form.endsWith("-"))) {
      return Float.POSITIVE_INFINITY;
    }
    if (!prefersSomeForms) {
      return 0;
    }
    float cost = Float.POSITIVE_INFINITY;
    for (Parse parse : parses(form, steps)) {
      if (parse.suggestible() && hasItsCapital(form, parse)) {
        float joints = JOINT_COST * Math.max(0, parse.parts().size() - 1);
        cost = Math.min(cost, Math.max(0, parse.weight()) + joints);
      }
    }
    return cost;
  }

  @Internal
  public String convert(String input) {
    return conversion.apply(input);
  }

  List<Parse> parses(String form, StepBudget steps) {
    List<Parse> parses = FormParser.of(transducer, form, steps);
    if (orthography != null && !unmarked) {
      CompoundChecks checks = orthography.compounds;
      parses.removeIf(it -> !checks.allow(form, it.parts(), word -> isSimple(word, steps)));
    }
    return parses;
  }

  private boolean isSimple(String form, StepBudget steps) {
    return surface.mayContain(form)
        && FormParser.of(transducer, form, steps).stream().anyMatch(it -> it.parts().size() < 2);
  }

  /** A form, a lemma or an analysis as a text would have it. */
  String written(String text) {
    return orthography == null ? text : orthography.output.apply(text);
  }

  static StepBudget newSteps() {
    return new StepBudget(WalkOptions.DEFAULT_MAX_STEPS, () -> {});
  }

  @Internal
  public String describe() {
    return transducer.stateCount()
        + " states and "
        + transducer.arcCount()
        + " arcs; "
        + surface.describe()
        + (guesser == null ? "" : "; a guesser");
  }

  @Override
  public long ramBytesUsed() {
    return transducer.ramBytesUsed()
        + surface.ramBytesUsed()
        + (guesser == null ? 0 : guesser.ramBytesUsed());
  }

  @Internal
  public void writeTo(DataOutput out) throws IOException {
    TransducerFormat.write(transducer, out);
    surface.writeTo(out);
    out.writeVInt(guesser == null ? 0 : 1);
    if (guesser != null) {
      TransducerFormat.write(guesser, out);
    }
    conversion.writeTo(out);
  }

  @Internal
  public static Morphology readFrom(IndexInput in) throws IOException {
    Transducer transducer = TransducerFormat.read(in);
    SurfaceRecognizer surface = SurfaceRecognizer.readFrom(transducer, in);
    Transducer guesser = in.readVInt() == 0 ? null : TransducerFormat.read(in);
    return new Morphology(transducer, surface, guesser, InputConversion.readFrom(in), null);
  }

  /** Files keep this apart from the rest, whose layout is older. */
  @Internal
  public void writeOrthography(DataOutput out) throws IOException {
    out.writeVInt(orthography == null ? 0 : 1);
    if (orthography != null) {
      orthography.writeTo(out);
    }
  }

  @Internal
  public Morphology readOrthography(IndexInput in) throws IOException {
    return in.readVInt() == 0 ? this : withOrthography(Orthography.readFrom(in));
  }
}
