package org.etfsr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordListReaderTest {
  private final List<String> warnings = new ArrayList<>();

  private List<String> read(String text) throws IOException {
    List<String> entries = new ArrayList<>();
    WordListReader.read(
        new LineReader(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", null),
        warnings::add,
        (word, count) -> entries.add(word + "=" + count));
    return entries;
  }

  private void assertRefused(String text, String messageStart) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(messageStart), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "apple\t1200\nnew york\t3\npear",
        "apple 1200\nnew york   3\npear",
        "apple,1200\nnew york, 3\npear,",
        "apple;1.200;;\n;;\nnew york;3,0\npear",
        "apple|1200\nnew york|3\npear",
        "\"apple\",\"1,200\"\n\"new york\",\"3\"\n\"pear\",\"\"",
        "\n apple\u00A0\t1.2E+3\n\t\nnew york\t3\n\npear \n",
        "sep=;\n# fruit and more\napple;1 200\nnew york;3\npear"
      })
  void readsEveryLayoutAlike(String text) throws IOException {
    assertEquals(List.of("apple=1200", "new york=3", "pear=1"), read(text));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kelime\tsayı\na\t2\nb\t3",
        "word count\na 2\nb 3",
        "Word list 2024\nword count\na 2\nb 3",
        "Export, March\nBy Ann\nkelime,sayı\na,2\nb,3",
        "Liste;;\n;;\nWort;Anzahl\na;2\nb;3\nSumme;5",
        "count,word\n2,a\ncount,word\n3,b",
        "rank,word,class,frequency\n1,a,noun,2\n2,b,verb,3",
        "My list\n\nWord,Frequency\na,2\nb,3"
      })
  void skipsAHeaderAndSaysSo(String text) throws IOException {
    assertEquals(List.of("a=2", "b=3"), read(text));
    assertTrue(warnings.getFirst().startsWith("f, line 1: skipped the header"));
  }

  @Test
  void keepsPunctuationInEntries() throws IOException {
    assertEquals(
        List.of("#tag=1", "well, yes=1", "6\"=1", "\"=1", "a \"b\"=1", ",=1"),
        read("#tag\nwell, yes\n6\"\n\"\n\"a \"\"b\"\"\"\n,"));
    assertEquals(List.of("a,b=2", "c=3"), read("\"a,b\",2\nc,3"));
    assertEquals(List.of("\"=7", "route 66=2"), read("\"\t7\nroute 66\t2"));
  }

  @Test
  void namesLinesThatCouldBeReadAnotherWay() throws IOException {
    assertEquals(List.of("word=1", "route 66=1", "lane=1"), read("word\nroute 66\nlane"));
    assertEquals(List.of("12 the=1", "7 of=1"), read("  12 the\n   7 of"));
    assertEquals(
        List.of(
            "f, line 1: read 'word' as a word; delete it if it is a header",
            "f, line 2: read 'route 66' and its like as whole entries; put a tab before a count",
            "f, line 1: read '  12 the' as one entry; a count goes after its word"),
        warnings);
  }

  @Test
  void readsPastTheLinesThatDecideTheLayout() throws IOException {
    List<String> entries = read("a 2\n".repeat(2500) + "z 23135851162");
    assertEquals(2501, entries.size());
    assertEquals("z=23135851162", entries.getLast());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "0.5", "many", "9223372036854775808", "1e999"})
  void refusesABadCount(String count) {
    assertRefused("a\t1\n\nb\t" + count, "f, line 3: the count '" + count + "' is not");
  }

  @Test
  void refusesOtherShapes() {
    assertRefused("a,1,noun\nb,2,verb", "f, line 1: has 3 columns");
    assertRefused("a,noun,1\nb,verb,2", "f, line 1: has 3 columns");
    assertRefused("sayı,kelime\n1,a\n2,b", "f, line 2: the count 'a' is not");
    assertRefused("a,1\n,2", "f, line 2: has no word");
    assertRefused("\n \n", "f: holds no words");
  }

  @Test
  void readsTextColumnsOnlyByTheirNames() throws IOException {
    assertEquals(List.of("pot=1", "lid=1"), read("kind,word\nware,pot\npart,lid"));
    assertEquals("f, line 1: ignored the column 'kind'", warnings.getLast());
    for (String separator : List.of(",", ";", "\t", "|")) {
      String message =
          assertThrows(
                  InputException.class, () -> read("pot:ware\nlid:part".replace(":", separator)))
              .getMessage();
      assertTrue(message.startsWith("f, line 1: 'pot") && message.contains("columns of text"));
    }
    assertEquals(List.of("Lee, Ann=1", "Li, Bo=1"), read("Lee, Ann\nLi, Bo"));
    assertTrue(warnings.getLast().startsWith("f, line 1: read 'Lee, Ann' and its like as whole"));
    assertEquals(List.of("Lee, Ann=2", "Li, Bo=3"), read("Lee, Ann 2\nLi, Bo 3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total,5", "TOTAL:,5", ",5", "Grand Total,5", "Total: 2 words"})
  void skipsATotal(String row) throws IOException {
    assertEquals(List.of("a=2", "b=3"), read("a,2\nb,3\n" + row + "\n\n"));
    assertEquals(List.of("f, line 3: skipped the total '" + row + "'"), warnings);
  }

  @Test
  void keepsWordsThatMayBeATitleOrATotal() throws IOException {
    assertEquals(List.of("a=2", "b=3", "total=4"), read("a,2\nb,3\ntotal,4"));
    assertEquals(List.of(), warnings);
    assertEquals(List.of("My list=1", "a=2", "b=3", "Total=9"), read("My list\na,2\nb,3\nTotal,9"));
    assertEquals(List.of("My list=1", "word=1", "a=1"), read("My list\nword\na"));
    assertEquals(
        List.of(
            "f, line 1: read 'My list' as a word; delete it if it is a title",
            "f, line 4: read 'Total,9' as a word; delete it if it is a total",
            "f, line 2: read 'word' as a word; delete it and the title above if it is a header"),
        warnings);
  }

  @Test
  void tellsAHunspellDictionary() throws IOException {
    assertRefused("3\npot/S\nlid\nrun/GS", "f, line 1: starts a Hunspell dictionary");
    assertEquals(List.of("3=1", "pot=1"), read("3\npot"));
    List<String> words = new ArrayList<>();
    WordListReader.readUserWords(LineReader.of("1\npot", "my.dic"), warnings::add, words::add);
    assertEquals(List.of("pot"), words);
  }

  @Test
  void userWordsHaveNoCountAfterASpaceUnlessTheyAreAFrequencyList() throws IOException {
    assertEquals(List.of("iPhone 15", "Pixel 8"), userWords("iPhone 15\nPixel 8"));
    assertEquals(List.of("iPhone 15", "Pixel"), userWords("iPhone 15,3\nPixel,8"));
    List<String> words = IntStream.range(0, 30).mapToObj(i -> "w" + i).toList();
    assertEquals(words, userWords(String.join(" 7\n", words) + " 2"));
  }

  private List<String> userWords(String text) throws IOException {
    List<String> words = new ArrayList<>();
    WordListReader.readUserWords(LineReader.of(text, "f"), warnings::add, words::add);
    return words;
  }
}
