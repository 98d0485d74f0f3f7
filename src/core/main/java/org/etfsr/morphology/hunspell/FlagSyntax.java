package org.etfsr.morphology.hunspell;

import static org.etfsr.io.InputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.etfsr.io.LineReader;

/** Reads flags as the FLAG and AF lines say. A fault throws IllegalArgumentException. */
final class FlagSyntax {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private enum Type {
    BYTE,
    LONG,
    NUMBER,
    UNICODE
  }

  private final List<AffixFlags> aliases = new ArrayList<>();
  private final Map<String, AffixFlags> known = new HashMap<>();
  private final CompileBudget budget;
  private Type type = Type.BYTE;

  FlagSyntax(CompileBudget budget) {
    this.budget = budget;
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  void setType(String name) {
    type =
        switch (name) {
          case "long" -> Type.LONG;
          case "num" -> Type.NUMBER;
          case "UTF-8" -> Type.UNICODE;
          default ->
              throw new IllegalArgumentException("FLAG is long, num or UTF-8, not " + quote(name));
        };
  }

  /** Whether a flag takes several characters, and so brackets in a COMPOUNDRULE. */
  boolean isWide() {
    return type == Type.LONG || type == Type.NUMBER;
  }

  /** Where flags are numbers, published dictionaries leave the slash of c/o unescaped. */
  boolean mayBeFlags(String raw) {
    return type != Type.NUMBER || raw.isEmpty() || raw.chars().anyMatch(Character::isDigit);
  }

  void addAlias(String raw, SourceFile file) {
    budget.keep(1);
    aliases.add(new AffixFlags(sequence(raw, file)));
  }

  int one(String raw, SourceFile file) {
    int[] flags = sequence(raw, file);
    if (flags.length == 0) {
      throw new IllegalArgumentException(quote(raw) + " is no flag");
    }
    return flags[0];
  }

  /** What follows the slash of a stem or an affix. */
  AffixFlags set(String raw, SourceFile file) {
    if (raw.isEmpty()) {
      return AffixFlags.NONE;
    }
    if (aliases.isEmpty()) {
      return known.computeIfAbsent(
          raw,
          added -> {
            budget.keep(2);
            return new AffixFlags(sequence(raw, file));
          });
    }
    int number = isNumber(raw) ? Integer.parseInt(raw) : 0;
    if (number < 1 || number > aliases.size()) {
      throw new IllegalArgumentException(
          quote(raw) + " is not the number of one of the " + aliases.size() + " AF lines");
    }
    return aliases.get(number - 1);
  }

  int[] sequence(String raw, SourceFile file) {
    return switch (type) {
      case BYTE -> raw.chars().toArray();
      case UNICODE -> LineReader.normalize(file.decode(raw)).codePoints().toArray();
      case NUMBER ->
          Arrays.stream(raw.split(","))
              .filter(number -> !number.isEmpty())
              .mapToInt(FlagSyntax::number)
              .toArray();
      // Published dictionaries have stray last characters, which Hunspell drops too.
      case LONG ->
          IntStream.range(0, raw.length() / 2)
              .map(i -> raw.charAt(2 * i) << Byte.SIZE | raw.charAt(2 * i + 1))
              .toArray();
    };
  }

  private static int number(String text) {
    if (!isNumber(text)) {
      throw new IllegalArgumentException("with FLAG num, a flag is a number, not " + quote(text));
    }
    return Integer.parseInt(text);
  }
}
