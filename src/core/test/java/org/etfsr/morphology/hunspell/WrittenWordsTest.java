package org.etfsr.morphology.hunspell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.etfsr.automaton.Machine;
import org.etfsr.model.Model;
import org.etfsr.morphology.Analysis;
import org.etfsr.morphology.att.SurfaceSide;
import org.etfsr.spell.Suggestion;
import org.etfsr.walk.Recognizer;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What comes out of a dictionary is written as a text would have it. */
class WrittenWordsTest {
  @TempDir private Path folder;

  /** By way of a file, which must lose nothing. */
  private Model model(String aff, String... stems) throws IOException {
    Path file = folder.resolve("model");
    Model.builder().hunspell(Dictionaries.write(folder, aff, stems)).build().save(file);
    return Model.open(file);
  }

  private static List<String> suggestions(Model model, String input) {
    return model.speller().suggest(input, 5).stream().map(Suggestion::word).toList();
  }

  private static Analysis analysis(Model model, String input) {
    return model.morphologies().getFirst().analyze(input, WalkOptions.DEFAULT).getFirst();
  }

  private static boolean isFormOf(Model model, String lemma, String form) {
    StepBudget steps = new StepBudget(1_000_000, () -> {});
    Machine forms = model.morphologies().getFirst().formsOf(lemma, false, Locale.ROOT, steps);
    return Recognizer.lazy(unused -> forms).contains(form);
  }

  @Test
  void aLigatureIsSpeltOut() throws IOException {
    Model dutch =
        model(
            "ICONV ij ĳ\nICONV IJ Ĳ\nOCONV ĳ ij\nOCONV Ĳ IJ\nSFX N Y 2\nSFX N 0 en d\nSFX N 0 lĳk d",
            "tĳd/N",
            "ĳzer");
    assertEquals("tijden", suggestions(dutch, "tijdden").getFirst());
    assertEquals("IJzer", suggestions(dutch, "IJzre").getFirst());
    assertEquals("IJzer", suggestions(dutch, "Ijzer").getFirst());
    assertEquals("tijd", analysis(dutch, "tĳden").lemma());
    assertEquals("tijd+lijk", analysis(dutch, "tijdlijk").analysis());
    assertTrue(isFormOf(dutch, "tijd", "tijden"));
  }

  @Test
  void koreanLettersAreJoinedIntoSyllables() throws IOException {
    StringBuilder aff = new StringBuilder();
    for (String syllable : List.of("학", "하", "교", "가", "고")) {
      aff.append("ICONV %1$s %2$s\nOCONV %2$s %1$s\n".formatted(syllable, apart(syllable)));
    }
    Model korean = model(aff + apart("SFX S Y 1\nSFX S 0 가 ."), apart("학교/S"));
    assertEquals("학교가", suggestions(korean, "학고가").getFirst());
    assertEquals("학교가", analysis(korean, "학교가").surface());
    assertEquals("학교", analysis(korean, "학교가").lemma());
    assertTrue(isFormOf(korean, "학교", "학교가"));
    assertFalse(isFormOf(korean, "학교", "학교고"));
  }

  private static String apart(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  @Test
  void aTypedApostropheKeepsItsShape() throws IOException {
    Model french = model("ICONV ’ '\nOCONV ' ’", "l'eau");
    assertEquals(List.of("l’eau"), suggestions(french, "l’eua"));
    assertEquals(List.of("l'eau"), suggestions(french, "l'eua"));
  }

  @Test
  void aSuggestionKeepsItsCase() throws IOException {
    assertEquals(List.of("kWh"), suggestions(model("KEEPCASE K", "kWh/K"), "Kwhh"));
  }

  @Test
  void aFragmentIsValidButNoSuggestion() throws IOException {
    Model german = model("PFX H Y 1\nPFX H R -r R", "Rhythmus/H");
    assertTrue(german.speller().isKnown("-rhythmus"));
    assertEquals(List.of("Rhythmus"), suggestions(german, "rythmus"));
  }

  @Test
  void theWrongPartOfAHyphenatedWordIsCorrected() throws IOException {
    Model model = model("", "pouvez", "vous");
    assertEquals(List.of("Pouvez-vous"), suggestions(model, "Pouvez-vuos"));
    assertEquals(List.of("pouvez-vous"), suggestions(model, "pouvez-vous"));
  }

  @Test
  void aCompoundOfAListedPairIsWrong() throws IOException {
    Model model = model("COMPOUNDFLAG C", "ice/C", "age/C", "ice age");
    assertTrue(model.speller().isKnown("ageice"));
    assertFalse(model.speller().isKnown("iceage"));
    assertEquals("ice age", suggestions(model, "iceage").getFirst());
  }

  @Test
  void aDottedCapitalIsAnalysedWithoutALocale() throws IOException {
    Path att =
        Files.writeString(
            folder.resolve("att"), "0\t1\tİ\tİ\n1\t2\tz\tz\n0\t3\ti\ti\n3\t2\tş\tş\n2\n");
    Model model = Model.builder().att(att, SurfaceSide.DETECT).build();
    for (List<String> pair :
        List.of(List.of("İz", "İz"), List.of("İZ", "İz"), List.of("İş", "iş"))) {
      assertEquals(pair.getLast(), analysis(model, pair.getFirst()).surface());
      assertEquals(0, analysis(model, pair.getFirst()).edits());
    }
  }
}
