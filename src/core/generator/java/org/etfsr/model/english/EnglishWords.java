package org.etfsr.model.english;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etfsr.edit.Fuzziness;
import org.etfsr.model.Model;
import org.etfsr.model.ModelBuilder;
import org.etfsr.model.english.WordNetFiles.Sense;
import org.etfsr.morphology.Morphology;
import org.etfsr.spell.LetterCase;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.WalkOptions;

/**
 * WordNet's lemmas, their inflections and the other words of its glosses, and recent words, with
 * counts.
 */
public final class EnglishWords {
  private static final Pattern WORD = Pattern.compile("[A-Za-z]++(?:'[A-Za-z]++)*+");
  private static final Pattern EXAMPLE = Pattern.compile("\"([^\"]+)\"");
  private static final Pattern PHRASE_BREAK = Pattern.compile("[-_]");
  private static final Pattern CONTRACTION = Pattern.compile(".+(n't|'(ll|re|ve|d|m))");

  /** Model-written: grammatical words that the glosses have seldom or never. */
  private static final String RARE_FUNCTION_WORDS =
      """
      hers ours theirs yours yourselves amongst amidst whilst whichever whomever whoever wherein
      whereby whereupon albeit versus who's here's where's how's he'd she'd we'd they'd it'd who'd
      he'll she'll it'll who'll that'll who've could've should've would've might've mustn't needn't
      shan't
      """;

  /** What one use counts, which leaves room below it for the forms that no text has. */
  private static final int USE = 10;

  /** The share of a lemma's count that each of its inflections gets. */
  private static final int INFLECTION_DIVISOR = 4;

  /** A word that the glosses have less often may be one of their typos. */
  private static final int TRUSTED_USES = 3;

  /** A ranked word's count is the first over its rank plus the second, as in a text like ours. */
  private static final int ZIPF_COUNT = 500_000;

  private static final int ZIPF_OFFSET = 10;

  /** Further down, a word one edit from another may be a typo. Film scripts add only counts. */
  private static final int TRUSTED_RANK = 12_000;

  private static final int FIRST_NAMES = 700;

  private final Map<String, List<Sense>> senses = new HashMap<>();
  private final List<String> examples = new ArrayList<>();

  /** The words of the glosses, as they are written. */
  private final Map<String, Long> uses = new HashMap<>();

  private final Map<String, Long> counts = new HashMap<>();

  private final Inflections inflections = new Inflections();

  private EnglishWords() {}

  /** Where the data is read from, which names its version. */
  public static String source() throws IOException {
    return WordNetFiles.location("cntlist") + " " + ModernWords.location("surnames");
  }

  public static EnglishWords read() throws IOException {
    EnglishWords english = new EnglishWords();
    for (String partOfSpeech : WordNetFiles.PARTS_OF_SPEECH) {
      english.readGlosses(partOfSpeech);
    }
    for (String partOfSpeech : WordNetFiles.PARTS_OF_SPEECH) {
      english.addLemmas(partOfSpeech);
    }
    english.addGlossWords();
    WORD.matcher(RARE_FUNCTION_WORDS).results().forEach(word -> english.add(word.group(), USE));
    english.addModernWords();
    return english;
  }

  /** Only the examples give n-grams: they are ordinary sentences, and a fifth of the text. */
  public Model model() {
    ModelBuilder model = Model.builder();
    counts.forEach((word, count) -> model.word(lowerIfKnown(word), count));
    examples.forEach(model::sentences);
    return model.build();
  }

  /** The lemmas and tags of the model's words. */
  public Morphology morphology() {
    return inflections.compile(
        counts.keySet().stream().map(this::lowerIfKnown).collect(Collectors.toSet()),
        this::lowerIfKnown);
  }

  private void readGlosses(String partOfSpeech) throws IOException {
    List<Sense> read = WordNetFiles.senses(partOfSpeech);
    senses.put(partOfSpeech, read);
    for (Sense sense : read) {
      for (Matcher word = WORD.matcher(sense.gloss()); word.find(); ) {
        uses.merge(word.group(), 1L, Long::sum);
      }
      EXAMPLE.matcher(sense.gloss()).results().forEach(example -> examples.add(example.group(1)));
    }
  }

