package org.etfsr.bench;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What is searched. All but {@link #EUROPARL} are word lists, indexed as a word a document. */
public enum Corpus {
  ENGLISH("american-english-huge"),
  DUTCH("dutch"),
  GERMAN("ngerman"),
  FRENCH("french"),
  SPANISH("spanish"),
  NORWEGIAN("bokmaal"),
  ITALIAN("italian"),
  DANISH("danish"),
  SWEDISH("swedish"),
  FINNISH(""),
  TURKISH("tr/frequencies.tsv"),
  ARABIC("ar/frequencies.tsv"),
  WORDS_100K(""),
  WORDS_1M(""),
  WORDS_10M(""),
  HAN(""),
  UUID(""),
  SHORT_INPUTS(""),
  EUROPARL("");

  private final String file;

  Corpus(String file) {
    this.file = file;
  }

  /** Without {@code --data}, Turkish and Arabic are left out. */
  static List<Corpus> languages() {
    return Arrays.stream(values())
        .filter(corpus -> corpus.compareTo(ARABIC) <= 0)
        .filter(corpus -> corpus.compareTo(TURKISH) < 0 || Folders.hasData(corpus.file))
        .toList();
  }

  String label() {
    return switch (this) {
      case WORDS_100K -> "100 thousand terms";
      case WORDS_1M -> "1 million terms";
      case WORDS_10M -> "10 million terms";
      case UUID -> "UUIDs";
      case SHORT_INPUTS -> "English, short inputs";
      default -> name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    };
  }

  List<String> documents() throws IOException {
    return this == EUROPARL ? Europarl.passages() : words();
  }

  /** The distinct words, sorted. */
  List<String> words() throws IOException {
    Path cached = Folders.work().resolve("words").resolve(name() + ".txt");
    if (!Files.exists(cached)) {
      Path partial = Files.createDirectories(cached.getParent()).resolve("partial");
      Files.write(partial, make().stream().sorted().distinct().toList());
      Files.move(partial, cached, StandardCopyOption.REPLACE_EXISTING);
    }
    return Files.readAllLines(cached);
  }

  /** What inputs are drawn from. Running text favours frequent words, as queries do. */
  List<String> inputWords() throws IOException {
    return switch (this) {
      case SHORT_INPUTS -> words().stream().filter(word -> word.length() == 3).toList();
      case EUROPARL -> tokens().filter(word -> word.length() > 3).toList();
      default -> words();
    };
  }

  private Collection<String> make() throws IOException {
    return switch (this) {
      case FINNISH -> Europarl.finnishWords();
      case TURKISH, ARABIC -> letterWords(Files.readAllLines(Folders.data(file)));
      case WORDS_100K -> SyntheticWords.like(ENGLISH.words(), 100_000);
      case WORDS_1M -> SyntheticWords.like(ENGLISH.words(), 1_000_000);
      case WORDS_10M -> SyntheticWords.like(ENGLISH.words(), 10_000_000);
      case HAN -> SyntheticWords.han(300_000);
      case UUID -> SyntheticWords.uuids(1_000_000);
      case SHORT_INPUTS -> ENGLISH.words();
      case EUROPARL -> tokens().toList();
      default -> letterWords(debianList());
    };
  }

  private static Stream<String> tokens() throws IOException {
    return Europarl.speeches().stream().flatMap(List::stream);
  }

  private List<String> debianList() throws IOException {
    Path list = Path.of("/usr/share/dict", file);
    try {
      return Files.readAllLines(list);
    } catch (CharacterCodingException e) {
      return Files.readAllLines(list, StandardCharsets.ISO_8859_1);
    }
  }

  /** As an analyzer would index them: in lower case, and without apostrophes or hyphens. */
  private static List<String> letterWords(List<String> lines) {
    List<String> words = new ArrayList<>();
    for (String line : lines) {
      String word = line.split("\t")[0].toLowerCase(Locale.ROOT);
      if (!word.isEmpty() && word.codePoints().allMatch(Character::isLetter)) {
        words.add(word);
      }
    }
    return words;
  }
}
