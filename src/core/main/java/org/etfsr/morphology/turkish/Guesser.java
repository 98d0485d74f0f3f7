package org.etfsr.morphology.turkish;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.etfsr.morphology.ArcOutput;
import org.etfsr.morphology.Transducer;
import org.etfsr.morphology.TransducerBuilder;

/**
 * Builds the transducer that takes any pronounceable root before valid suffixes. A letter of the
 * root costs more than a letter of a common suffix, and a short root costs extra.
 */
final class Guesser {
  private static final String LETTERS = "abcçdefgğhıijklmnoöpqrsştuüvwxyzâîû";
  private static final int MAX_CONSONANT_RUN = 4;
  private static final float LETTER_COST = 1.5f;
  private static final float VERB_COST = 2.5f;
  private static final float ALTERNATION_COST = 0.5f;

  private static final float INVERSE_HARMONY_COST = 2.5f;
  private static final float DISHARMONY_COST = 0.3f;
  private static final float RARE_ENDING_COST = 4;

  /** Few roots end in a voiced stop, or in a voiced consonant after another consonant. */
  private static final Pattern RARE_ENDING = Pattern.compile("([bcdgğ]|[^ıiuü][jlmnrvyz])$");

  /** By the number of letters before the last; the final entry holds for all longer roots. */
  private static final float[] SHORTNESS_COSTS = {Float.NaN, 8, 4, 1.5f, 0};

  /** What is remembered of the letters so far. */
  private record Prefix(int length, boolean hasVowel, char high, int consonants) {
    Prefix then(char letter) {
      boolean vowel = SoundContext.isVowel(letter);
      return new Prefix(
          Math.min(length + 1, SHORTNESS_COSTS.length - 1),
          hasVowel || vowel,
          vowel ? SoundContext.START.then(letter).high() : high,
          vowel ? 0 : consonants + 1);
    }
  }

  private final TransducerBuilder builder = new TransducerBuilder();
  private final SuffixGraph suffixes;
  private final Map<Prefix, Integer> states = new HashMap<>();
  private final Map<String, Integer> endings = new HashMap<>();

  private Guesser(Map<String, List<Suffix>> grammar) {
    suffixes = new SuffixGraph(grammar, builder);
  }

  static Transducer build(Map<String, List<Suffix>> grammar) {
    Guesser guesser = new Guesser(grammar);
    guesser.expand(TransducerBuilder.START, new Prefix(0, false, SoundContext.START.high(), 0));
    return guesser.builder.build();
  }

  private void expand(int state, Prefix prefix) {
    for (int i = 0; i < LETTERS.length(); i++) {
      char letter = LETTERS.charAt(i);
      Prefix longer = prefix.then(letter);
      if (longer.consonants() <= MAX_CONSONANT_RUN && (prefix.length() > 0 || letter != 'ğ')) {
        builder.arc(state, stateOf(longer), letter, lemma(letter), LETTER_COST);
      }
    }
    if (prefix.length() > 0) {
      String sample =
          (prefix.hasVowel() ? "t" + prefix.high() : "") + (prefix.consonants() > 0 ? "t" : "");
      int ending = endings.computeIfAbsent(sample, this::lastLetters);
      builder.arc(
          state, ending, Transducer.EPSILON, ArcOutput.NONE, SHORTNESS_COSTS[prefix.length()]);
    }
  }

  private int stateOf(Prefix prefix) {
    Integer state = states.get(prefix);
    if (state == null) {
      state = builder.newState();
      states.put(prefix, state);
      expand(state, prefix);
    }
    return state;
  }

  /** The state before a root's last letter, which behaves as it would after the sample. */
  private int lastLetters(String sample) {
    int state = builder.newState();
    for (int i = 0; i < LETTERS.length(); i++) {
      char letter = LETTERS.charAt(i);
      String word = sample + letter;
      if (SoundContext.syllables(word) == 0) {
        continue;
      }
      float rarity = RARE_ENDING.matcher(word).find() ? RARE_ENDING_COST : 0;
      if (SoundContext.syllables(sample) > 0
          && SoundContext.of(word).low() != SoundContext.of(sample).low()) {
        rarity += DISHARMONY_COST;
      }
      addEnding(state, root(word, "Noun", Set.of("Prop"), Set.of()), rarity);
      addEnding(state, root(word, "Verb", Set.of(), Set.of()), rarity + VERB_COST);
      if ("pçtk".indexOf(letter) >= 0) {
        addEnding(state, root(word, "Noun", Set.of(), Set.of("Voicing")), ALTERNATION_COST);
      }
      if (letter == 'l' || letter == 't') {
        addEnding(
            state,
            root(word, "Noun", Set.of(), Set.of("InverseHarmony")),
            rarity + INVERSE_HARMONY_COST);
      }
    }
    return state;
  }

  private void addEnding(int state, Root root, float cost) {
    int last = root.word().length() - 1;
    String lemma = root.lemma().substring(last);
    ArcOutput output =
        new ArcOutput(lemma + "[" + root.partOfSpeech() + ".Guess]", lemma, true, false)
            .withFeaturesApart();
    for (TurkishStem stem : StemDeriver.of(root)) {
      MorphemeVariant variant = stem.variant();
      // The unvoiced stem of a voicing noun would repeat the plain noun's analyses.
      if (!variant.expectation().equals(SuffixConstraint.NO_VOWEL)) {
        suffixes.finishStem(state, variant.surface().substring(last), output, cost, stem);
      }
    }
  }

  private static Root root(
      String word, String partOfSpeech, Set<String> kinds, Set<String> attributes) {
    return new Root(word, partOfSpeech, kinds, attributes, "", "");
  }

  private static ArcOutput lemma(char letter) {
    return ArcOutput.lemma(Root.withoutCircumflex(String.valueOf(letter)));
  }
}
