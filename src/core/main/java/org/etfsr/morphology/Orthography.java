package org.etfsr.morphology;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.etfsr.Internal;
import org.etfsr.automaton.LexiconFormat;

/** A spelling dictionary's rules for how its forms are written in a text. Immutable. */
@Internal
public final class Orthography {
  /** Hunspell's limits on a word. They also bound the ways to break one. */
  private static final int MAX_LENGTH = 100;

  private static final int MAX_BREAKS = 9;
  private static final Pattern NUMBER = Pattern.compile("[0-9]++(?:[.,-][0-9]++)*+");

  /** Joins the letters that take a capital together, such as the Dutch ij. */
  final InputConversion tied;

  final InputConversion untied;
  final InputConversion output;
  final boolean sharpS;
  final CompoundChecks compounds;
  private final List<String> breaks;

  /**
   * Gathers the rules.
   *
   * @param breaks where a word may be split; a ^ or a $ marks what may be dropped at its edge
   * @param ligatures the letters that the forms spell out
   * @param sharpS whether SS stands for ß among capitals
   */
  public Orthography(
      List<String> breaks,
      Map<String, String> ligatures,
      Map<String, String> output,
      boolean sharpS,
      CompoundChecks compounds) {
    this.breaks = List.copyOf(breaks);
    untied = new InputConversion(ligatures);
    tied = untied.inverse();
    this.output = new InputConversion(output);
    this.sharpS = sharpS;
    this.compounds = compounds;
  }

  boolean breaksAtHyphens() {
    return breaks.contains("-");
  }

  /** Whether the word is made of valid words, numbers, break points and final stops. */
  boolean isMadeOf(String word, Predicate<String> valid, Predicate<String> forbidden) {
    return word.length() <= MAX_LENGTH && new Splitter(valid, forbidden).accepts(word);
  }

  private final class Splitter {
    private final Predicate<String> valid;
    private final Predicate<String> forbidden;
    private final Set<String> failed = new HashSet<>();

    Splitter(Predicate<String> valid, Predicate<String> forbidden) {
      this.valid = valid;
      this.forbidden = forbidden;
    }

    boolean accepts(String text) {
      int end = text.length();
      while (end > 0 && text.charAt(end - 1) == '.') {
        end--;
      }
      if (end == 0 || failed.contains(text)) {
        return false;
      }
      String word = text.substring(0, end);
      boolean accepted =
          valid.test(word)
              || (end < text.length() && valid.test(word + '.'))
              || NUMBER.matcher(word).matches()
              || (splits(word) && !forbidden.test(word));
      if (!accepted) {
        failed.add(text);
      }
      return accepted;
    }

    private boolean splits(String word) {
      int points = 0;
      for (String point : breaks) {
        for (int at = word.indexOf(point); at >= 0; at = word.indexOf(point, at + 1)) {
          points++;
        }
      }
      return points <= MAX_BREAKS && breaks.stream().anyMatch(point -> splits(word, point));
    }

    private boolean splits(String word, String point) {
      int edge = point.length() - 1;
      if (edge > 0 && point.startsWith("^")) {
        return word.startsWith(point.substring(1)) && accepts(word.substring(edge));
      }
      if (edge > 0 && point.endsWith("$")) {
        return word.endsWith(point.substring(0, edge))
            && accepts(word.substring(0, word.length() - edge));
      }
      // The second point is tried too, as the first word may be listed with a hyphen in it.
      int at = word.indexOf(point);
      for (int tries = 0; tries < 2 && at > 0; tries++, at = word.indexOf(point, at + 1)) {
        if (accepts(word.substring(0, at)) && accepts(word.substring(at + point.length()))) {
          return true;
        }
      }
      return false;
    }
  }

  void writeTo(DataOutput out) throws IOException {
    LexiconFormat.writeStrings(breaks, out);
    untied.writeTo(out);
    output.writeTo(out);
    out.writeVInt(sharpS ? 1 : 0);
    compounds.writeTo(out);
  }

  static Orthography readFrom(IndexInput in) throws IOException {
    return new Orthography(
        LexiconFormat.readList(in, 1, InputConversion::readPattern),
        InputConversion.readFrom(in).replacements,
        InputConversion.readFrom(in).replacements,
        in.readVInt() != 0,
        CompoundChecks.readFrom(in));
  }
}
