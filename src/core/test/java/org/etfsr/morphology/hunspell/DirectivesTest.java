package org.etfsr.morphology.hunspell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.etfsr.model.Model;
import org.etfsr.spell.Speller;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DirectivesTest {

  record Case(
      String name, String aff, List<String> stems, List<String> valid, List<String> invalid) {
    static Case parse(String text) {
      List<String> lines = text.strip().lines().toList();
      int stems = lines.size() - 3;
      return new Case(
          lines.getFirst(),
          String.join("\n", lines.subList(1, stems)),
          words(lines.get(stems)),
          words(lines.get(stems + 1)),
          words(lines.get(stems + 2)));
    }

    private static List<String> words(String line) {
      return Arrays.stream(line.split(" ")).skip(1).toList();
    }

    Path write(Path folder) throws IOException {
      return Dictionaries.write(folder, aff, stems.toArray(String[]::new));
    }

    List<String> all() {
      return Stream.concat(valid.stream(), invalid.stream()).toList();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() throws IOException {
    try (InputStream in = DirectivesTest.class.getResourceAsStream("directives.txt")) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("== "))
          .skip(1)
          .map(Case::parse);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void acceptsJustTheValidWords(Case example, @TempDir Path folder) throws IOException {
    Model model =
        Model.builder().warnings(warning -> fail(warning)).hunspell(example.write(folder)).build();
    assertEquals(example.valid, example.all().stream().filter(model.speller()::isKnown).toList());
    model.save(folder.resolve("model"));
    Speller stored = Model.open(folder.resolve("model")).speller();
    assertEquals(example.valid, example.all().stream().filter(stored::isKnown).toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theProgramConfirmsTheCase(Case example, @TempDir Path folder) throws Exception {
    assertEquals(
        example.invalid, HunspellProgram.rejected(example.write(folder), example.all(), folder));
  }
}
