package org.etfsr.morphology.turkish;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Works out the stems of a root, inferring what its entry leaves unsaid as Zemberek does. */
final class StemDeriver {
  private static final Map<String, String> STATES_BY_ATTRIBUTE =
      new TreeMap<>(
          Map.of(
              "Reciprocal", "reciprocal",
              "Reflexive", "reflexive",
              "Causative_Ir", "causative-Hr",
              "Causative_Ar", "causative-Ar",
              "Causative_It", "causative-Ht"));

  private final Root root;
  private final String word;
  private final List<TurkishStem> stems = new ArrayList<>();

  private StemDeriver(Root root) {
    this.root = root;
    this.word = root.word().toLowerCase(Root.TURKISH);
  }

  static List<TurkishStem> of(Root root) {
    StemDeriver stems = new StemDeriver(root);
    if (root.has("NoSuffix")) {
      stems.add(stems.word, stems.sound(), SuffixConstraint.ANYTHING, List.of("particle"));
    } else if (root.partOfSpeech().equals("Verb")) {
      stems.addVerb();
    } else if (root.has("CompoundP3sg") && stems.word.length() > 2) {
      stems.addCompound();
    } else {
      stems.addAlternating(stems.word, stems.beforeVowel(), stems.sound(), stems.nominalStates());
    }
    return stems.stems;
  }

  private List<String> nominalStates() {
    if (root.isName() && !root.has("NoQuote")) {
      return List.of("proper-noun");
    }
    String state =
        switch (root.partOfSpeech()) {
          case "Noun" -> root.has("ImplicitPlural") ? "implicit-plural" : "noun";
          case "Adj" -> "adjective";
          case "Num" -> "numeral";
          case "Pron" -> "number";
          case "Adv" -> "adverb";
          case "Postp" -> "postposition";
          case "Ques" -> "question";
          default -> "particle";
        };
    return root.kinds().contains("Time") ? List.of(state, "time") : List.of(state);
  }

  private void addVerb() {
    SoundContext sound = sound();
    char last = word.charAt(word.length() - 1);
    boolean longer = SoundContext.syllables(word) > 1;
    boolean highAorist = root.has("Aorist_I") || longer && !root.has("Aorist_A");
    boolean liquid = sound.endsInVowel() || last == 'l' || last == 'r';
    List<String> states = new ArrayList<>(List.of("verb"));
    states.add(highAorist || sound.endsInVowel() ? "aorist-H" : "aorist-A");
    states.add(root.has("Causative_t") || longer && liquid ? "causative-t" : "causative-DHr");
    STATES_BY_ATTRIBUTE.forEach(
        (attribute, state) -> {
          if (root.has(attribute)) {
            states.add(state);
          }
        });
    if (root.has("LastVowelDrop")) {
      // A verb drops its vowel in the passive alone: çevrildi, but çevirir.
      add(withoutLastVowel(word), sound, SuffixConstraint.VOWEL, List.of("passive-Hl"));
    } else {
      boolean withN = root.has("Passive_In") || sound.endsInVowel() || last == 'l';
      states.add(withN ? "passive-Hn" : "passive-Hl");
    }
    addAlternating(word, root.has("Voicing") ? voiced(word) : word, sound, List.copyOf(states));
    if (sound.ending() == SoundContext.Ending.LOW_VOWEL) {
      String body = word.substring(0, word.length() - 1);
      String raised = body + (longer ? SoundContext.of(body) : sound).high();
      add(raised, SoundContext.of(raised), SuffixConstraint.RAISING, List.of("verb"));
    }
  }

  /** The -(s)H of buzdolabı gives way to other possessives, and follows the plural. */
  private void addCompound() {
    add(word, SoundContext.of(word), SuffixConstraint.ANYTHING, List.of("case-n"));
    String body = word.substring(0, word.length() - 1);
    String bare = root.bare().toLowerCase(Root.TURKISH);
    if (bare.isEmpty()) {
      bare = body.replaceFirst("(?<=[aeıioöuü])s$", "");
    }
    SoundContext sound =
        new SoundContext(SoundContext.of(word).high(), SoundContext.of(bare).ending());
    if (sound.endsInVowel() && !body.endsWith("y")) {
      body = bare;
    }
    addAlternating(bare, body, sound, List.of("compound"));
  }

  private SoundContext sound() {
    String spoken = root.pronunciation().toLowerCase(Root.TURKISH);
    SoundContext sound = SoundContext.of(spoken.isEmpty() ? word : spoken);
    return root.has("InverseHarmony") ? sound.fronted() : sound;
  }

  private String beforeVowel() {
    String stem = voices() ? voiced(word) : word;
    if (root.has("Doubling")) {
      stem += stem.charAt(stem.length() - 1);
    }
    return root.has("LastVowelDrop") ? withoutLastVowel(stem) : stem;
  }

  private boolean voices() {
    if (root.has("Voicing")) {
      return true;
    }
    if (root.has("NoVoicing")
        || root.isName()
        || !List.of("Noun", "Adj", "Dup").contains(root.partOfSpeech())) {
      return false;
    }
    return word.endsWith("nk")
        || word.endsWith("og")
        || SoundContext.syllables(word) > 1 && !root.has("InverseHarmony") && !word.endsWith("g");
  }

  private static String voiced(String word) {
    int last = word.length() - 1;
    int stop = "pçtkg".indexOf(word.charAt(last));
    if (stop < 0) {
      return word;
    }
    return word.substring(0, last) + (word.endsWith("nk") ? 'g' : "bcdğğ".charAt(stop));
  }

  private static String withoutLastVowel(String word) {
    for (int i = word.length() - 1; i > 0; i--) {
      if (SoundContext.isVowel(word.charAt(i))) {
        return word.substring(0, i) + word.substring(i + 1);
      }
    }
    return word;
  }

  private void addAlternating(
      String plain, String beforeVowel, SoundContext sound, List<String> next) {
    if (plain.equals(beforeVowel)) {
      add(plain, sound, SuffixConstraint.ANYTHING, next);
    } else {
      add(plain, sound, SuffixConstraint.NO_VOWEL, next);
      // A dropped vowel still decides the harmony: vakit, vakti.
      add(
          beforeVowel,
          new SoundContext(sound.high(), SoundContext.Ending.VOICED),
          SuffixConstraint.VOWEL,
          next);
    }
  }

  /** Adds the stem as it is, without circumflexes, and with the capitals of a name. */
  private void add(
      String surface, SoundContext sound, SuffixConstraint expectation, List<String> next) {
    String written = surface.equals(word) ? root.word() : surface;
    String features = root.partOfSpeech() + (root.isName() ? ".Prop" : "");
    for (String spelling : List.of(written, surface, Root.withoutCircumflex(surface))) {
      TurkishStem stem =
          new TurkishStem(
              root.lemma(), features, new MorphemeVariant(spelling, sound, expectation), next);
      if (!stems.contains(stem)) {
        stems.add(stem);
      }
    }
  }
}
