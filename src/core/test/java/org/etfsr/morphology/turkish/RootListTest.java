package org.etfsr.morphology.turkish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Morphology;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootListTest {
  @Test
  void infersWhatAnEntryLeavesUnsaid() throws IOException {
    String roots =
        """
        ## a comment
        ; [P:Punc]
        zembelek
        zop
        zenk
        zomolog
        zapalat [A:NoVoicing]
        zarahat [A:InverseHarmony]
        zıkıl [ A: LastVowelDrop ; Index:1]
        zıp [A:Voicing, Doubling]
        zıvmak
        zıvalamak
        zetmek [A:Voicing]
        zalmak [A:Aorist_I]
        zumak [P:Noun]
        zınk [P:Dup; A:NoSuffix]
        zorkulağı [A:CompoundP3sg; Roots:zor-kulak]
        zorsuyu [A:CompoundP3sg; Roots:zor-su]
        zorkapısı [A:CompoundP3sg]
        Zonguldak
        ZDF [Pr:zedefe]
        demek
        imek
        """;
    Morphology turkish =
        TurkishGrammar.compile(List.of(LineReader.of(roots, "my.dict")), Assertions::fail)
            .morphology();
    String valid =
        "zembeleği zopu zengi zomoloğu zapalatı zarahati zıklı zıbbı zıvar zıvalıyor zeder"
            + " zalır zalındı zumağı zınk zorkulağına zorkulakları zorkulağım zorsuyum zorsuları"
            + " zorkapım zorkapıları Zonguldak'a zonguldaka ZDF'ye";
    String invalid =
        "zembeleki zobu zenki zapaladı zarahatı zıkılı zıpı zıvır zeter zalar zudu zınklar"
            + " zorkulağıya zorkapısım zonguldağa ZDF'ya deyecek iyecek";
    assertEquals(List.of(), Stream.of(valid.split(" ")).filter(w -> !turkish.accepts(w)).toList());
    assertEquals(List.of(), Stream.of(invalid.split(" ")).filter(turkish::accepts).toList());
  }

  @Test
  void warnsOnceOfEachUnknownName() throws IOException {
    List<String> warnings = new ArrayList<>();
    String text = "ev\nkitap [A:Voiceing]\nağaç [A:Voiceing]\nsu [P:Nown]\nel [Q:1]";
    assertEquals(5, RootReader.read(LineReader.of(text, "my.dict"), warnings::add).size());
    assertEquals(3, warnings.size());
    assertEquals(atLine2("the unknown attribute Voiceing is ignored"), warnings.getFirst());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"kitap [A:Voicing", "kitap [Voicing]", "kitap [A:]", "iki kök", "[P:Adj]", "a,b"})
  void namesTheLineOfAnError(String line) {
    String message = assertThrows(InputException.class, () -> read("ev\n" + line)).getMessage();
    assertTrue(message.startsWith(atLine2("")), message);
  }

  @Test
  void refusesAnEmptyListAndAnOverlongRoot() {
    assertThrows(InputException.class, () -> read("# nothing\n"));
    assertThrows(InputException.class, () -> read("a".repeat(RootReader.MAX_ROOT_LENGTH + 1)));
  }

  @Test
  void readsAListHoweverItWasSaved() throws IOException {
    assertEquals(
        read("ağaç\nakıl [A:LastVowelDrop]\n"),
        read("\uFEFFag\u0306ac\u0327 \r\n\r\nakıl\t[A:LastVowelDrop]"));
  }

  private static String atLine2(String problem) {
    return new InputException("my.dict", 2, problem).getMessage();
  }

  private static List<Root> read(String text) throws IOException {
    return RootReader.read(LineReader.of(text, "my.dict"), Assertions::fail);
  }
}
