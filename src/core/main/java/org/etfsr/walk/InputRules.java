package org.etfsr.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.etfsr.edit.RuleLattice;
import org.jspecify.annotations.Nullable;

/**
 * Selects the rules of an error model that apply to one input and change which words are within the
 * budget. The rules that only change a cost are left out.
 */
final class InputRules {
  private static final int[] NONE = {};

  /**
   * Lists, for each position, the other code points that match there without an edit, such as ş for
   * s.
   */
  final int[][] alternatives;

  /** Lists, for each position, the only substitutions allowed. It is null if all are allowed. */
  final int @Nullable [][] confusions;

  /** Lists the rules that do not replace one symbol by one, such as ph → f. */
  final List<RuleLattice.Arc> sequences = new ArrayList<>();

  private boolean anyAlternative;

  /**
   * Selects the rules.
   *
   * @param upperCase if given, each letter also matches its capital in this locale
   * @param paidSequences whether to include the sequences that spend an edit
   */
  InputRules(
      RuleLattice lattice,
      int[] input,
      boolean transpositions,
      @Nullable Locale upperCase,
      boolean paidSequences) {
    alternatives = new int[input.length][];
    Arrays.fill(alternatives, NONE);
    for (int position = 0; position <= input.length; position++) {
      for (RuleLattice.Arc arc : lattice.arcsFrom(position)) {
        if (arc.isOneToOne()) {
          addAlternative(position, arc.meant()[0]);
        } else if (arc.rule().free()
            || (paidSequences && !(transpositions && isSwap(arc, input)))) {
          sequences.add(arc);
        }
      }
    }
    for (int position = 0; upperCase != null && position < input.length; position++) {
      for (int alternative : alternatives[position]) {
        addAlternative(position, capital(alternative, upperCase));
      }
      if (capital(input[position], upperCase) != input[position]) {
        addAlternative(position, capital(input[position], upperCase));
      }
    }
    confusions =
        lattice.isConfusionOnly()
            ? IntStream.range(0, input.length).mapToObj(lattice::confusions).toArray(int[][]::new)
            : null;
  }

  private static int capital(int codePoint, Locale locale) {
    return codePoint == 'i'
        ? "i".toUpperCase(locale).codePointAt(0)
        : Character.toTitleCase(codePoint);
  }

  private static boolean isSwap(RuleLattice.Arc arc, int[] input) {
    return arc.to() - arc.from() == 2
        && arc.meant().length == 2
        && arc.meant()[0] == input[arc.from() + 1]
        && arc.meant()[1] == input[arc.from()];
  }

  private void addAlternative(int position, int codePoint) {
    int count = alternatives[position].length;
    alternatives[position] = Arrays.copyOf(alternatives[position], count + 1);
    alternatives[position][count] = codePoint;
    anyAlternative = true;
  }

  boolean isEmpty() {
    return !anyAlternative && confusions == null && sequences.isEmpty();
  }
}
