package org.etfsr.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.etfsr.edit.RuleLattice;
import org.etfsr.reading.Reading.Kind;

/** The readings of a search that have other spaces than were typed. */
final class RespacedReadings {
  // The costs were fitted on a shop's query log, as docs/accuracy.md describes.
  private static final double SPLIT_COST = 4;
  private static final double JOIN_COST = 4;
  private static final double SHORT_PART_COST = 2;
  private static final double TYPO_COST = 2;

  private static final int MAX_PARTS = 4;

  /** For one stretch of the text; the likeliest are kept. */
  private static final int MAX_READINGS = 6;

  /** What may stand between the parts of a word: a mark hit by mistake, or spaces and hyphens. */
  private static final Pattern JOINT = Pattern.compile("^\\p{P}{1,2}$|[\\s\\p{Z}\\p{Pd}._'’/]+");

  private final Search search;
  private final Respacer respacer;

  RespacedReadings(Search search) {
    this.search = search;
    respacer = new Respacer(search.source(), search.policy());
  }

  void addTo(List<Reading> readings) {
    for (int from = 0; from < search.words().size(); from++) {
      List<String> parts = new ArrayList<>();
      boolean held = true;
      for (int last = from; last < Math.min(search.words().size(), from + MAX_PARTS); last++) {
        List<String> spellings = search.source().spellings(search.word(last));
        if (spellings.isEmpty()
            || search.policy().isExact(search.word(last))
            || spellings.getFirst().isEmpty()
            || (last > from && !addJoint(search.word(last - 1), search.word(last), parts))) {
          break;
        }
        parts.add(spellings.getFirst());
        held &= search.counts().holds(search.word(last));
        readings.addAll(likeliest(from, last + 1, parts, ways(parts, held)));
        if (search.typing().active() && last == search.words().size() - 1) {
          addUnfinished(from, parts, readings);
        }
      }
    }
  }

  /**
   * The end of a text that is being typed may stop inside a word that the index spaces otherwise.
   */
  private void addUnfinished(int from, List<String> parts, List<Reading> readings) {
    TypedWord last = search.words().getLast();
    boolean several = parts.size() > 1;
    boolean stuck = search.isStuckAt(last);
    if (!Respacer.mayJoin(parts) || !(stuck || (last.unfinished() && several))) {
      return;
    }
    if (several || !last.unfinished()) {
      addOpenJoins(from, String.join("", parts), several, readings);
    }
    for (int mark = 0; stuck && several && mark < Respacer.CONNECTORS.length(); mark++) {
      addOpenJoins(
          from, String.join(Respacer.CONNECTORS.substring(mark, mark + 1), parts), true, readings);
    }
    // The dot of "3." may be inside a word.
    String marks = search.text().substring(last.end());
    if (stuck
        && !several
        && (last.unfinished() || (marks.length() == 1 && Respacer.CONNECTORS.contains(marks)))) {
      respacer.openSplits(parts.getFirst() + marks, MAX_PARTS).stream()
          .map(way -> way.stream().map(Candidate::word).toList())
          .filter(this::isLikelyOpenSplit)
          .limit(MAX_READINGS)
          .forEach(
              terms ->
                  readings.add(
                      new Reading(
                          from,
                          search.words().size(),
                          terms,
                          Kind.OPEN_SPLIT,
                          1,
                          (float) (SPLIT_COST * (terms.size() - 1)))));
    }
  }

  private void addOpenJoins(int from, String start, boolean several, List<Reading> readings) {
    for (Candidate it : search.source().near(start, 0, true, false)) {
      if (it.word().length() > start.length() && (several || mayGoOn(start, it.word()))) {
        readings.add(
            new Reading(
                from,
                search.words().size(),
                List.of(it.word()),
                Kind.CORRECTION,
                1,
                (float) (JOIN_COST + TYPO_COST + it.errorCost())));
      }
    }
  }

  /** Nearly any word starts with one of one or two letters, so that needs another reason. */
  private boolean isLikelyOpenSplit(List<String> terms) {
    TypedWord last = search.words().getLast();
    return terms.getFirst().length() > 2
        || Respacer.endsInDigit(terms.getFirst())
        || TypoPolicy.hasDigit(terms.get(1))
        || (terms.size() == 2 && !search.counts().holds(last) && !search.isCrowded(last));
  }

  /** A space ends a word, unless the rest of a longer one could be the next word: "tooth brush". */
  private boolean mayGoOn(String start, String word) {
    String rest = word.substring(start.length());
    return search.text().endsWith("-")
        || !Character.isLetter(rest.codePointAt(0))
        || Respacer.endsInDigit(start)
        || (start.length() < 3 && !search.counts().holds(search.words().getLast()))
        || (rest.length() > 2 && (start.length() > 3 || search.source().exact(rest) != null));
  }

  /** Adds the stop words between two words, and returns false if the two cannot be one. */
  private boolean addJoint(TypedWord before, TypedWord after, List<String> parts) {
    if (before.end() > after.start() || after.start() - before.end() > RuleLattice.MAX_LENGTH) {
      return false;
    }
    String between = search.text().substring(before.end(), after.start());
    List<String> dropped =
        between.equals(" ")
            ? List.of()
            : JOINT.splitAsStream(between).filter(it -> !it.isEmpty()).toList();
    dropped.forEach(it -> parts.add(it.toLowerCase(search.policy().walk().errorModel().locale())));
    return dropped.size() == after.gap() - 1;
  }

  /** Words that documents hold are seldom far from right, so fewer ways are tried for them. */
  private List<List<Candidate>> ways(List<String> parts, boolean held) {
    String joined = String.join("", parts);
    // The spaces together are one edit.
    int typos = search.policy().walk().fuzziness().editsFor(joined) - 1;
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

  private List<Reading> likeliest(
      int from, int to, List<String> typed, List<List<Candidate>> ways) {
    if (ways.isEmpty()) {
      return List.of();
    }
    boolean mayEdit = search.policy().walk().fuzziness().editsFor(String.join("", typed)) > 0;
    Set<List<String>> seen = new HashSet<>();
    return ways.stream()
        .map(way -> reading(from, to, typed, way))
        // What keeps the first or last word as it is belongs to a shorter stretch.
        .filter(
            it ->
                typed.size() == 1
                    || it.terms().size() == 1
                    || !(it.terms().getFirst().equals(typed.getFirst())
                        || it.terms().getLast().equals(typed.getLast())))
        .filter(it -> mayEdit || !it.isCorrection())
        .sorted(
            Comparator.comparingDouble(
                it -> SearchLanguage.alone(it, search.counts(), search.policy().frequencyWeight())))
        .filter(it -> seen.add(it.terms()))
        .limit(MAX_READINGS)
        .toList();
  }

  private static Reading reading(int from, int to, List<String> typed, List<Candidate> way) {
    List<String> terms = way.stream().map(Candidate::word).toList();
    double cost =
        JOIN_COST * jointsBetweenLetters(typed) + SPLIT_COST * jointsBetweenLetters(terms);
    int edits = 1;
    for (Candidate it : way) {
      cost += it.errorCost() + TYPO_COST * it.edits();
      edits += it.edits();
    }
    Kind kind = cost == 0 ? Kind.VARIANT : Kind.CORRECTION;
    for (String part : terms) {
      cost +=
          terms.size() > 1 && part.length() < 3 && !TypoPolicy.hasDigit(part) ? SHORT_PART_COST : 0;
    }
    return new Reading(from, to, terms, kind, edits, (float) cost);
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
