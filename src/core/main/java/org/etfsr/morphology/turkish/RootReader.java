package org.etfsr.morphology.turkish;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;

/** Reads roots in Zemberek's format: {@code akıl [P:Noun; A:LastVowelDrop]}. */
final class RootReader {
  static final int MAX_ROOT_LENGTH = 100;

  private static final Pattern ENTRY = Pattern.compile("(\\S+?)\\s*(?:\\[([^\\[\\]]*)])?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}'.&/-]*");
  private static final Set<String> PARTS_OF_SPEECH =
      words("Noun Adj Adv Conj Interj Verb Pron Num Det Postp Ques Dup Punc");
  private static final Set<String> KINDS =
      words(
          "Prop Abbrv Time Card Ord Dist Real Ratio Range Percent Pers Demons Quant Ques Reflex"
              + " PCNom PCDat PCAbl PCGen PCAcc PCIns");
  private static final Set<String> ATTRIBUTES =
      words(
          "Voicing NoVoicing InverseHarmony Doubling LastVowelDrop CompoundP3sg ImplicitPlural"
              + " NoSuffix NoQuote Aorist_A Aorist_I Reciprocal Reflexive Passive_In Causative_t"
              + " Causative_Ir Causative_Ar Causative_It"
              // These ask for nothing that the grammar does not do already.
              + " ProgressiveVowelDrop NonReciprocal ImplicitDative Ext");
  private static final Set<String> KEYS = words("P A Roots Pr Ref Index");

  private final LineReader lines;
  private final Consumer<String> warnings;
  private final Set<String> reported = new HashSet<>();

  private RootReader(LineReader lines, Consumer<String> warnings) {
    this.lines = lines;
    this.warnings = warnings;
  }

  static List<Root> read(LineReader lines, Consumer<String> warnings) throws IOException {
    RootReader reader = new RootReader(lines, warnings);
    List<Root> roots = new ArrayList<>();
    for (String line = lines.readTrimmedLine(); line != null; line = lines.readTrimmedLine()) {
      if (!line.startsWith("#")) {
        reader.parse(line.replaceAll("\\h", " ").replace('’', '\''), roots);
      }
    }
    if (roots.isEmpty()) {
      throw new InputException(lines.name(), "holds no roots");
    }
    return roots;
  }

  private void parse(String line, List<Root> roots) throws IOException {
    int space = line.indexOf(' ');
    if ((space < 0 ? line.length() : space) > MAX_ROOT_LENGTH) {
      throw lines.error("the root is longer than the limit of " + MAX_ROOT_LENGTH + " characters");
    }
    Matcher entry = ENTRY.matcher(line);
    if (!entry.matches()) {
      throw lines.error("expected one root, then any attributes, as in: akıl [A:LastVowelDrop]");
    }
    String word = entry.group(1);
    Map<String, List<String>> fields = fields(entry.group(2) == null ? "" : entry.group(2));
    List<String> tags = fields.getOrDefault("P", List.of());
    if (tags.contains("Punc")) {
      return;
    }
    if (!WORD.matcher(word).matches()) {
      throw lines.error("\"" + word + "\" is not a root; write one a line, as in: kitap [P:Noun]");
    }
    boolean infinitive = word.length() > 3 && (word.endsWith("mak") || word.endsWith("mek"));
    boolean name = Character.isUpperCase(word.charAt(0)) || tags.contains("Prop");
    String partOfSpeech = infinitive && !name ? "Verb" : "Noun";
    if (!tags.isEmpty() && PARTS_OF_SPEECH.contains(tags.getFirst())) {
      partOfSpeech = tags.getFirst();
      tags = tags.subList(1, tags.size());
    }
    if (infinitive && partOfSpeech.equals("Verb")) {
      word = word.substring(0, word.length() - "mak".length());
    }
    roots.add(
        new Root(
            word,
            partOfSpeech,
            known(tags, KINDS, "part of speech"),
            known(fields.getOrDefault("A", List.of()), ATTRIBUTES, "attribute"),
            String.join("", fields.getOrDefault("Roots", List.of())).replace("-", ""),
            fields.getOrDefault("Pr", List.of("")).getFirst()));
  }

  private Map<String, List<String>> fields(String text) throws IOException {
    Map<String, List<String>> fields = new HashMap<>();
    for (String field : text.split(";", -1)) {
      if (field.isBlank()) {
        continue;
      }
      String[] pair = field.split(":", -1);
      if (pair.length != 2 || pair[1].replace(',', ' ').isBlank()) {
        throw lines.error("\"" + field.strip() + "\" is not a key and a value, as in A:Voicing");
      }
      fields
          .computeIfAbsent(pair[0].strip(), key -> new ArrayList<>())
          .addAll(List.of(pair[1].replace(',', ' ').strip().split(" +")));
    }
    known(List.copyOf(fields.keySet()), KEYS, "key");
    return fields;
  }

  /** Warns once of each name that is not known. */
  private Set<String> known(List<String> names, Set<String> known, String what) {
    for (String name : names) {
      if (!known.contains(name) && reported.add(what + name)) {
        warnings.accept(lines.place() + ": the unknown " + what + " " + name + " is ignored");
      }
    }
    return Set.copyOf(names);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
