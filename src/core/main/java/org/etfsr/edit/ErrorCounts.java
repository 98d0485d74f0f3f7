package org.etfsr.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Aligns misspellings with their corrections, and counts how often each error was made and how
 * often there was a chance to make it.
 */
final class ErrorCounts {
  /** Each side of a learned rule has at most this many symbols. */
  private static final int MAX_SIDE = 3;

  /**
   * All misspellings of one word together weigh at most this much, so that a single word cannot
   * dominate the statistics.
   */
  private static final double MAX_WORD_WEIGHT = 5;

  record Change(String typed, String meant, boolean free) {}

  /** The symbols before and after an error. Each is one symbol, or empty to allow any. */
  record Context(String before, String after) {
    static final Context ANY = new Context("", "");
  }

  final Map<Change, Map<Context, Double>> made = new HashMap<>();

  /** Counts how often each meant side occurs in the correct words, in each context. */
  final Map<String, Map<Context, Double>> chances = new HashMap<>();

  ErrorCounts(List<Misspelling> pairs, ErrorModel aligner) {
    Map<String, Integer> pairsByWord = new HashMap<>();
    pairs.forEach(pair -> pairsByWord.merge(pair.meant(), 1, Integer::sum));
    Map<String, Double> meantWords = new TreeMap<>();
    for (Misspelling pair : pairs) {
      List<ErrorChannel.Slip> errors = aligner.channel(pair.typed()).errors(pair.meant());
      int[] meant = padded(pair.meant());
      if (isRecognisable(errors, meant.length - 2)) {
        double weight = Math.min(1, MAX_WORD_WEIGHT / pairsByWord.getOrDefault(pair.meant(), 1));
        countErrors(errors, padded(pair.typed()), meant, weight);
        meantWords.merge(pair.meant(), weight, Double::sum);
      }
    }
    made.keySet().forEach(change -> chances.putIfAbsent(change.meant, new HashMap<>()));
    meantWords.forEach((word, weight) -> countChances(padded(word), weight));
  }

  /**
   * Returns false if so much differs that the pair is two different words, whose alignment would be
   * noise.
   */
  private static boolean isRecognisable(List<ErrorChannel.Slip> errors, int length) {
    long edits = errors.stream().filter(error -> !error.rule().free()).count();
    return !errors.isEmpty() && edits <= Math.max(2, 2 * length / 5);
  }

  private static int[] padded(String word) {
    return (Rule.EDGE + word + Rule.EDGE).codePoints().toArray();
  }

  private void countErrors(
      List<ErrorChannel.Slip> errors, int[] typed, int[] meant, double weight) {
    for (int first = 0; first < errors.size(); first++) {
      ErrorChannel.Slip start = errors.get(first);
      count(start, start, start.rule().free(), typed, meant, weight);
      // Errors close together often have one cause, as when ph is written for f.
      for (ErrorChannel.Slip end : errors.subList(first + 1, errors.size())) {
        if (start.rule().free()
            || end.rule().free()
            || end.to() - start.from() > MAX_SIDE
            || end.meantTo() - start.meantFrom() > MAX_SIDE) {
          break;
        }
        count(start, end, false, typed, meant, weight);
      }
    }
  }

  private void count(
      ErrorChannel.Slip start,
      ErrorChannel.Slip end,
      boolean free,
      int[] typed,
      int[] meant,
      double weight) {
    Change change =
        new Change(
            text(typed, start.from() + 1, end.to() + 1),
            text(meant, start.meantFrom() + 1, end.meantTo() + 1),
            free);
    if (change.typed.equals(change.meant) || Rule.length(change.meant) > MAX_SIDE) {
      return;
    }
    Map<Context, Double> counts = made.computeIfAbsent(change, key -> new HashMap<>());
    // A rule's context is matched in the typed word, but chances are counted in the meant word. So
    // only a context that both words share is counted.
    List<Context> shared = new ArrayList<>(contexts(typed, start.from() + 1, end.to() + 1));
    shared.retainAll(contexts(meant, start.meantFrom() + 1, end.meantTo() + 1));
    shared.forEach(context -> counts.merge(context, weight, Double::sum));
  }

  private void countChances(int[] word, double weight) {
    for (int from = 1; from < word.length; from++) {
      for (int to = from; to < word.length && to - from <= MAX_SIDE; to++) {
        Map<Context, Double> counts = chances.get(text(word, from, to));
        if (counts != null) {
          contexts(word, from, to).forEach(context -> counts.merge(context, weight, Double::sum));
        }
      }
    }
  }

  private static List<Context> contexts(int[] word, int from, int to) {
    String before = Character.toString(word[from - 1]);
    String after = Character.toString(word[to]);
    return Arrays.asList(
        Context.ANY, new Context(before, ""), new Context("", after), new Context(before, after));
  }

  private static String text(int[] word, int from, int to) {
    return new String(word, from, to - from);
  }
}
