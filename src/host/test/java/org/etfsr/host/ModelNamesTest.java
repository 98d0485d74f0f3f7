package org.etfsr.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.etfsr.edit.ErrorModel;
import org.etfsr.lucene.index.FormSource;
import org.etfsr.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a name means where a user's files and a built-in share it. */
class ModelNamesTest {
  private static void dictionary(Path config, String name, String word) throws IOException {
    Path folder = Files.createDirectories(config.resolve("hunspell").resolve(name));
    Files.writeString(
        folder.resolve("a.aff"), "SET UTF-8\nREP 1\nREP f ph\nSFX N Y 1\nSFX N 0 n .\n");
    Files.writeString(folder.resolve("a.dic"), "1\n" + word + "/N\n");
  }

  @Test
  void aFileKeepsItsNameUntilItIsRemoved(@TempDir Path config) throws IOException {
    Path file = Files.createDirectory(config.resolve("etfsr")).resolve("de.etfsr");
    ErrorModel own = ErrorModel.parse("f -> ph free");
    Model.builder().errorModel(own).word("lampe", 1).build().save(file);
    NodeModels models = new NodeModels(config, "node", CompiledDictionaries.inPlace());
    assertEquals(own, models.get("de").model.errorModel());
    assertEquals(Map.of("de", Map.of("result", "unchanged")), models.reload(true));
    Files.delete(file);
    assertEquals(Map.of("de", Map.of("result", "reloaded")), models.reload(true));
    assertSame(Model.builtIn("de"), models.get("de").model);
  }

  @Test
  void aHunspellFolderGivesWhatItWouldUnderAnyOtherName(@TempDir Path config) throws IOException {
    dictionary(config, "de", "lampe");
    dictionary(config, "mine", "lampe");
    dictionary(config, "de_DE", "tasse");
    NodeModels models = new NodeModels(config, "node", CompiledDictionaries.inPlace());
    Model model = models.get("de").model;
    assertEquals(models.get("mine").model.errorModel(), model.errorModel());
    assertTrue(model.speller().isKnown("lampen"));
  }

  @Test
  void aRegionsDictionaryReplacesTheStemmer(@TempDir Path config) throws IOException {
    dictionary(config, "de_AT", "marille");
    dictionary(config, "de_DE", "aprikose");
    Model model =
        new NodeModels(config, "node", CompiledDictionaries.inPlace()).get("de").requireForms();
    assertTrue(model.speller().isKnown("aprikosen"));
    assertNull(FormSource.of(model).stemmer());
    ErrorModel builtIn = ErrorModel.builtIn("de");
    assertEquals(builtIn.cost("strasse", "straße"), model.errorModel().cost("strasse", "straße"));
  }

  @Test
  void aStemmerCannotSuggest(@TempDir Path config) {
    LoadedModel model = new NodeModels(config, "node", CompiledDictionaries.inPlace()).get("de");
    assertSame(Model.builtIn("de"), model.requireForms());
    String message =
        assertThrows(IllegalArgumentException.class, model::requireMorphologies).getMessage();
    assertTrue(message.contains("only a stemmer"), message);
  }
}
