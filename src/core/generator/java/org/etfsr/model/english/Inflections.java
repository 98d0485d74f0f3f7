package org.etfsr.model.english;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.etfsr.morphology.ArcOutput;
import org.etfsr.morphology.Morphology;
import org.etfsr.morphology.TransducerBuilder;

/** Gathers the readings of English words into a morphology. */
final class Inflections {
  private record Reading(String form, String lemma, String tags, long count) {}

  /** What is left of a form and of its lemma after their common start. */
  private record Ending(String form, String lemma, String tags) {}

  private final List<Reading> readings = new ArrayList<>();

  void add(String form, String lemma, String tags, long count) {
    readings.add(new Reading(form, lemma, tags, count));
  }

  /**
   * Its forms are exactly the vocabulary: a word with no reading is its own lemma.
   *
   * @param spelling gives a word the capitals that it has in the vocabulary
   */
  Morphology compile(Set<String> vocabulary, UnaryOperator<String> spelling) {
    Map<String, List<Reading>> byForm = new TreeMap<>();
    vocabulary.forEach(word -> byForm.put(word, new ArrayList<>()));
    for (Reading it : readings) {
      List<Reading> ofForm = byForm.get(spelling.apply(it.form));
      if (ofForm != null) {
        ofForm.add(
            new Reading(spelling.apply(it.form), spelling.apply(it.lemma), it.tags, it.count));
      }
    }
    TransducerBuilder builder = new TransducerBuilder();
    int end = builder.newState();
    builder.accept(end, 0);
    Map<Ending, Integer> endings = new HashMap<>();
    byForm.forEach(
        (form, ofForm) -> {
          if (ofForm.isEmpty()) {
            builder.accept(builder.stem(TransducerBuilder.START, form, form), 0);
          }
          double commonest = ofForm.stream().mapToLong(Reading::count).max().orElse(1);
          for (Reading reading : ofForm) {
            String stem = commonStart(form, reading.lemma);
            Ending ending =
                new Ending(
                    form.substring(stem.length()),
                    reading.lemma.substring(stem.length()),
                    reading.tags);
            builder.path(
                builder.stem(TransducerBuilder.START, stem, stem),
                endings.computeIfAbsent(ending, added -> addEnding(added, builder, end)),
                "",
                ArcOutput.NONE,
                (float) Math.log(commonest / reading.count));
          }
        });
    return Morphology.of(builder.build());
  }

  private static int addEnding(Ending ending, TransducerBuilder builder, int end) {
    int start = builder.newState();
    int beforeTags = builder.stem(start, ending.form, ending.lemma);
    builder.path(beforeTags, end, "", ArcOutput.tag(ending.tags), 0);
    return start;
  }

  private static String commonStart(String one, String other) {
    int length = 0;
    while (length < Math.min(one.length(), other.length())
        && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return one.substring(0, length);
  }
}
