package org.etfsr.correct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.etfsr.correct.Edge.Kind;
import org.etfsr.edit.RuleLattice;

/** Generates the edges that have other spaces than were typed: splits and joins. */
final class SpaceGenerator {

  private static final int MAX_PARTS = 4;

  /** For one stretch of the text; the likeliest are kept. */
  private static final int MAX_EDGES = 6;

  /** What may stand between the parts of a word: a mark hit by mistake, or spaces and hyphens. */
  private static final Pattern JOINT = Pattern.compile("^\\p{P}{1,2}$|[\\s\\p{Z}\\p{Pd}._'’/]+");

  private final Input input;
  private final Input.Reach reach;
  private final Respacer respacer;
  private final QueryLanguageModel language;

  SpaceGenerator(Input input, Input.Reach reach) {
    this.input = input;
    this.reach = reach;
    respacer = new Respacer(input.vocabulary(), input.policy());
    language = input.languageModel(input.policy().weights());
  }

  /** Adds the edges over each stretch that has a word in doubt. */
  void addTo(List<Edge> edges) {
    int most = reach.far().isEmpty() ? 2 : MAX_PARTS;
    for (int from = 0; from < input.words().size(); from++) {
      List<String> parts = new ArrayList<>();
      boolean held = true;
      for (int last = from; last < Math.min(input.words().size(), from + most); last++) {
        List<String> spellings = input.vocabulary().spellings(input.word(last));
        if (spellings.isEmpty()
            || input.policy().isExact(input.word(last))
            || spellings.getFirst().isEmpty()
            || (last > from && !addJoint(input.word(last - 1), input.word(last), parts))) {
          break;
        }
        parts.add(spellings.getFirst());
        held &= input.counts().holds(input.word(last));
        if (!reach.far().get(from, last + 1).isEmpty()) {
          edges.addAll(likeliest(from, last + 1, parts, allWays(parts, held)));
        } else if (last - from < 2 && !reach.doubted().get(from, last + 1).isEmpty()) {
          edges.addAll(likeliest(from, last + 1, parts, waysOfOneSpace(parts)));
        }
        if (input.typing().active() && last == input.words().size() - 1) {
          addUnfinished(from, parts, edges);
        }
      }
    }
  }

  /**
   * The end of a text that is being typed may stop inside a word that the index spaces otherwise.
   */
  private void addUnfinished(int from, List<String> parts, List<Edge> edges) {
    TypedWord last = input.words().getLast();
    boolean several = parts.size() > 1;
    boolean stuck = input.isStuckAt(last);
    if (!Respacer.mayJoin(parts) || !(stuck || (last.unfinished() && several))) {
      return;
    }
    if (several || !last.unfinished()) {
      addOpenJoins(from, String.join("", parts), several, edges);
    }
    for (int mark = 0; stuck && several && mark < Respacer.CONNECTORS.length(); mark++) {
      addOpenJoins(
          from, String.join(Respacer.CONNECTORS.substring(mark, mark + 1), parts), true, edges);
    }
    // The dot of "3." may be inside a word.
    String marks = input.text().substring(last.end());
    if (stuck
        && !several
        && (last.unfinished() || (marks.length() == 1 && Respacer.CONNECTORS.contains(marks)))) {
      respacer.openSplits(parts.getFirst() + marks, MAX_PARTS).stream()
          .map(way -> way.stream().map(Candidate::word).toList())
          .filter(this::isLikelyOpenSplit)
          .limit(MAX_EDGES)
          .forEach(
              words ->
                  edges.add(
                      new Edge(
                          from,
                          input.words().size(),
                          words,
                          Kind.OPEN_SPLIT,
                          1,
                          0,
                          FeatureVector.NONE.with(Feature.SPLIT, words.size() - 1))));
    }
  }

  private void addOpenJoins(int from, String start, boolean several, List<Edge> edges) {
    for (Candidate it : input.vocabulary().near(start, 0, true, false)) {
      if (it.word().length() > start.length() && (several || mayGoOn(start, it.word()))) {
        edges.add(
            new Edge(
                from,
                input.words().size(),
                List.of(it.word()),
                Kind.CORRECTION,
                1,
                it.errorCost(),
                FeatureVector.of(Feature.JOIN).with(Feature.TYPO_BESIDE_SPACE, 1)));
      }
    }
  }

  /** Nearly any word starts with one of one or two letters, so that needs another reason. */
  private boolean isLikelyOpenSplit(List<String> words) {
    TypedWord last = input.words().getLast();
    return words.getFirst().length() > 2
        || Respacer.endsInDigit(words.getFirst())
        || TypoPolicy.hasDigit(words.get(1))
        || (words.size() == 2 && !input.counts().holds(last) && !input.isCrowded(last));
  }

