package org.etfsr.morphology;

import static org.etfsr.morphology.TransducerBuilder.START;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersIndexInput;
import org.etfsr.Oracle;
import org.etfsr.Seeds;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.spell.Speller;
import org.etfsr.spell.Suggestion;
import org.etfsr.spell.WordFrequencies;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.Test;

class MorphologyTest {
  private static final Morphology TOY = ToyLanguage.of("ev", "kitap", "Ali");

  private record Arc(int from, int to, int label) {}

  private static WalkOptions edits(int edits) {
    return WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(edits));
  }

  @Test
  void correctsAndAnalysesThroughCycles() {
    assertEquals(
        List.of(new Analysis("evdekilerdeki", 1, "ev", "ev+N+Loc+Rel+Pl+Loc+Rel", 5, 8, List.of())),
        TOY.analyze("evdekilredeki", edits(2)));
    assertEquals("kitap", TOY.analyze("Kitabimde", edits(0)).getFirst().lemma());
    assertEquals("Ali", TOY.analyze("alide", edits(0)).getFirst().lemma());
  }

  @Test
  void standardBeatsVariantBeatsTypo() throws IOException {
    Morphology words = ToyLanguage.of("su", "zu", "zuk", "suz");
    WalkOptions options = edits(1).withErrorModel(ErrorModel.parse("s -> z free name=sibilant"));
    assertEquals(
        List.of("su", "zu"), words.analyze("su", options).stream().map(Analysis::surface).toList());
    assertEquals(
        List.of(List.of("sibilant")),
        words.analyze("suk", options).stream().map(Analysis::rules).toList());
  }

  @Test
  void guessesNeverMakeASpellingValid() {
    assertEquals("foo", TOY.guess("foolerde").getFirst().lemma());
    assertFalse(TOY.accepts("foolerde"));
  }

  @Test
  void newWordsInflectLikeKnownOnes() {
    Morphology added = TOY.inflecting(Map.of("hesap", "kitap", "etfsr", "ev"));
    assertEquals("hesap+N+P1+Loc", added.analyze("hesabimde", edits(0)).getFirst().analysis());
    assertEquals("etfsr", added.analyze("etfsrlerdeki", edits(0)).getFirst().lemma());
    assertFalse(added.accepts("hesapim") || added.accepts("kitap") || added.accepts("hes"));
    assertThrows(IllegalArgumentException.class, () -> TOY.inflecting(Map.of("a", "evde")));
  }

  @Test
  void spellerHonoursWeightsMarksAndConversions() {
    TransducerBuilder builder = new TransducerBuilder();
    builder.accept(builder.stem(START, "bat", "bat"), 3);
    builder.accept(builder.stem(START, "cat", "cat"), 1);
    int marked = builder.newState();
    builder.path(
        builder.stem(START, "rat", "rat"), marked, "", new ArcOutput("", "", false, true), 0);
    builder.accept(marked, 0);
    Morphology words = Morphology.of(builder.build()).withConversion(Map.of("-", ""));
    Speller speller =
        new Speller(List.of(), List.of(words), WordFrequencies.EMPTY, ErrorModel.PLAIN);
    assertEquals(
        List.of("cat", "bat"), speller.suggest("xat", 5).stream().map(Suggestion::word).toList());
    assertTrue(speller.isKnown("R-at"));
  }

  @Test
  void longFormsOfACyclicLanguage() {
    String form = "ev" + "deki".repeat(12);
    assertEquals(form, TOY.analyze(form.substring(1), edits(1)).getFirst().surface());
  }

  /** Epsilon cycles, dead ends and forbidding states, against simulating every string. */
  @Test
  void randomTransducersAgreeWithTheOracle() throws IOException {
    for (int draw = 0; draw < 150; draw++) {
      Random random = Seeds.random(draw);
      TransducerBuilder builder = new TransducerBuilder();
      int states = 2 + random.nextInt(5);
      for (int i = 1; i < states; i++) {
        builder.newState();
      }
      List<Arc> arcs = new ArrayList<>();
      for (int i = 0; i < 2 * states; i++) {
        int label = random.nextInt(5) == 0 ? Transducer.EPSILON : 'a' + random.nextInt(2);
        arcs.add(new Arc(random.nextInt(states), random.nextInt(states), label));
        builder.arc(arcs.getLast().from, arcs.getLast().to, label, ArcOutput.NONE, 0);
      }
      int accepting = random.nextInt(states);
      int forbidding = random.nextInt(3 * states);
      builder.accept(accepting, 0);
      if (forbidding < states) {
        builder.forbid(forbidding);
      }
      List<String> words = new ArrayList<>();
      spell("", Set.of(START), arcs, accepting, forbidding, words);
      Transducer transducer = builder.build();
      for (Morphology morphology :
          List.of(stored(Morphology.of(transducer)), Morphology.of(transducer, 0))) {
        for (String input : List.of("", "a", "abc", "bbab", "aabba")) {
          WalkOptions options = edits(random.nextInt(4));
          assertEquals(
              Oracle.find(words, input, options),
              morphology.recognizer().find(input, options).matches());
          assertEquals(words.contains(input), !morphology.analyze(input, edits(0)).isEmpty());
        }
      }
    }
  }

  private static void spell(
      String word,
      Set<Integer> start,
      List<Arc> arcs,
      int accepting,
      int forbidding,
      List<String> words) {
    Set<Integer> states = new HashSet<>(start);
    boolean grew = true;
    while (grew) {
      grew = states.addAll(step(states, Transducer.EPSILON, arcs));
    }
    if (states.contains(accepting) && !states.contains(forbidding)) {
      words.add(word);
    }
    for (char letter = 'a'; letter <= 'b' && word.length() < 8; letter++) {
      spell(word + letter, step(states, letter, arcs), arcs, accepting, forbidding, words);
    }
  }

  private static Set<Integer> step(Set<Integer> states, int label, List<Arc> arcs) {
    Set<Integer> next = new HashSet<>();
    arcs.stream()
        .filter(arc -> arc.label == label && states.contains(arc.from))
        .forEach(arc -> next.add(arc.to));
    return next;
  }

  private static Morphology stored(Morphology morphology) throws IOException {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    morphology.writeTo(out);
    return Morphology.readFrom(new ByteBuffersIndexInput(out.toDataInput(), "test"));
  }
}
