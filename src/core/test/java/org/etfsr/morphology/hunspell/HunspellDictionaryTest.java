package org.etfsr.morphology.hunspell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.morphology.Morphology;
import org.etfsr.spell.Speller;
import org.etfsr.spell.Suggestion;
import org.etfsr.spell.WordFrequencies;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HunspellDictionaryTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private HunspellDictionary read(String aff, String... stems) throws IOException {
    return Dictionaries.read(Dictionaries.write(folder, aff, stems), warnings::add);
  }

  private static List<String> analyses(Morphology morphology, String word) {
    return morphology.analyze(word, WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(1))).stream()
        .map(found -> found.lemma() + " " + found.analysis())
        .toList();
  }

  @Test
  void theLemmaIsTheStemAndTheAnalysisShowsTheAffixes() throws IOException {
    String aff =
        """
        PFX U Y 2
        PFX U 0 un t
        PFX U h berr h
        SFX A Y 1
        SFX A y ier/S y
        SFX S Y 1
        SFX S 0 s .
        """;
    Morphology morphology = read(aff, "tidy/UA", "hasi/US").morphology();
    assertEquals(List.of("tidy tidy"), analyses(morphology, "tidy"));
    assertEquals(List.of("tidy un+tidy+ier+s"), analyses(morphology, "untidiers"));
    assertEquals(List.of("tidy un+tidy+ier+s"), analyses(morphology, "untdiiers"));
    assertEquals(List.of("hasi berr+hasi+s"), analyses(morphology, "berrasis"));
  }

  @Test
  void aCompoundsLemmaIsTheCompoundWithoutItsLastSuffixes() throws IOException {
    String aff = "COMPOUNDFLAG C\nCOMPOUNDPERMITFLAG P\nSFX S Y 2\nSFX S 0 s/P .\nSFX S 0 en .";
    Morphology morphology = read(aff, "arbeit/CS", "zeit/CS").morphology();
    assertEquals(List.of("arbeitszeit arbeit+s|zeit+en"), analyses(morphology, "arbeitszeiten"));
  }

  @Test
  void noSuggestWordsAreValidButNeverOffered() throws IOException {
    HunspellDictionary dictionary =
        read("NOSUGGEST !\nSFX S Y 1\nSFX S 0 s .", "darn/!S", "barn/S");
    Speller speller =
        new Speller(
                List.of(),
                List.of(dictionary.morphology()),
                WordFrequencies.EMPTY,
                ErrorModel.PLAIN)
            .withFuzziness(Fuzziness.of(1));
    assertTrue(speller.isKnown("darns"));
    assertEquals(
        List.of("barns"), speller.suggest("xarns", 5).stream().map(Suggestion::word).toList());
  }

  @Test
  void formsAreNotListed() throws IOException {
    StringBuilder aff = new StringBuilder("SFX A Y 1000\n");
    IntStream.range(0, 1000).forEach(i -> aff.append("SFX A 0 a" + i + "/B .\n"));
    aff.append("SFX B Y 1000\n");
    IntStream.range(0, 1000).forEach(i -> aff.append("SFX B 0 b" + i + " .\n"));
    String[] stems = IntStream.range(0, 1000).mapToObj(i -> "w" + i + "/A").toArray(String[]::new);
    Morphology billion = read(aff.toString(), stems).morphology();
    assertTrue(billion.accepts("w999a123b456"));
    assertFalse(billion.accepts("w999b456"));
    assertTrue(billion.ramBytesUsed() < 1_000_000);
  }

  @Test
  void repMapKeyAndLangBecomeTheErrorModel() throws IOException {
    String aff =
        """
        LANG tr_TR
        KEY qw|a
        MAP 1
        MAP ß(ss)
        REP 4
        REP f ph
        REP ^alot$ a_lot
        REP x x
        REP ^definately$ definitely
        REP abcdefghi j
        """;
    ErrorModel errors = read(aff, "word").errorModel();
    assertEquals(
        """
        locale tr_TR
        q -> w cost=6 name=KEY
        w -> q cost=6 name=KEY
        ß -> ss cost=2.5 name=MAP
        ss -> ß cost=2.5 name=MAP
        f -> ph cost=3 name=REP
        alot -> a\\u0020lot / ^_$ cost=3 name=REP
        efinatel -> efinitel cost=3 name=REP
        """,
        errors.text());
    assertEquals("tr", errors.locale().getLanguage());
    assertEquals(1, warnings.size());
    assertTrue(warnings.getFirst().contains("skipped 1 of the rules"), warnings.toString());
  }

  @Test
  void warnsOnceOfEachDirectiveThatIsNotHonoured() throws IOException {
    read("# note\nPHONE 2\nPHONE A B\nPHONE C D\nCOMPLEXPREFIXES\nTRY abc", "word");
    String file = folder.resolve("xx.aff").toString();
    assertEquals(
        List.of(file + ": PHONE is not honoured", file + ": COMPLEXPREFIXES is not honoured"),
        warnings);
  }

  @Test
  void aSlashBeforeNoNumericFlagBelongsToTheStem() throws IOException {
    Morphology morphology = read("FLAG num", "c/o", "cat/").morphology();
    assertTrue(morphology.accepts("c/o"));
    assertTrue(morphology.accepts("cat"));
    assertFalse(morphology.accepts("c"));
  }

  @Test
  void warnsOfAnEmptyAffixFile() throws IOException {
    Path base = Dictionaries.write(folder, new byte[0], new byte[] {'1', '\n', 'a'});
    assertTrue(Dictionaries.read(base, warnings::add).morphology().accepts("a"));
    assertEquals(List.of(base + ".aff: is empty"), warnings);
  }

  @Test
  void readsSlashesSpacesAndDescriptionsInStems() throws IOException {
    Morphology morphology =
        read("SFX S Y 1\nSFX S 0 s", "km\\/h", "ice age/S po:noun", "cat/S\tanimal", "\tnote")
            .morphology();
    List<String> words = List.of("km/h", "ice ages", "cats", "km", "ice", "note", "");
    assertEquals(words.subList(0, 3), words.stream().filter(morphology::accepts).toList());
  }
}
