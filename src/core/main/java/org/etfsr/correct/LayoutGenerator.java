package org.etfsr.correct;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.correct.Edge.Kind;
import org.etfsr.edit.RuleLattice;

/**
 * Generates the edges for a wrong keyboard layout on which some letters came out as marks, as in
 * "[kt," for "хлеб". The analyzer drops those marks, so the typed words alone do not lead there.
 */
final class LayoutGenerator {
  private static final Pattern CHUNK = Pattern.compile("[^\\s\\p{Z}]+");

  private LayoutGenerator() {}

  static void addTo(List<Edge> edges, Input input, BitSet doubted) {
    Matcher chunk = CHUNK.matcher(input.text());
    for (int from = 0, to = 0; chunk.find(); from = to) {
      while (to < input.words().size() && input.word(to).start() < chunk.end()) {
        to++;
      }
      if (to > from
          && input.word(from).surface().length() < chunk.group().length()
          && chunk.group().length() <= RuleLattice.MAX_LENGTH
          && !doubted.get(from, to).isEmpty()
          && !input.policy().isExact(input.word(from))) {
        String keys = chunk.group().toLowerCase(input.policy().walk().errorModel().locale());
        boolean prefix = input.typing().active() && chunk.end() == input.text().length();
        for (Candidate it : input.vocabulary().near(keys, 0, prefix, false)) {
          edges.add(
              new Edge(
                  from, to, List.of(it.word()), Kind.KEYS, 0, it.errorCost(), FeatureVector.NONE));
        }
      }
    }
  }
}
