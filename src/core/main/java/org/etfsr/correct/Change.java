package org.etfsr.correct;

import java.util.ArrayList;
import java.util.List;

/** Puts other words in place of the characters of a text from {@code start} up to {@code end}. */
public record Change(int start, int end, String words) {
  /** The changes that some edges make to a text with these words, from left to right. */
  public static List<Change> of(List<Edge> edges, String text, List<TypedWord> typed) {
    List<Change> changes = new ArrayList<>();
    for (Edge edge : edges) {
      int start = typed.get(edge.from()).start();
      int end = typed.get(edge.to() - 1).end();

      boolean withMarks = edge.kind() == Edge.Kind.KEYS;
      while (withMarks && start > 0 && !Character.isWhitespace(text.charAt(start - 1))) {
        start--;
      }
      while (withMarks && end < text.length() && !Character.isWhitespace(text.charAt(end))) {
        end++;
      }
      changes.add(new Change(start, end, TypedWord.withoutMark(String.join(" ", edge.words()))));
    }
    return changes;
  }

  /** The text with the changes made. All else stays as it was typed. */
  public static String apply(List<Change> changes, String text) {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (Change change : changes) {
      changed.append(text, copied, change.start).append(change.words);
      copied = change.end;
    }
    return changed.append(text, copied, text.length()).toString();
  }
}