  private void addLemmas(String partOfSpeech) throws IOException {
    Map<String, Long> senseCounts = new HashMap<>();
    for (Sense sense : senses.getOrDefault(partOfSpeech, List.of())) {
      sense.lemmas().forEach(lemma -> senseCounts.merge(lemma, 1L, Long::sum));
    }
    WORD.matcher(ModernWords.LEMMAS.getOrDefault(partOfSpeech, ""))
        .results()
        .forEach(lemma -> senseCounts.putIfAbsent(lemma.group(), (long) USE));
    Map<String, Long> tags = WordNetFiles.tagCounts(partOfSpeech);
    Map<String, List<String>> irregular = WordNetFiles.irregularForms(partOfSpeech);
    Inflector inflector = new Inflector(uses::containsKey);
    senseCounts.forEach(
        (lemma, senseCount) -> {
          if (!WORD.matcher(lemma).matches()) {
            PHRASE_BREAK.splitAsStream(lemma).forEach(part -> add(part, 1));
            return;
          }
          long count = 2 * senseCount + USE * tags.getOrDefault(lower(lemma), 0L);
          add(lemma, count);
          inflections.add(lemma, lemma, Features.ofLemma(partOfSpeech), count);
          List<String> known = irregular.getOrDefault(lemma, List.of());
          // Names and letters seldom inflect.
          boolean ordinary = lemma.equals(lower(lemma)) && lemma.length() > 2;
          List<String> forms = inflector.forms(lemma, partOfSpeech, known);
          for (String form : forms) {
            if (ordinary || known.contains(form) || uses.containsKey(form)) {
              long share = Math.ceilDiv(count, INFLECTION_DIVISOR);
              add(form, share);
              Features.of(form, lemma, partOfSpeech, forms)
                  .forEach(features -> inflections.add(form, lemma, features, share));
            }
          }
        });
  }

  /** WordNet lists no pronouns, prepositions or contractions, but its glosses use them. */
  private void addGlossWords() {
    Recognizer listed =
        Recognizer.ofWords(counts.keySet().stream().map(EnglishWords::lower).toList());
    WalkOptions oneEdit = WalkOptions.DEFAULT.withFuzziness(Fuzziness.parse("1"));
    uses.forEach(
        (word, count) -> {
          if (listed.contains(lower(word))
              || count >= TRUSTED_USES
              || CONTRACTION.matcher(word).matches()
              || listed.find(lower(word), oneEdit).matches().isEmpty()) {
            add(word, USE * count);
          }
        });
  }

  private void addModernWords() throws IOException {
    Map<String, String> spellings = new HashMap<>();
    // A list's count goes to the commonest spelling.
    counts.keySet().stream()
        .sorted(
            Comparator.<String, Long>comparing(counts::get)
                .thenComparing(Comparator.naturalOrder()))
        .forEach(word -> spellings.put(lower(word), word));
    for (String word : ModernWords.UNINFLECTED.strip().split("\\s+", -1)) {
      add(word, 3 * USE);
      spellings.put(lower(word), word);
    }
    Recognizer listed = Recognizer.ofWords(spellings.keySet());
    WalkOptions oneEdit = WalkOptions.DEFAULT.withFuzziness(Fuzziness.parse("1"));
    for (String list : List.of("english_wikipedia", "us_tv_and_film")) {
      int rank = 0;
      for (String word : ModernWords.ranked(list)) {
        long count = ZIPF_COUNT / (++rank + ZIPF_OFFSET);
        String known = spellings.get(word);
        if (known != null) {
          add(known, count);
        } else if (word.length() > 3
            && !word.contains("'")
            && list.equals("english_wikipedia")
            && (rank < TRUSTED_RANK || listed.find(word, oneEdit).matches().isEmpty())) {
          add(word, count);
        }
      }
    }
    for (String list : List.of("female_names", "male_names")) {
      for (String name : ModernWords.ranked(list).subList(0, FIRST_NAMES)) {
        if (!spellings.containsKey(name)) {
          add(LetterCase.TITLE.apply(name, Locale.ROOT), USE);
        }
      }
    }
  }

  private void add(String word, long count) {
    if (WORD.matcher(word).matches()) {
      counts.merge(word, count, Long::sum);
    }
  }

  /**
   * A speller accepts an ordinary word with a capital, so such a form needs no entry, unless the
   * word is mostly written that way.
   */
  private String lowerIfKnown(String word) {
    long lowerCount = counts.getOrDefault(lower(word), 0L);
    return lowerCount >= counts.getOrDefault(word, 0L) ? lower(word) : word;
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
