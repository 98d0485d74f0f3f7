package org.etfsr.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Turns The Home Depot's search log into files for {@code etfsr evaluate}. A checksum of each meant
 * query deals the log into quarters: one to fit weights on, one to report on, and two left unused.
 */
public final class ShopLog {
  static final int FIT = 0;
  static final int TEST = 2;

  private static final String QUOTED = "'((?:[^'\\\\]|\\\\.)*)'";
  private static final Pattern CORRECTION = Pattern.compile("(?m)^" + QUOTED + ": " + QUOTED);
  private static final Pattern WORD = Pattern.compile("[a-z0-9]+");

  private final Map<String, String> titles = new LinkedHashMap<>();
  private final Map<String, Map<String, Double>> gains = new LinkedHashMap<>();
  private final Map<String, String> corrections = new LinkedHashMap<>();

  private ShopLog() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    ShopLog log = new ShopLog();
    log.readJudgments(committed(arguments[0], "data/train.csv.zip"));
    log.readCorrections(committed(arguments[1], "Code/Chenglong/google_spelling_checker_dict.py"));
    log.write(Files.createDirectories(Path.of(arguments[2])));
  }

  /** Git serves a file from a clone with or without a work tree. */
  private static byte[] committed(String clone, String file)
      throws IOException, InterruptedException {
    Process git =
        new ProcessBuilder("git", "-C", clone, "show", "HEAD:" + file)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    byte[] bytes = git.getInputStream().readAllBytes();
    if (git.waitFor() != 0) {
      System.err.println("etfsr: " + clone + " is no clone that has " + file);
      System.exit(2);
    }
    return bytes;
  }

  private void readJudgments(byte[] zip) throws IOException {
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      in.getNextEntry();
      for (CSVRecord row :
          CSVFormat.RFC4180
              .builder()
              .setHeader()
              .get()
              .parse(new InputStreamReader(in, ISO_8859_1))) {
        String id = row.get("product_uid");
        titles.put(id, StringEscapeUtils.unescapeHtml4(row.get("product_title")));
        // The judges' grades run from 1 to 3.
        double gain = Math.round(100 * Double.parseDouble(row.get("relevance")) - 100) / 100.0;
        gains.computeIfAbsent(row.get("search_term"), typed -> new LinkedHashMap<>()).put(id, gain);
      }
    }
  }

  private void readCorrections(byte[] python) {
    CORRECTION
        .matcher(new String(python, UTF_8))
        .results()
        .forEach(
            it ->
                corrections.put(it.group(1).replace("\\'", "'"), it.group(2).replace("\\'", "'")));
  }

  private void write(Path folder) throws IOException {
    write(
        folder.resolve("docs.jsonl"),
        titles.entrySet().stream().map(it -> Map.of("id", it.getKey(), "title", it.getValue())));
    Set<String> sold =
        titles.values().stream().flatMap(it -> words(it).stream()).collect(Collectors.toSet());
    Map<String, String> log = new LinkedHashMap<>(corrections);
    log.entrySet()
        .removeIf(
            it ->
                words(it.getKey()).equals(words(it.getValue()))
                    || !sold.containsAll(words(it.getValue())));
    gains.keySet().stream()
        .filter(typed -> !corrections.containsKey(typed))
        .forEach(typed -> log.put(typed, typed));
    for (var part : Map.of("fit.jsonl", FIT, "test.jsonl", TEST).entrySet()) {
      write(
          folder.resolve(part.getKey()),
          log.entrySet().stream()
              .filter(it -> quarter(it.getValue()) == part.getValue())
              .map(
                  it ->
                      Map.of(
                          "typed",
                          it.getKey(),
                          "meant",
                          it.getValue(),
                          "gains",
                          gains.getOrDefault(it.getKey(), Map.of()))));
    }
  }

  private static void write(Path file, Stream<Map<String, ?>> records) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<String> lines = records.map(it -> json.valueToTree(new TreeMap<>(it)).toString()).toList();
    Files.write(file, lines);
    System.out.println(file + ": " + lines.size() + " lines");
  }

  static long quarter(String meant) {
    CRC32 checksum = new CRC32();
    checksum.update(String.join(" ", words(meant)).getBytes(UTF_8));
    return checksum.getValue() % 4;
  }

  static List<String> words(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT).replace("'", ""))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
