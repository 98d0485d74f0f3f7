package org.etfsr.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etfsr.io.LineReader;
import org.etfsr.model.Model;
import org.etfsr.spell.Speller;
import org.etfsr.spell.Suggestion;
import org.etfsr.walk.StepLimitException;

/** How often a compiled dictionary and the {@code hunspell} program judge a word alike. */
final class HunspellAgreement {
  private static final int SAMPLE = 5_000;
  private static final int TYPOS = 200;
  private static final String PAIRS = "pairs-dev.tsv";
  private static final Path DICTIONARIES = Path.of("/usr/share/hunspell");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+([-'.]\\p{L}+)*\\.?");
  private static final Pattern SHORT_SUFFIX =
      Pattern.compile("SFX\\s+\\S+\\s+0\\s+(\\p{L}{1,3})[/\\s]");
  private static final Pattern WORDCHARS = Pattern.compile("(?md)^WORDCHARS[ \\t]+");
  private static final Pattern AFTER_WORD = Pattern.compile("[/\\t]");

  /**
   * A language's speeches are told by its common words. Without any, a list under --data serves.
   */
  private record Language(String locale, String debianPackage, String commonWords) {
    String file(String name) {
      return locale.substring(0, 2) + "/" + name;
    }
  }

  private static final List<Language> LANGUAGES =
      List.of(
          new Language("nl", "hunspell-nl", "het een van niet"),
          new Language("de_DE", "hunspell-de-de", "und der nicht die"),
          new Language("fr", "hunspell-fr-classical", "les des est une"),
          new Language("da_DK", "hunspell-da", "og ikke af til"),
          new Language("hu_HU", "hunspell-hu", "az hogy és nem"),
          new Language("es_ES", "hunspell-es", "los las que una"),
          new Language("it_IT", "hunspell-it", "che di non della"),
          new Language("pt_BR", "hunspell-pt-br", "não que uma do"),
          new Language("pl_PL", "hunspell-pl", ""),
          new Language("ko", "hunspell-ko", ""),
          new Language("en_US", "hunspell-en-us", "the and that of"),
          new Language("ru_RU", "hunspell-ru", ""),
          new Language("tr_TR", "hunspell-tr", ""),
          new Language("eu", "hunspell-eu", ""),
          new Language("ar", "hunspell-ar", ""));

  private HunspellAgreement() {}

  static void run() throws IOException, InterruptedException {
    if (!isInstalled()) {
      if (System.getenv("CI") != null) {
        throw new IOException("install the Debian package hunspell");
      }
      System.err.println("skipping the agreement report: install the Debian package hunspell");
      return;
    }
    Table table =
        new Table(
            "Agreement with the hunspell program",
            "dictionary",
            "compiles in, s",
            "MB",
            "words from",
            "words",
            "agreement",
            "after one edit",
            "only etfsr accepts",
            "only hunspell accepts",
            "typos",
            "etfsr first",
            "hunspell first");
    List<String> chosen = List.of(System.getProperty("etfsr.bench.locales", "").split(","));
    for (Language language : LANGUAGES) {
      if (!chosen.equals(List.of("")) && !chosen.contains(language.locale)) {
        continue;
      }
      if (Files.exists(DICTIONARIES.resolve(language.locale + ".dic"))) {
        measure(language, table);
      } else {
        System.err.println(
            "skipping "
                + language.locale
                + ": install the Debian package "
                + language.debianPackage);
      }
    }
  }

  private static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "hunspell")));
  }

  private static void measure(Language language, Table table)
      throws IOException, InterruptedException {
    Path base = DICTIONARIES.resolve(language.locale);
    long start = System.nanoTime();
    Model model = Model.builder().warnings(warning -> {}).hunspell(base).build();
    double seconds = (System.nanoTime() - start) / 1e9;
    Speller speller = model.speller();
    Random random = new Random(1);
    List<String> real = realWords(language, random);
    List<String> words = real.isEmpty() ? stemsAndForms(base, random) : real;
    List<String> edited =
        words.stream().map(word -> BenchInputs.perturb(word, 1, words, random)).toList();
    List<String> wrongWords = disagreements(base, speller, words);
    List<String> wrongEdited = disagreements(base, speller, edited);
    List<String> wrong = Stream.concat(wrongWords.stream(), wrongEdited.stream()).toList();
    Files.write(Folders.work().resolve("hunspell-" + language.locale + ".txt"), wrong);
    long onlyOurs = wrong.stream().filter(speller::isKnown).count();
    List<List<String>> typos = typos(language, words, edited, random);
    List<String> typed = typos.stream().map(List::getFirst).toList();
    table.row(
        language.locale,
        seconds,
        model.ramBytesUsed() / 1e6,
        real.isEmpty() ? "stems and forms" : language.commonWords.isEmpty() ? "a list" : "text",
        words.size(),
        agreement(wrongWords.size(), words.size()),
        agreement(wrongEdited.size(), edited.size()),
        onlyOurs,
        wrong.size() - onlyOurs,
        typos.size() + (hasPairs(language) ? " real" : " random"),
        right(typos, typed.stream().map(word -> firstSuggestion(speller, word)).toList()),
        right(typos, firstSuggestions(base, typed)));
  }

  /** With their capitals, hyphens and stops. */
  private static List<String> realWords(Language language, Random random) throws IOException {
    if (language.commonWords.isEmpty()) {
      String list = language.file("frequencies.tsv");
      return Folders.hasData(list) ? sample(lines(Folders.data(list)), random) : List.of();
    }
    List<String> common = List.of(language.commonWords.split(" "));
    return sample(
        Europarl.texts().stream()
            .map(text -> List.of(text.split("[ ,]+")))
            .filter(words -> words.containsAll(common))
            .flatMap(List::stream),
        random);
  }

  /** Real misspellings, or else edited words, that the program rejects and whose fix it accepts. */
  private static List<List<String>> typos(
      Language language, List<String> words, List<String> edited, Random random)
      throws IOException, InterruptedException {
    List<List<String>> pairs = new ArrayList<>();
    if (hasPairs(language)) {
      lines(Folders.data(language.file(PAIRS))).forEach(it -> pairs.add(List.of(it.split("\t"))));
    } else {
      IntStream.range(0, words.size())
          .forEach(i -> pairs.add(List.of(edited.get(i), words.get(i))));
    }
    pairs.removeIf(pair -> !pair.getFirst().codePoints().allMatch(Character::isLetter));
    Collections.shuffle(pairs, random);
    List<List<String>> some = pairs.stream().limit(4L * TYPOS).toList();
    Set<String> rejected =
        rejected(
            DICTIONARIES.resolve(language.locale), some.stream().flatMap(List::stream).toList());
    return some.stream()
        .filter(pair -> rejected.contains(pair.get(0)) && !rejected.contains(pair.get(1)))
        .limit(TYPOS)
        .toList();
  }

  private static boolean hasPairs(Language language) {
    return Folders.hasData(language.file(PAIRS));
  }

  /**
   * The program's answer to each word, such as "& typo 2 0: first, second", ends in a blank line.
   */
  private static List<String> firstSuggestions(Path base, List<String> words)
      throws IOException, InterruptedException {
    String answers = String.join("\n", ask(base, "-a", words));
    return Stream.of(answers.substring(answers.indexOf('\n') + 1).split("\n\n"))
        .map(answer -> answer.startsWith("&") ? answer.split(": |, |\n", 3)[1] : "")
        .toList();
  }

  private static String right(List<List<String>> typos, List<String> suggestions) {
    long right =
        IntStream.range(0, typos.size())
            .filter(i -> plain(suggestions.get(i)).equalsIgnoreCase(plain(typos.get(i).get(1))))
            .count();
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * right / typos.size());
  }

  /** Korean stems are listed letter by letter, and suggested as syllables. */
  private static String plain(String word) {
    return LineReader.normalize(word).replace('’', '\'');
  }

  private static String firstSuggestion(Speller speller, String word) {
    try {
      return speller.suggest(word, 1).stream().map(Suggestion::word).findFirst().orElse("");
    } catch (StepLimitException e) {
      return "";
    }
  }

  /** Stems, and such joins of a random stem and a random short suffix as the program accepts. */
  private static List<String> stemsAndForms(Path base, Random random)
      throws IOException, InterruptedException {
    List<String> stems = sample(lines(Path.of(base + ".dic")), random);
    List<String> suffixes =
        sample(
            lines(Path.of(base + ".aff"))
                .map(SHORT_SUFFIX::matcher)
                .filter(Matcher::lookingAt)
                .map(rule -> rule.group(1)),
            random);
    List<String> joins =
        Stream.generate(() -> BenchInputs.pick(stems, random) + BenchInputs.pick(suffixes, random))
            .limit(3 * SAMPLE)
            .toList();
    Set<String> rejected = rejected(base, joins);
    Stream<String> forms = joins.stream().filter(join -> !rejected.contains(join));
    return sample(Stream.concat(forms, stems.stream().limit(SAMPLE / 2)), random);
  }

  /** Lenient, since the flags of an affix file need not be UTF-8. */
  private static Stream<String> lines(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines();
  }

  private static List<String> sample(Stream<String> lines, Random random) {
    List<String> words =
        new ArrayList<>(
            lines
                .map(line -> AFTER_WORD.split(line, 2)[0])
                .filter(WORD.asMatchPredicate())
                .distinct()
                .toList());
    Collections.shuffle(words, random);
    return words.subList(0, Math.min(SAMPLE, words.size()));
  }

  private static List<String> disagreements(Path base, Speller speller, List<String> words)
      throws IOException, InterruptedException {
    Set<String> rejected = rejected(base, words);
    return words.stream().filter(word -> speller.isKnown(word) == rejected.contains(word)).toList();
  }

  private static Set<String> rejected(Path base, List<String> words)
      throws IOException, InterruptedException {
    return Set.copyOf(ask(base, "-L", words));
  }

  private static List<String> ask(Path base, String mode, List<String> words)
      throws IOException, InterruptedException {
    Path input = Files.createDirectories(Folders.work()).resolve("hunspell-input.txt");
    Files.write(input, words);
    ProcessBuilder command =
        new ProcessBuilder("hunspell", "-i", "UTF-8", "-d", takingWholeWords(base), mode)
            .redirectInput(input.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("LC_ALL", "C.UTF-8");
    Process process = command.start();
    List<String> answers = process.inputReader(StandardCharsets.UTF_8).lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException("hunspell failed on " + base);
    }
    return answers;
  }

  /**
   * The program cuts its input at any hyphen, stop or apostrophe that WORDCHARS lacks, and would
   * judge the pieces. This copy of the dictionary differs only in that line.
   */
  private static String takingWholeWords(Path base) throws IOException {
    Path copy = Folders.work().resolve("whole-words");
    String aff = Files.readString(Path.of(base + ".aff"), StandardCharsets.ISO_8859_1);
    Matcher listed = WORDCHARS.matcher(aff);
    String widened = listed.find() ? listed.replaceFirst("$0-.'") : aff + "\nWORDCHARS -.'\n";
    Files.writeString(Path.of(copy + ".aff"), widened, StandardCharsets.ISO_8859_1);
    Files.copy(Path.of(base + ".dic"), Path.of(copy + ".dic"), StandardCopyOption.REPLACE_EXISTING);
    return copy.toString();
  }

  private static String agreement(int wrong, int all) {
    return String.format(Locale.ROOT, "%.2f%%", 100.0 * (all - wrong) / all);
  }
}
