package org.etfsr.morphology;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.etfsr.automaton.LexiconFormat;

/** Rewrites an input before it is looked up, taking the longest match at each place. */
final class InputConversion {
  static final InputConversion NONE = new InputConversion(Map.of());

  final NavigableMap<String, String> replacements;
  private final BitSet firstChars = new BitSet();
  private final int longest;

  InputConversion(Map<String, String> replacements) {
    this.replacements = new TreeMap<>(replacements);
    this.replacements.remove("");
    this.replacements.keySet().forEach(key -> firstChars.set(key.charAt(0)));
    longest = replacements.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  String apply(String input) {
    if (replacements.isEmpty() || !mayChange(input)) {
      return input;
    }
    StringBuilder converted = new StringBuilder();
    int at = 0;
    while (at < input.length()) {
      int end = Math.min(input.length(), at + longest);
      while (end > at + 1 && !replacements.containsKey(input.substring(at, end))) {
        end--;
      }
      String part = input.substring(at, end);
      converted.append(replacements.getOrDefault(part, part));
      at = end;
    }
    return converted.toString();
  }

  private boolean mayChange(String input) {
    for (int i = 0; i < input.length(); i++) {
      if (firstChars.get(input.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  InputConversion inverse() {
    Map<String, String> inverse = new HashMap<>();
    replacements.forEach((from, to) -> inverse.put(to, from));
    return new InputConversion(inverse);
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeMapOfStrings(replacements);
  }

  static InputConversion readFrom(IndexInput in) throws IOException {
    Map<String, String> replacements = new HashMap<>();
    for (int left = LexiconFormat.readLength(in, 2); left > 0; left--) {
      replacements.put(LexiconFormat.readString(in), LexiconFormat.readString(in));
    }
    return new InputConversion(replacements);
  }

  /** A text to search for. An empty one would be found without end. */
  static String readPattern(IndexInput in) throws IOException {
    String pattern = LexiconFormat.readString(in);
    LexiconFormat.require(!pattern.isEmpty(), "a pattern is empty");
    return pattern;
  }
}
