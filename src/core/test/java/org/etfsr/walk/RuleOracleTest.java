package org.etfsr.walk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.etfsr.RandomRules;
import org.etfsr.Seeds;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.junit.jupiter.api.Test;

/** The walk and the channel under random error models, against trying every alignment. */
class RuleOracleTest {
  @Test
  void walksFindWhatTheOracleFinds() throws IOException {
    // Makes the three letters that matter rare, so that both encodings of arcs are tried.
    String filler =
        IntStream.range(0x100, 0x140).mapToObj(Character::toString).collect(Collectors.joining());
    for (int draw = 0; draw < 400; draw++) {
      Random random = Seeds.random(draw);
      RandomRules rules = new RandomRules(random);
      List<String> words = Stream.generate(() -> rules.word(8)).limit(40).distinct().toList();
      List<String> padded = new ArrayList<>(words);
      padded.add(filler.repeat(draw % 2 * 100 + 1));
      List<Recognizer> recognizers =
          List.of(
              Recognizer.ofWords(padded),
              Recognizer.of(Operations.union(words.stream().map(Automata::makeString).toList())));
      for (int round = 0; round < 10; round++) {
        String input = rules.word(7);
        WalkOptions options = rules.options();
        List<Match> expected =
            words.stream()
                .sorted()
                .map(word -> new Match(word, rules.edits(input, word, options)))
                .filter(match -> match.edits() <= options.fuzziness().editsFor(input))
                .toList();
        for (Recognizer recognizer : recognizers) {
          assertEquals(
              expected,
              recognizer.find(input, options).matches().stream()
                  .filter(match -> !match.word().startsWith(filler))
                  .sorted(Comparator.comparing(Match::word))
                  .toList(),
              () -> input + " " + options + "\n" + options.errorModel().text());
        }
      }
    }
  }

  @Test
  void channelPricesTheCheapestAlignment() throws IOException {
    for (int draw = 0; draw < 300; draw++) {
      RandomRules rules = new RandomRules(Seeds.random(draw));
      for (int round = 0; round < 20; round++) {
        String typed = rules.word(6);
        String meant = rules.word(6);
        assertEquals(
            rules.cost(typed, meant),
            rules.model().cost(typed, meant),
            () -> typed + " " + meant + "\n" + rules.model().text());
      }
    }
  }

  @Test
  void freeInsertionsDoNotGoOnForever() throws IOException {
    WalkOptions options =
        WalkOptions.DEFAULT
            .withFuzziness(Fuzziness.of(0))
            .withErrorModel(ErrorModel.parse("∅ -> h free"));
    WalkResult result = Recognizer.of(new RegExp("[ah]*").toAutomaton()).find("a", options);
    assertEquals(
        List.of("a", "ah", "ha", "hah"), result.matches().stream().map(Match::word).toList());
    assertEquals(true, result.complete());
  }
}
