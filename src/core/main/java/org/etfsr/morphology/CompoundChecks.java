package org.etfsr.morphology;

import static org.etfsr.automaton.LexiconFormat.readList;
import static org.etfsr.automaton.LexiconFormat.readString;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.etfsr.Internal;
import org.etfsr.morphology.FormParser.Part;

/**
 * What rules out a compound that the transducer reads. These tests compare parts with each other
 * and with other words, which would multiply the states of an automaton.
 *
 * @param switches a sum of {@link #REPEATS}, {@link #TRIPLES} and {@link #CAPITALS}
 * @param maxSyllables up to this many, a compound may have more than {@code maxParts}
 * @param slips a compound that one of these turns into a simple word is taken for a typo
 */
@Internal
public record CompoundChecks(
    int switches,
    int maxParts,
    int maxSyllables,
    String vowels,
    List<Clash> clashes,
    List<Slip> slips) {
  public static final int REPEATS = 1;
  public static final int TRIPLES = 2;
  public static final int CAPITALS = 4;

  /** The end of one part and the start of the next, each with the marks that its stem must have. */
  public record Clash(String end, int endMarks, String start, int startMarks) {}

  /** A common error. */
  public record Slip(String typed, String meant) {}

  boolean allow(String form, List<Part> parts, Predicate<String> isSimpleWord) {
    if (parts.size() < 2) {
      return true;
    }
    if (isTooLong(form, parts)) {
      return false;
    }
    for (int i = 1; i < parts.size(); i++) {
      if (clash(form, parts.get(i - 1), parts.get(i))) {
        return false;
      }
    }
    // Hunspell looks for a repeat in the last two parts only.
    if (checks(REPEATS) && parts.getLast().stem().equals(parts.get(parts.size() - 2).stem())) {
      return false;
    }
    for (int i = 0; i + 1 < parts.size(); i++) {
      String rest = form.substring(parts.get(i).from());
      String pair =
          i + 2 < parts.size() ? form.substring(parts.get(i).from(), parts.get(i + 2).from()) : "";
      if (isTypo(rest, isSimpleWord) || isTypo(pair, isSimpleWord)) {
        return false;
      }
    }
    return true;
  }

  private boolean checks(int which) {
    return (switches & which) != 0;
  }

  private boolean isTooLong(String form, List<Part> parts) {
    long count = parts.size() + parts.stream().filter(it -> it.has(OutputMarks.TWO_PARTS)).count();
    if (count <= maxParts) {
      return false;
    }
    String uninflected = form.substring(0, parts.getLast().from()) + parts.getLast().stem();
    return maxSyllables == 0
        || uninflected.chars().filter(c -> vowels.indexOf(c) >= 0).count() > maxSyllables;
  }

  private boolean clash(String form, Part left, Part right) {
    int at = right.from();
    if (at == 0 || at == form.length()) {
      return false;
    }
    char before = form.charAt(at - 1);
    char after = form.charAt(at);
    String triple = String.valueOf(after).repeat(3);
    if (checks(TRIPLES) && (form.startsWith(triple, at - 2) || form.startsWith(triple, at - 1))) {
      return true;
    }
    boolean hasCapital = Character.isUpperCase(before) || Character.isUpperCase(after);
    if (checks(CAPITALS) && hasCapital && before != '-' && after != '-') {
      return true;
    }
    for (Clash clash : clashes) {
      // A 0 stands for a stem without a suffix.
      String end = clash.end.equals("0") ? left.stem() : clash.end;
      if (left.has(clash.endMarks)
          && right.has(clash.startMarks)
          && form.startsWith(clash.start, at)
          && form.startsWith(end, at - end.length())) {
        return true;
      }
    }
    return false;
  }

  private boolean isTypo(String text, Predicate<String> isSimpleWord) {
    for (Slip slip : slips) {
      for (int at = text.indexOf(slip.typed); at >= 0; at = text.indexOf(slip.typed, at + 1)) {
        String rest = text.substring(at + slip.typed.length());
        if (isSimpleWord.test(text.substring(0, at) + slip.meant + rest)) {
          return true;
        }
      }
    }
    // The dictionary may list it as two words.
    for (int at = 1; at < text.length(); at++) {
      if (isSimpleWord.test(text.substring(0, at) + ' ' + text.substring(at))) {
        return true;
      }
    }
    return false;
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeVInt(switches);
    out.writeVInt(maxParts);
    out.writeVInt(maxSyllables);
    out.writeString(vowels);
    out.writeVInt(clashes.size());
    for (Clash clash : clashes) {
      out.writeString(clash.end);
      out.writeVInt(clash.endMarks);
      out.writeString(clash.start);
      out.writeVInt(clash.startMarks);
    }
    out.writeVInt(slips.size());
    for (Slip slip : slips) {
      out.writeString(slip.typed);
      out.writeString(slip.meant);
    }
  }

  static CompoundChecks readFrom(IndexInput in) throws IOException {
    int switches = in.readVInt();
    int maxParts = in.readVInt();
    int maxSyllables = in.readVInt();
    String vowels = readString(in);
    List<Clash> clashes =
        readList(
            in, 4, it -> new Clash(readString(it), it.readVInt(), readString(it), it.readVInt()));
    List<Slip> slips =
        readList(in, 2, it -> new Slip(InputConversion.readPattern(it), readString(it)));
    return new CompoundChecks(switches, maxParts, maxSyllables, vowels, clashes, slips);
  }
}
