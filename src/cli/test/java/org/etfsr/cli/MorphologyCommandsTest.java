package org.etfsr.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MorphologyCommandsTest {
  @TempDir private Path folder;
  private Path basque;

  @BeforeEach
  void writeDictionary() throws IOException {
    write(
        "eu.aff",
        "SET UTF-8\nREP 1\nREP k g\nSFX A Y 2\nSFX A 0 tik [aeiou]\nSFX A 0 etik [^aeiou]\n");
    write("eu.dic", "7\netxe/A\nbehartze/A\nzuhaitz/A\nhandi/A\nhari/A\nari/A\nBilbo/A\n");
    basque = folder.resolve("eu");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Surface, edits, lemma and analysis. */
  private List<String> bestInBasque(String word) {
    Run run = Run.of("analyze", "--hunspell", basque, "--model", "eu", "--format", "tsv", word);
    return List.of(run.out().lines().findFirst().orElseThrow().split("\t", -1)).subList(1, 5);
  }

  private void assertVariant(String typed, String standard, String rules) {
    List<String> best = bestInBasque(typed);
    assertEquals(List.of(standard, "0"), best.subList(0, 2));
    assertTrue(best.get(3).endsWith(" [" + rules + "]"), best.get(3));
  }

  @Test
  void namesTheBasqueRules() {
    assertVariant("etxetikan", "etxetik", "tikan-for-tik");
    assertVariant("beartzetikan", "behartzetik", "h-lost, tikan-for-tik");
    assertVariant("suaitxetikan", "zuhaitzetik", "sibilant, h-lost, affricate, tikan-for-tik");
    assertVariant("haunditik", "handitik", "haundi-for-handi");
    assertVariant("hetxe", "etxe", "h-added");
  }

  @Test
  void standardBeatsMorphemeBeatsSoundBeatsSeveralBeatsTypo() throws IOException {
    List<String> order = List.of("sotikan", "sotik", "zotikan", "zotik", "sotikun");
    Path words = write("words", String.join("\n", order));
    Run.of("suggest", "--words", words, "--errors", "eu", "--format", "tsv", "sotikan")
        .assertPrinted("sotikan\t" + String.join("\t", order) + "\n");
    assertEquals("ari", bestInBasque("ari").getFirst());
    assertEquals("hari", bestInBasque("hari").getFirst());
  }

  @Test
  void aDictionarysRulesApplyBesideTheChosenOnes() {
    assertTrue(Run.of("analyze", "--hunspell", basque, "etxetig").out().contains("etxetik (1)"));
    String info = Run.of("info", "--hunspell", basque, "--format", "tsv").out();
    // Its one rule, and the common slips that serve where no rules were chosen.
    assertTrue(info.contains("error_rules\t144\n") && info.contains("morphology\t"), info);
    assertEquals(rules("--errors", "eu") + 1, rules("--errors", "eu", "--hunspell", basque));
  }

  private static int rules(Object... sources) {
    Object[] args = new Object[sources.length + 1];
    args[0] = "info";
    System.arraycopy(sources, 0, args, 1, sources.length);
    return Integer.parseInt(Run.of(args).out().replaceFirst("(?s).*error rules +(\\d+).*", "$1"));
  }

  @Test
  void noEditsChecksSpellingAsHunspellDoes() {
    Run.of("match", "--hunspell", basque + ".aff", "-k", "0", "--format", "tsv", "Etxetik", "bilbo")
        .assertPrinted("Etxetik\tEtxetik\nbilbo\n");
  }

  @Test
  void aUserWordInflectsLikeAKnownOneInASavedModel() throws IOException {
    Path user = write("user", "blog/zuhaitz\nkm\\/h\n");
    Path model = folder.resolve("own.etfsr");
    assertEquals(
        0, Run.of("compile", "--hunspell", basque, "--user-words", user, "-o", model).exitCode());
    Run.of("match", "--model", model, "-k", "0", "--format", "tsv", "blogetik", "blogtik", "km/h")
        .assertPrinted("blogetik\tblogetik\nblogtik\nkm/h\tkm/h\n");
    String tsv = Run.of("analyze", "--model", model, "--format", "tsv", "blogetk", "km/h").out();
    assertTrue(tsv.startsWith("blogetk\tblogetik\t1\tblog\t"), tsv);
    assertTrue(tsv.endsWith("\nkm/h\tkm/h\t0\tkm/h\tkm/h\n"), tsv);
  }

  @Test
  void anUnknownModelWordIsReported() throws IOException {
    Run run = Run.of("match", "--user-words", write("user", "TCP/IP\n"), "-k", "0", "TCP/IP");
    assertEquals("TCP/IP: TCP/IP (0)\n", run.out());
    assertTrue(run.err().contains("lemma [IP]"), run.err());
  }

  @Test
  void analysesEnglish() {
    Run.of(
            "analyze",
            "--model",
            "en",
            "--format",
            "tsv",
            "mice",
            "went",
            "taken",
            "happiest",
            "the")
        .assertPrinted(
            """
            mice\tmice\t0\tmouse\tmouse+N+Pl
            went\twent\t0\tgo\tgo+V+Past
            taken\ttaken\t0\ttake\ttake+V+PastPart
            taken\ttaken\t0\ttaken\ttaken+Adj
            happiest\thappiest\t0\thappy\thappy+Adj+Sup
            the\tthe\t0\tthe\tthe
            """);
    Run.of("analyze", "--model", "en", "-k", "0", "--format", "tsv", "goed")
        .assertPrinted("goed\n");
  }

  @Test
  void readsATransducerOnEitherSide() throws IOException {
    Path att = write("t.att", "0\t1\ta\tb\n1\t2\t+N\t@0@\n2\n");
    Run.of("analyze", "--att", att, "c").assertPrinted("c: b (1) a+N\n");
    Run.of("match", "--att", att, "--surface", "input", "-k", "0", "a+N")
        .assertPrinted("a+N: a+N (0)\n");
    Run.of("compile", "--att", att, "-o", att).assertRefused("would overwrite");
  }

  @Test
  void aValidWordGainsNoCapitals() throws IOException {
    Path att = write("t.att", "0\t1\ta\ta\n0\t1\tA\tA\n1\n");
    Run.of("analyze", "--att", att, "a", "A").assertPrinted("a: a (0) a\nA: A (0) A\nA: a (0) a\n");
  }

  @Test
  void addsTurkishRootsAndGuessesOnlyWhenAsked() throws IOException {
    Path model = folder.resolve("tr.etfsr");
    Run.of("compile", "--model", "tr", "--roots", write("one", "zırtapoz\n"), "-o", model);
    Path more = write("two", "fışkırdak\n");
    Run.of("match", "--model", model, "--roots", more, "-k", "0", "zırtapozlar", "fışkırdağı")
        .assertPrinted("zırtapozlar: zırtapozlar (0)\nfışkırdağı: fışkırdağı (0)\n");
    Run.of("analyze", "--model", "tr", "-k", "0", "zırtapozlar")
        .assertPrinted("zırtapozlar: no analysis\n");
    String guesses = Run.of("analyze", "--model", "tr", "-k", "0", "--guess", "zırtapozlar").out();
    assertTrue(guesses.lines().allMatch(line -> line.endsWith(" [guess]")), guesses);
    assertTrue(guesses.contains("(0) zırtapoz"), guesses);
  }

  @Test
  void listsRootsNearAnyPrefix() throws IOException {
    Run.of("roots", "--words", write("roots", "çalış\nçatış\nçal\nokul\n"), "çaışmalar")
        .assertPrinted("çaışmalar: çalış (1), çatış (1), çal (1)\n");
    assertTrue(Run.of("roots", "--model", "tr", "ktaplar").out().contains("kitap (1)"));
  }

  @Test
  void searchesOtherForms() throws IOException {
    Path docs = write("docs", "three blind mice\n");
    assertFalse(Run.of("search", "--docs", docs, "--model", "en", "mouse").out().contains("blind"));
    assertTrue(
        Run.of("search", "--docs", docs, "--model", "en", "--morphology", "mouse")
            .out()
            .contains("blind"));
    Run.of("search", "--docs", docs, "--morphology", "mouse").assertRefused("--morphology");
  }

  @Test
  void refusesSourcesThatDoNotFit() throws IOException {
    Run.of("analyze", "--model", "latin", "a").assertRefused("no morphology");
    Run.of("roots", "--hunspell", basque, "a").assertRefused("no roots");
    Run.of("match", "--roots", write("roots", "ev\n"), "a").assertRefused("--model tr");
    Run.of("match", "--model", "en", "--surface", "input", "a").assertRefused("--surface");
  }
}
