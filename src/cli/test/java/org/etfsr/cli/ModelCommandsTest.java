package org.etfsr.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etfsr.edit.ErrorModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCommandsTest {
  @TempDir private Path folder;
  private Path words;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @BeforeEach
  void writeWords() throws IOException {
    words = file("words", "the\t9000\ncart\t900\ncard\t90\nlantern\t900\ngözlükçü\t5\n");
  }

  @Test
  void suggestsInEachFormat() {
    Run.of("suggest", "--words", words, "Carx", "cart", "qqqqqq")
        .assertPrinted("Carx: Cart, Card\ncart (valid): cart, card\nqqqqqq: no suggestion\n");
    Run.of(
            "suggest",
            "--words",
            words,
            "--ranking",
            "edits",
            "--size",
            1,
            "--format",
            "tsv",
            "carx")
        .assertPrinted("carx\tcard\n");
    String json = Run.of("suggest", "--words", words, "--format", "json", "carx").out();
    assertTrue(
        json.contains("\"known\":false,\"suggestions\":[{\"word\":\"cart\",\"edits\":1"), json);
  }

  @Test
  void errorModelsServeSuggestAndSearchButNotMatch() throws IOException {
    Run.of("suggest", "--words", words, "--errors", "tr", "-k", 0, "gozlukcu")
        .assertPrinted("gozlukcu: gözlükçü\n");
    Run.of("match", "--words", words, "--errors", "tr", "gozlukcu")
        .assertPrinted("gozlukcu: no match\n");
    Path docs = file("docs", "gözlükçü\n");
    assertTrue(
        Run.of("search", "--docs", docs, "--model", "tr", "gozlukcu").out().contains("gözlükçü"));
    Path rules = file("rules", "x -> d\n");
    Run.of("suggest", "--words", words, "--errors", rules, "--confusion-only", "-k", 1, "carx")
        .assertPrinted("carx: card\n");
  }

  @Test
  void matchesTheUnionOfItsSources() {
    Run.of("match", "--words", words, "--regex", "car[et]", "-k", 1, "care")
        .assertPrinted("care: care (0), card (1), cart (1)\n");
    Run.of("match", "--words", words, "--regex", "care", "--relax", "care")
        .assertPrinted("care: care (0)\n");
  }

  @Test
  void correctsOnlyTheWords() throws IOException {
    String text = "The  lantren,\tthe cart!\r\n\r\n \n\tthe lantren\rthe lantren";
    Run.withInput(text.getBytes(UTF_8), "correct", "--words", words)
        .assertPrinted(text.replace("lantren", "lantern"));
    Run.of("correct", "--words", words, "--user-words", file("mine", "lantren"), " the lantren")
        .assertPrinted(" the lantren\n");
    Run.of("correct", "--words", words, "--format", "json", "lantren")
        .assertPrinted(
            "{\"input\":\"lantren\",\"corrected\":\"lantern\",\"corrections\":"
                + "[{\"start\":0,\"end\":7,\"replacement\":\"lantern\"}]}\n");
  }

  @Test
  void tellsAStrayNulFromUtf16() {
    byte[] stray = "the lantren, the cart\0\nthe cart\n".getBytes(UTF_8);
    Run.withInput(stray, "correct", "--words", words).assertRefused("line 1: holds a NUL");
    String thai = "ภาษาไทยภาษาไทย\n";
    Run.withInput(thai.getBytes(UTF_16LE), "correct", "--words", words).assertPrinted(thai);
  }

  @Test
  void refusesEmptySources() throws IOException {
    Path empty = file("empty", "\n");
    Run.of("suggest", "--words", words, "--errors", empty, "a").assertRefused("empty: is empty");
    Run.of("suggest", "--text", empty, "a").assertRefused("empty: holds no text");
  }

  @Test
  void evaluatesEachRankingWeightedByCount() throws IOException {
    Path pairs = file("pairs", "carx\tcart\t2\nlantren\tlantern\nqqqq\tthe\n");
    Run.of(
            "evaluate",
            "--words",
            words,
            "--pairs",
            pairs,
            "--ranking",
            "edits,frequency",
            "--format",
            "tsv")
        .assertPrinted(
            "edits\t3\t25.00\t75.00\t75.00\t75.00\t1.67\n"
                + "frequency\t3\t75.00\t75.00\t75.00\t75.00\t1.00\n");
    Run.of("evaluate", "--words", words, "--pairs", pairs, "-k", 0, "--format", "json")
        .assertPrinted(
            "{\"ranking\":\"both\",\"pairs\":3,\"top1\":0.0,\"top3\":0.0,\"top5\":0.0,"
                + "\"top10\":0.0,\"mean_rank\":null}\n");
  }

  @Test
  void learnsFromPairs() throws IOException {
    Path pairs = file("pairs", "worx,word,50\nbirx,bird,9000000000\nsame,same\n");
    Path learned = folder.resolve("learned.errors");
    Run run =
        Run.of("train", "--pairs", file("few", "worx,word,50\nsame,same"), "--output", learned);
    assertTrue(run.err().contains("from 1 pairs"), run.err());
    Run.of("suggest", "--words", words, "--errors", learned, "--size", 1, "carx")
        .assertPrinted("carx: card\n");
    Run.of("train", "--pairs", pairs, "--output", pairs).assertRefused("would overwrite");
    Run.of("train", "--pairs", file("equal", "a,a"), "--output", learned)
        .assertRefused("nothing to learn");
  }

  @Test
  void learnsFromACorpusAlone() throws IOException {
    Path corpus = file("corpus", "the word of a bird\n".repeat(5) + "the worx of a birx\n");
    Path learned = folder.resolve("learned.errors");
    Run run = Run.of("train", "--corpus", corpus, "--output", learned);
    assertTrue(run.err().contains("from 2 pairs"), run.err());
    assertTrue(
        ErrorModel.read(learned).cost("carx", "card") < ErrorModel.PLAIN.cost("carx", "card"));
  }

  @Test
  void compilesEverySource() throws IOException {
    Path model = folder.resolve("m.etfsr");
    Path text = file("text", "the cart");
    Path mine = file("mine", "etfsr");
    Run compiled =
        Run.of(
            "compile",
            "--words",
            words,
            "--regex",
            "z+",
            "--errors",
            "tr",
            "--text",
            text,
            "--user-words",
            mine,
            "--output",
            model);
    assertEquals(0, compiled.exitCode(), compiled.err());
    Run.of("suggest", "--model", model, "--size", 1, "--format", "tsv", "gozlukcu", "zzzzy", "etfs")
        .assertPrinted("gozlukcu\tgözlükçü\nzzzzy\tzzzzz\netfs\tetfsr\n");
    String info = Run.of("info", model, "--format", "tsv").out();
    assertTrue(info.contains("user_words\t1\nregex\tz+\n") && info.contains("locale\ttr\n"), info);
    Run.of("compile", "--words", words, "--output", words).assertRefused("would overwrite");
  }
}
