package org.etfsr.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etfsr.morphology.Analysis;
import org.etfsr.morphology.AnalysisSearch;
import org.etfsr.walk.StepBudget;
import org.etfsr.walk.WalkOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files that format version 1 wrote, from the sources beside them. Users hold such files, so these
 * are never written again: a new version of the format gets files of its own.
 */
class StoredModelsTest {
  private static Model open(String name) throws IOException {
    try (InputStream in = StoredModelsTest.class.getResourceAsStream("v1/" + name)) {
      return Model.read(in, name);
    }
  }

  private static Analysis analyze(Model model, String input) {
    WalkOptions options = WalkOptions.DEFAULT.withErrorModel(model.errorModel());
    return AnalysisSearch.find(
            model.morphologies(), input, options, new StepBudget(1_000_000, () -> {}))
        .getFirst();
  }

  @Test
  void everySectionStillWorks() throws IOException {
    Model model = open("every-section.etfsr");
    assertEquals(List.of("x[ab]+"), model.contents().regexes());
    assertEquals("photo", model.speller().suggest("foto", 1).getFirst().word());
    assertEquals(0, model.speller().suggest("foto", 1).getFirst().edits());
    for (String valid : List.of("𠮷田", "xabba", "etfsr", "zorps", "untidy")) {
      assertTrue(model.speller().isKnown(valid), valid);
    }
    assertFalse(model.speller().isKnown("untidys"));
    assertEquals("brass bell, golf ball", model.corrector().correct("brass bzll, golf bzll"));
    assertEquals("un+tidy", analyze(model, "untidi").analysis());
    assertEquals("ox+Pl", analyze(model, "oxne").analysis());
  }

  @Test
  void turkishStillGuessesAndTakesMoreRoots(@TempDir Path folder) throws IOException {
    Model model = open("turkish.etfsr");
    assertEquals("zembelek", analyze(model, "zembelegimizden").lemma());
    assertEquals("zorpak", model.morphologies().getFirst().guess("zorpaklar").getFirst().lemma());
    Model more =
        model.toBuilder().roots(Files.writeString(folder.resolve("roots"), "zorpak\n")).build();
    assertTrue(more.speller().isKnown("zorpağı") && more.speller().isKnown("zembeleği"));
  }
}
