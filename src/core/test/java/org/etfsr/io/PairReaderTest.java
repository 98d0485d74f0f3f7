package org.etfsr.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.etfsr.io.PairReader.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairReaderTest {
  private static List<Pair> read(String text) throws IOException {
    return PairReader.read(LineReader.of(text, "p"), warning -> {});
  }

  private static void assertRefused(String text, String start) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(start), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "teh\tthe\t1200\nalot\ta lot\n",
        "\uFEFFteh,the,\"1,200\"\r\n\r\nalot,a lot,\r\n,,\r\n",
        "sep=;\nteh ; the ; 1.200\n\"alot\";\"a lot\";1",
        "teh   the 1200\nalot \"a lot\"",
        "teh->the, 1200\nalot → a lot",
        "teh: the, 1200\nalot: a lot",
        "teh:the:1200\nalot : a\u00A0lot",
        "correction: typo\nthe: teh*1200\na lot: alot",
        "teh --> the, 1200\nalot => a lot",
        "My typos, March\nid,count,typo,fix\n1,1200,teh,the\n2,1,alot,a lot\nTotal,1201,,",
        "```\nteh,the,1200\nalot,a lot\n```",
        "teh|the|1200\nnever|seen|0\nalot|a lot",
        "# a comment\nMy typos\nMisspelling,Correct word\nteh,the,1200\nalot,a lot",
        "yanlış\tdoğru\tsayı\nteh\tthe\t1200\nalot\ta lot",
        "typed,meant,note,count\nteh,the,,１２００\nalot,a lot,checked",
        "teh\tthe\t١٢٠٠\nalot\ta lot",
        "correct,typo,count\nthe,teh,1200\na lot,alot,1"
      })
  void readsEveryLayoutAlike(String text) throws IOException {
    assertEquals(List.of(new Pair("teh", "the", 1200), new Pair("alot", "a lot", 1)), read(text));
  }

  @Test
  void keepsMarksAndNumbersWithinCells() throws IOException {
    assertEquals(List.of(new Pair("a,b->c", "a, b", 1)), read("a,b->c\ta, b"));
    assertEquals(List.of(new Pair("rout 66", "route 66", 1)), read("rout 66 -> route 66"));
    assertEquals(List.of(new Pair("corect", "correct", 1)), read("corect correct"));
  }

  @Test
  void namesTheFaultyLine() {
    assertRefused("teh\tthe\nalone\n", "p, line 2: 'alone' is not a misspelling");
    assertRefused("teh\tthe\n\tthe\n", "p, line 2");
    assertRefused("teh->the, ten", "p, line 1: the count 'ten'");
    assertRefused("the\t500", "p, line 1: 'the 500' pairs a word with a number");
    assertRefused("typo,correction\n", "p: holds no pairs");
  }

  @Test
  void saysWhichWayAColonIsRead() throws IOException {
    List<String> warnings = new ArrayList<>();
    PairReader.read(LineReader.of("teh: the", "p"), warnings::add);
    assertTrue(warnings.getFirst().startsWith("p, line 1: read 'teh: the' with the misspelling"));
    assertRefused("the: teh, hte", "p, line 1: 'the: teh, hte' has several words after its colon");
    assertRefused("the: teh hte eth", "p, line 1: 'the: teh hte eth' has several words");
    assertEquals(
        List.of(new Pair("teh", "the", 1), new Pair("hte", "the", 2)),
        read("correction: typo\nthe: teh, hte*2"));
  }

  @Test
  void refusesJson() {
    assertRefused("{\"typed\": \"teh\", \"meant\": \"the\"}", "p: is JSON");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "steel lid\nred pot\nketle,kettle\ncup",
        "steel lid\nred pot\nketle -> kettle\ncup",
        "day;query;correction\nMo;steel lid;\nMo;red pot\nTu;ketle;kettle\nTu;cup;",
        "typed,meant,n\n\"steel\nlid\",,1\nred pot,,1\nketle,kettle,1\ncup,,1\nTotal,,4"
      })
  void readsALogOfMostlyRightSearches(String text) throws IOException {
    assertEquals(
        List.of(
            new Pair("steel lid", "steel lid", 1),
            new Pair("red pot", "red pot", 1),
            new Pair("ketle", "kettle", 1),
            new Pair("cup", "cup", 1)),
        PairReader.readSearches(LineReader.of(text, "log.csv"), warning -> {}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"query\ncup", "ketle,kettle\ncup\npot", "My log\na\tb\nc\td\ne\tf"})
  void namesASearchThatMayBeSomethingElse(String text) throws IOException {
    List<String> warnings = new ArrayList<>();
    PairReader.readSearches(LineReader.of(text, "log"), warnings::add);
    assertTrue(warnings.getFirst().startsWith("log, line 1: read '"), warnings.toString());
  }
}
