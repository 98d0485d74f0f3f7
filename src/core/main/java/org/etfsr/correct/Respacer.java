package org.etfsr.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.etfsr.edit.RuleLattice;
import org.jspecify.annotations.Nullable;

/** Finds the words that a text holds once its spaces are put right. */
public final class Respacer {
  /** Tokenizers keep these inside a word, where people also type a space or nothing. */
  static final String CONNECTORS = "._-'’";

  /** Parts that are shorter are a typo away from too many words. */
  private static final int SHORTEST_MISTYPED = 3;

  private static final int MAX_SPLITS = 32;

  private final Vocabulary vocabulary;
  private final TypoPolicy policy;

  public Respacer(Vocabulary vocabulary, TypoPolicy policy) {
    this.vocabulary = vocabulary;
    this.policy = policy;
  }

  /** The ways to cut a text into two to so many words, without a typo. */
  public List<List<Candidate>> splits(String text, int maxParts) {
    return splits(text, maxParts, vocabulary::exact);
  }

  /** As {@link #splits}, but the last part need only start a word. */
  List<List<Candidate>> openSplits(String text, int maxParts) {
    return splits(
        text,
        maxParts,
        rest ->
            !vocabulary.mayComplete(rest) && vocabulary.stemsWithin(rest).isEmpty()
                ? null
                : new Candidate(rest, 0, 0, 0));
  }

  private List<List<Candidate>> splits(
      String text, int maxParts, Function<String, @Nullable Candidate> last) {
    List<List<Candidate>> splits = new ArrayList<>();
    for (int parts = 2; parts <= maxParts && text.length() <= RuleLattice.MAX_LENGTH; parts++) {
      cut(text, Math.max(1, policy.walk().prefixLength()), parts, List.of(), last, splits);
    }
    return splits;
  }

  private void cut(
      String rest,
      int shortest,
      int parts,
      List<Candidate> done,
      Function<String, @Nullable Candidate> last,
      List<List<Candidate>> splits) {
    if (parts == 1) {
      add(done, last.apply(rest), splits);
      return;
    }
    for (int at = shortest; at < rest.length() && splits.size() < MAX_SPLITS; at++) {
      int next = afterCut(rest, at);
      Candidate head = next < 0 ? null : vocabulary.exact(rest.substring(0, at));
      if (head != null) {
        cut(rest.substring(next), 1, parts - 1, plus(done, head), last, splits);
      }
    }
  }

  /** Where the text goes on after a cut, or -1 if it would fall inside a number or a character. */
  private static int afterCut(String text, int at) {
    int next = CONNECTORS.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    boolean allowed =
        next < text.length()
            && Character.isLetterOrDigit(text.codePointAt(next))
            && !(Character.isDigit(text.charAt(at - 1)) && Character.isDigit(text.charAt(next)));
    return allowed ? next : -1;
  }

  private static void add(
      List<Candidate> start, @Nullable Candidate last, List<List<Candidate>> splits) {
    if (last != null) {
      splits.add(plus(start, last));
    }
  }

  private static List<Candidate> plus(List<Candidate> start, Candidate last) {
    List<Candidate> all = new ArrayList<>(start.size() + 1);
    all.addAll(start);
    all.add(last);
    return all;
  }

  /**
   * The ways to cut a text into two words with a letter for the space, or with these typos in one.
   */
  List<List<Candidate>> mistypedSplits(String text, int typos) {
    List<List<Candidate>> splits = new ArrayList<>();
    int shortest = Math.max(1, policy.walk().prefixLength());
    for (int at = shortest; at < text.length() && text.length() <= RuleLattice.MAX_LENGTH; at++) {
      int next = afterCut(text, at);
      if (next < 0) {
        continue;
      }
      String start = text.substring(0, at);
      String end = text.substring(next);
      Candidate head = vocabulary.exact(start);
      Candidate tail = vocabulary.exact(end);
      if (head != null && typos >= 0 && end.length() > 1 && Character.isLetter(end.charAt(0))) {
        Candidate after = vocabulary.exact(end.substring(1));
        add(
            List.of(head),
            after == null
                ? null
                : new Candidate(after.word(), 0, CandidatePricer.EDIT_COST, after.count()),
            splits);
      }
      if (head != null
          && tail == null
          && (start.length() >= SHORTEST_MISTYPED || TypoPolicy.hasDigit(start))) {
        mistyped(end, typos).forEach(it -> splits.add(List.of(head, it)));
      }
      if (head == null
          && tail != null
          && (end.length() >= SHORTEST_MISTYPED || TypoPolicy.hasDigit(end))) {
        mistyped(start, typos).forEach(it -> splits.add(List.of(it, tail)));
      }
    }
    return splits;
  }

  private List<Candidate> mistyped(String part, int typos) {
    int edits = Math.min(typos, policy.editsFor(part, false));
    return edits < 1 || part.length() < SHORTEST_MISTYPED
        ? List.of()
        : vocabulary.near(part, edits, false, false);
  }

  /** The words that hold these parts with nothing, or one of the marks, between them. */
  public List<Candidate> joins(List<String> parts, String marks) {
    List<Candidate> joins = new ArrayList<>();
    for (int mark = -1; mark < marks.length() && mayJoin(parts); mark++) {
      Candidate found =
          vocabulary.exact(String.join(mark < 0 ? "" : marks.substring(mark, mark + 1), parts));
      if (found != null) {
        joins.add(found);
      }
    }
    return joins;
  }

  /** 1/2 is not 12. */
  static boolean mayJoin(List<String> parts) {
    for (int i = 1; i < parts.size(); i++) {
      if (endsInDigit(parts.get(i - 1)) && Character.isDigit(parts.get(i).codePointAt(0))) {
        return false;
      }
    }
    return true;
  }

  static boolean endsInDigit(String part) {
    return Character.isDigit(part.codePointBefore(part.length()));
  }

  /** The words that are two parts together, with these typos. */
  List<Candidate> mistypedJoins(String first, String second, int typos) {
    // With a typo, a very short part could just vanish.
    int shorter = Math.min(first.length(), second.length());
    return shorter < SHORTEST_MISTYPED
        ? List.of()
        : mistyped(first + second, Math.min(typos, shorter - 2));
  }
}