  /** A space ends a word, unless the rest of a longer one could be the next word: "tooth brush". */
  private boolean mayGoOn(String start, String word) {
    String rest = word.substring(start.length());
    return input.text().endsWith("-")
        || !Character.isLetter(rest.codePointAt(0))
        || Respacer.endsInDigit(start)
        || (start.length() < 3 && !input.counts().holds(input.words().getLast()))
        || (rest.length() > 2 && (start.length() > 3 || input.vocabulary().exact(rest) != null));
  }

  /** Adds the stop words between two words, and returns false if the two cannot be one. */
  private boolean addJoint(TypedWord before, TypedWord after, List<String> parts) {
    if (before.end() > after.start() || after.start() - before.end() > RuleLattice.MAX_LENGTH) {
      return false;
    }
    String between = input.text().substring(before.end(), after.start());
    List<String> dropped =
        between.equals(" ")
            ? List.of()
            : JOINT.splitAsStream(between).filter(it -> !it.isEmpty()).toList();
    dropped.forEach(it -> parts.add(it.toLowerCase(input.policy().walk().errorModel().locale())));
    return dropped.size() == after.gap() - 1;
  }

  private List<List<Candidate>> waysOfOneSpace(List<String> parts) {
    return parts.size() == 1
        ? respacer.splits(parts.getFirst(), 2)
        : respacer.joins(parts, "").stream().map(List::of).toList();
  }

  /** Words that documents hold are seldom far from right, so fewer ways are tried for them. */
  private List<List<Candidate>> allWays(List<String> parts, boolean held) {
    String joined = String.join("", parts);
    // The spaces together are one edit.
    int typos = input.policy().walk().fuzziness().editsFor(joined) - 1;
    List<List<Candidate>> ways = new ArrayList<>();

    if (parts.size() == 1) {
      ways.addAll(respacer.splits(joined, held ? 2 : MAX_PARTS));
      ways.addAll(held ? List.of() : respacer.mistypedSplits(joined, typos));
      return ways;
    }
    respacer.joins(parts, Respacer.CONNECTORS).forEach(it -> ways.add(List.of(it)));
    if (parts.size() == 2) {
      respacer
          .mistypedJoins(parts.getFirst(), parts.getLast(), typos)
          .forEach(it -> ways.add(List.of(it)));
    }
    if (!held && parts.size() <= 3 && Respacer.mayJoin(parts)) {
      ways.addAll(respacer.splits(joined, 2));
    }
    return ways;
  }

  private List<Edge> likeliest(int from, int to, List<String> typed, List<List<Candidate>> ways) {
    if (ways.isEmpty()) {
      return List.of();
    }
    boolean mayEdit = input.policy().walk().fuzziness().editsFor(String.join("", typed)) > 0;
    Set<List<String>> seen = new HashSet<>();
    return ways.stream()
        .map(way -> edge(from, to, typed, way))
        // What keeps the first or last word as it is belongs to a shorter stretch.
        .filter(
            it ->
                typed.size() == 1
                    || it.words().size() == 1
                    || !(it.words().getFirst().equals(typed.getFirst())
                        || it.words().getLast().equals(typed.getLast())))
        .filter(it -> mayEdit || !it.isCorrection())
        .sorted(Comparator.comparingDouble(language::alone))
        .filter(it -> seen.add(it.words()))
        .limit(MAX_EDGES)
        .toList();
  }

  private static Edge edge(int from, int to, List<String> typed, List<Candidate> way) {
    List<String> words = way.stream().map(Candidate::word).toList();
    int joins = jointsBetweenLetters(typed);
    int splits = jointsBetweenLetters(words);
    float errorCost = 0;
    int typos = 0;
    int shortParts = 0;

    for (Candidate it : way) {
      errorCost += it.errorCost();
      typos += it.edits();
      shortParts +=
          way.size() > 1 && it.word().length() < 3 && !TypoPolicy.hasDigit(it.word()) ? 1 : 0;
    }
    FeatureVector features =
        FeatureVector.NONE
            .with(Feature.JOIN, joins)
            .with(Feature.SPLIT, splits)
            .with(Feature.DIGIT_SPACE, typed.size() + words.size() - 2 - joins - splits)
            .with(Feature.TYPO_BESIDE_SPACE, typos)
            .with(Feature.SHORT_PART, shortParts);
    Kind kind = joins + splits + typos + errorCost == 0 ? Kind.VARIANT : Kind.CORRECTION;
    return new Edge(from, to, words, kind, 1 + typos, errorCost, features);
  }

  /** Beside a digit, a space is free to come and go. */
  private static int jointsBetweenLetters(List<String> parts) {
    int joints = 0;
    for (int i = 1; i < parts.size(); i++) {
      boolean free =
          Respacer.endsInDigit(parts.get(i - 1)) || Character.isDigit(parts.get(i).codePointAt(0));
      joints += free ? 0 : 1;
    }
    return joints;
  }
}
