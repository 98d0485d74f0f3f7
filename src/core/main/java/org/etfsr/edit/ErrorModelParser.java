package org.etfsr.edit;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.etfsr.io.LineReader;

/** Reads the text of an error model. */
final class ErrorModelParser {
  static final int MAX_RULES = 1_000_000;
  private static final int MAX_MARK_GROUPS = 3;
  private static final int MAX_COST = 100;
  private static final float FREE_RULE_COST = 1;
  private static final float RULE_COST = 4;
  private static final Pattern SPACE = Pattern.compile("[\\s\\u00A0]+");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,3}([.,]\\d{1,20})?");
  private static final Pattern BUILT_IN_NAME = Pattern.compile("[a-z]+(-[a-z]+)?");
  private static final Set<String> ARROWS = Set.of("->", "→");

  /**
   * The {@code free}, {@code cost=} and {@code name=} that may follow a rule, or a statement that
   * makes rules.
   */
  private record Attributes(boolean free, float cost, String name) {}

  final List<Rule> rules = new ArrayList<>();
  final Map<PlainEdit, Float> plainCosts = new EnumMap<>(PlainEdit.class);
  float frequencyWeight = 0.7f;
  boolean confusionOnly;
  boolean syllables;
  final LanguageParser language = new LanguageParser();

  private final Map<String, String> classes = new HashMap<>();
  private final Map<String, Keyboard> layouts = new HashMap<>();
  private final Set<String> included = new HashSet<>();

  private ErrorModelParser() {}

  static ErrorModel parse(LineReader lines) throws IOException {
    ErrorModelParser parser = new ErrorModelParser();
    return new ErrorModel(parser, parser.read(lines));
  }

  private String read(LineReader lines) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line = lines.readTrimmedLine(); line != null; line = lines.readTrimmedLine()) {
      text.append(line).append('\n');
      List<String> words = Arrays.asList(SPACE.split(line));
      int end = 0;
      while (end < words.size() && !words.get(end).startsWith("#")) {
        end++;
      }
      try {
        if (end > 1 && ARROWS.contains(words.get(1))) {
          rule(words.subList(0, end));
        } else if (end > 0) {
          statement(words.getFirst(), words.subList(1, end));
        }
      } catch (IllegalArgumentException e) {
        throw lines.error(String.valueOf(e.getMessage()));
      }
    }
    return text.toString();
  }

  private void rule(List<String> words) {
    boolean hasContext = words.size() > 3 && words.get(3).equals("/");
    int attributesFrom = hasContext ? 5 : 3;
    require(words.size() >= attributesFrom, "write a rule as: typed -> meant [/ before_after]");
    List<List<String>> context =
        hasContext ? RuleSyntax.context(words.get(4), classes) : List.of(List.of(), List.of());
    add(
        RuleSyntax.symbols(words.get(0)),
        RuleSyntax.symbols(words.get(2)),
        context,
        attributes(words, attributesFrom, false));
  }

  private void statement(String keyword, List<String> words) throws IOException {
    switch (keyword) {
      case "include" -> include(exactly(1, words, "include NAME").getFirst());
      case "frequency-weight" ->
          frequencyWeight = number(exactly(1, words, "frequency-weight NUMBER").getFirst());
      case "confusion-only" -> confusionOnly = exactly(0, words, "confusion-only").isEmpty();
      case "class" ->
          classes.put(exactly(2, words, "class NAME SYMBOLS").get(0), members(words.get(1)));
      case "default" -> plainCost(exactly(2, words, "default EDIT cost=NUMBER"));
      case "layout" -> {
        require(words.size() > 1, "write: layout NAME ROW...");
        layouts.put(
            words.get(0),
            new Keyboard(words.stream().skip(1).map(ErrorModelParser::members).toList()));
      }
      case "syllables" -> syllables = exactly(0, words, "syllables").isEmpty();
      case "marks" -> marks(words);
      case "elision" -> elision(words);
      case "confuse" -> confuse(words);
      case "keyboard" -> {
        require(!words.isEmpty(), "write: keyboard LAYOUT");
        layout(words.get(0)).forEachNeighbours(bothWays(attributes(words, 1, false)));
      }
      case "wrong-layout" -> {
        require(words.size() > 1, "write: wrong-layout LAYOUT LAYOUT");
        layout(words.get(0)).forEachKey(layout(words.get(1)), bothWays(attributes(words, 2, true)));
      }
      default ->
          require(
              language.statement(keyword, words),
              quote(keyword) + " starts neither a statement nor a rule such as: ph -> f cost=3");
    }
  }

  private void include(String name) throws IOException {
    if (!included.add(name)) {
      return;
    }
    InputStream data =
        BUILT_IN_NAME.matcher(name).matches()
            ? ErrorModel.class.getResourceAsStream("/org/etfsr/data/errors/" + name + ".errors")
            : null;
    if (data == null) {
      throw new IllegalArgumentException(
          "cannot include "
              + quote(name)
              + "; the built-in models are "
              + ErrorModel.builtInNames());
    }
    try (LineReader lines = new LineReader(data, name, StandardCharsets.UTF_8)) {
      read(lines);
    }
  }

  private Keyboard layout(String name) throws IOException {
    if (!layouts.containsKey(name)) {
      Map<String, Keyboard> own = Map.copyOf(layouts);
      include("layouts");
      layouts.putAll(own);
    }
    Keyboard layout = layouts.get(name);
    if (layout == null) {
      throw new IllegalArgumentException(
          "no layout "
              + quote(name)
              + "; there are "
              + layouts.keySet().stream().sorted().toList());
    }
    return layout;
  }

  private void plainCost(List<String> words) {
    PlainEdit edit =
        Arrays.stream(PlainEdit.values())
            .filter(candidate -> candidate.keyword().equals(words.getFirst()))
            .findAny()
            .orElseThrow(
                () -> new IllegalArgumentException("the edits are extra, missing, wrong, swapped"));
    require(words.get(1).startsWith("cost="), "write: default EDIT cost=NUMBER");
    plainCosts.put(edit, attributes(words, 1, false).cost);
  }

  private void confuse(List<String> words) {
    require(!words.isEmpty(), "write: confuse SYMBOLS");
    int[] symbols = members(words.getFirst()).codePoints().distinct().toArray();
    BiConsumer<String, String> pair = bothWays(attributes(words, 1, false));
    for (int i = 0; i < symbols.length; i++) {
      for (int j = 0; j < i; j++) {
        pair.accept(Character.toString(symbols[i]), Character.toString(symbols[j]));
      }
    }
  }

  /** Returns the lists of symbols that a statement has before its attributes. */
  private List<String> operands(List<String> words) {
    return words.stream()
        .takeWhile(word -> !word.equals("free") && !word.contains("="))
        .map(ErrorModelParser::members)
        .toList();
  }

  private void marks(List<String> words) {
    List<String> operands = operands(words);
    require(
        operands.size() > 1 && operands.size() <= 1 + MAX_MARK_GROUPS,
        "write: marks LETTERS GROUP..., with " + MAX_MARK_GROUPS + " groups at most");
    Attributes attributes = attributes(words, operands.size(), true);
    List<String> groups = operands.subList(1, operands.size());
    for (int mark : String.join("", groups).codePoints().toArray()) {
      add(Character.toString(mark), "", List.of(List.of(), List.of()), attributes);
    }
    addMissing("", groups, List.of(List.of(operands.getFirst()), List.of()), attributes);
  }

  /**
   * Adds a rule for each sequence of marks that may be missing after a letter. One rule for each
   * mark would not do, because free rules with an empty typed side cannot follow one another.
   */
  private void addMissing(
      String pile, List<String> groups, List<List<String>> context, Attributes attributes) {
    for (int i = 0; i < groups.size(); i++) {
      List<String> others = new ArrayList<>(groups);
      for (int mark : others.remove(i).codePoints().toArray()) {
        String higher = pile + Character.toString(mark);
        add("", higher, context, attributes);
        addMissing(higher, others, context, attributes);
      }
    }
  }

  private void elision(List<String> words) {
    List<String> operands = operands(words);
    require(operands.size() > 1, "write: elision VOWELS WORD...");
    Attributes given = attributes(words, operands.size(), true);
    Attributes attributes =
        new Attributes(true, given.cost, given.name.isEmpty() ? "elision" : given.name);
    List<List<String>> context = List.of(List.of(Rule.EDGE), List.of(operands.getFirst()));
    for (String word : operands.subList(1, operands.size())) {
      for (String elided : List.of(word + "'", word + "’")) {
        language.elisions.add(elided);
        add("", elided, context, attributes);
        add(elided, "", context, attributes);
        // Replacing l' by d' needs a rule of its own. As a deletion and an insertion it would not
        // match, because the insertion's context requires the start of the word.
        for (String other : operands.subList(1, operands.size())) {
          for (String meant : List.of(other + "'", other + "’")) {
            if (!meant.equals(elided)) {
              add(elided, meant, context, attributes);
            }
          }
        }
      }
    }
  }

  static String members(String word) {
    String symbols = RuleSyntax.symbols(word);
    require(!symbols.isEmpty(), "the list of symbols is empty");
    return symbols;
  }

  private BiConsumer<String, String> bothWays(Attributes attributes) {
    List<List<String>> anywhere = List.of(List.of(), List.of());
    return (one, other) -> {
      add(one, other, anywhere, attributes);
      add(other, one, anywhere, attributes);
    };
  }

  private void add(String typed, String meant, List<List<String>> context, Attributes attributes) {
    require(!typed.equals(meant), "the two sides of a rule must differ");
    int longest =
        Math.max(
            Math.max(Rule.length(typed), Rule.length(meant)),
            Math.max(context.get(0).size(), context.get(1).size()));
    require(longest <= Rule.MAX_LENGTH, "a side may have " + Rule.MAX_LENGTH + " symbols at most");
    require(rules.size() < MAX_RULES, "a model may have " + MAX_RULES + " rules at most");
    rules.add(
        new Rule(
            typed,
            meant,
            context.get(0),
            context.get(1),
            attributes.free,
            attributes.cost,
            attributes.name));
  }

  private static Attributes attributes(List<String> words, int from, boolean alwaysFree) {
    boolean free = alwaysFree;
    float cost = -1;
    String name = "";
    for (String word : words.subList(from, words.size())) {
      if (word.equals("free")) {
        free = true;
      } else if (word.startsWith("cost=")) {
        cost = number(word.substring("cost=".length()));
      } else if (word.startsWith("name=")) {
        name = word.substring("name=".length());
      } else {
        throw new IllegalArgumentException(
            "expected free, cost=NUMBER or name=NAME, but found " + quote(word));
      }
    }
    return new Attributes(free, cost >= 0 ? cost : free ? FREE_RULE_COST : RULE_COST, name);
  }

  private static float number(String word) {
    float number = NUMBER.matcher(word).matches() ? Float.parseFloat(word.replace(',', '.')) : -1;
    if (number < 0 || number > MAX_COST) {
      throw new IllegalArgumentException(quote(word) + " is not a number from 0 to " + MAX_COST);
    }
    return number;
  }

  static List<String> exactly(int count, List<String> words, String usage) {
    require(words.size() == count, "write: " + usage);
    return words;
  }

  static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
