package org.etfsr.lucene.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etfsr.correct.TypedWord;
import org.etfsr.lucene.index.AnalyzedField;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.index.AnalyzerTokens.Token;

/**
 * Turns an analyzer's token graph into a sequence of slots. A slot is usually one word. With a
 * synonym of several words, such as "ny" and "new york", it has one path for each, and a document
 * must match one of them.
 */
final class TextGraph {
  /** For one slot, and for a whole phrase. */
  static final int MAX_PATHS = 256;

  /** Stacked ones included. */
  private static final int MAX_TOKENS = 1024;

  record Slot(List<List<TypedWord>> paths) {
    boolean isOneWord() {
      return paths.size() == 1 && paths.getFirst().size() == 1;
    }

    TypedWord word() {
      return paths.getFirst().getFirst();
    }
  }

  private final String text;

  private TextGraph(String text) {
    this.text = text;
  }

  static List<Token> tokens(String text, AnalyzedField field) {
    List<Token> tokens = AnalyzerTokens.of(field.analyzer(), field.name(), text, MAX_TOKENS);
    if (tokens.size() > MAX_TOKENS) {
      throw new IllegalArgumentException("[query] has more than " + MAX_TOKENS + " tokens");
    }
    // Shingles beside their words would read as synonyms, and tie the whole text into one phrase.
    tokens.removeIf(Token::isShingle);
    return tokens;
  }

  /** As stock reads the text: a stop word at its end is not the start of another word. */
  static List<Slot> slots(String text, AnalyzedField field, Prefix prefix, MatchType type) {
    return slots(text, tokens(text, field), prefix, type);
  }

  /** With the word that the text ends in, even if the analyzer drops it. */
  static List<Slot> slotsWhileTyping(
      String text, AnalyzedField field, Prefix prefix, MatchType type) {
    List<Token> tokens = tokens(text, field);
    Token dropped = AnalyzerTokens.droppedEnd(field.analyzer(), field.name(), text, tokens);
    if (dropped != null) {
      tokens.add(dropped);
    }
    return slots(text, tokens, prefix, type);
  }

  private static List<Slot> slots(String text, List<Token> tokens, Prefix prefix, MatchType type) {
    TextGraph graph = new TextGraph(text);
    List<Slot> slots = new ArrayList<>();
    int previousEnd = tokens.isEmpty() ? 0 : tokens.getFirst().from();
    int first = 0;
    while (first < tokens.size()) {
      int next = first + 1;
      int end = tokens.get(first).to();
      for (; next < tokens.size() && tokens.get(next).from() < end; next++) {
        end = Math.max(end, tokens.get(next).to());
      }
      List<Token> stretch = tokens.subList(first, next);
      List<List<TypedWord>> paths = new ArrayList<>();
      graph.walk(stretch, previousEnd, end, List.of(), paths);
      // As in stock, a space or a mark ends a word, but for the last of a phrase_prefix.
      boolean open =
          next == tokens.size()
              && (type == MatchType.PHRASE_PREFIX
                  || stretch.stream().anyMatch(token -> token.end() == text.length()));
      if (prefix == Prefix.ALL || (prefix == Prefix.LAST && open)) {
        paths.replaceAll(
            path -> append(path.subList(0, path.size() - 1), path.getLast().withUnfinished(true)));
      }
      slots.add(new Slot(paths));
      previousEnd = end;
      first = next;
    }
    return slots;
  }

  /** Every way through all slots. */
  static List<List<TypedWord>> paths(List<Slot> slots) {
    List<List<TypedWord>> paths = List.of(List.of());
    for (Slot slot : slots) {
      requireFewPaths(paths.size() * slot.paths.size());
      paths =
          paths.stream()
              .flatMap(
                  start ->
                      slot.paths.stream()
                          .map(end -> Stream.concat(start.stream(), end.stream()).toList()))
              .toList();
    }
    return paths;
  }

  /** Adds every path from a position to the end. A removed stop word leaves a hole to jump. */
  private void walk(
      List<Token> tokens,
      int position,
      int end,
      List<TypedWord> path,
      List<List<TypedWord>> paths) {
    int from = tokens.stream().mapToInt(Token::from).filter(at -> at >= position).min().orElse(end);
    if (from == end) {
      paths.add(path);
      requireFewPaths(paths.size());
      return;
    }
    Map<Integer, List<Token>> byTarget = new LinkedHashMap<>();
    tokens.stream()
        .filter(token -> token.from() == from)
        .forEach(token -> byTarget.computeIfAbsent(token.to(), to -> new ArrayList<>()).add(token));
    byTarget.forEach(
        (to, stacked) ->
            walk(tokens, to, end, append(path, word(stacked, from - position + 1)), paths));
  }

  private static void requireFewPaths(int paths) {
    if (paths > MAX_PATHS) {
      throw new IllegalArgumentException("[query] can be read in more than " + MAX_PATHS + " ways");
    }
  }

  private TypedWord word(List<Token> stacked, int gap) {
    String surface = text.substring(stacked.getFirst().start(), stacked.getFirst().end());
    List<String> typed = new ArrayList<>();
    List<String> synonyms = new ArrayList<>();
    for (Token token : stacked) {
      // Some synonym rules put the typed word back as a synonym of itself.
      (!token.isSynonym() || token.term().equalsIgnoreCase(surface) ? typed : synonyms)
          .add(token.term());
    }
    return new TypedWord(
        surface,
        stacked.getFirst().start(),
        typed.stream().distinct().toList(),
        synonyms,
        gap,
        false);
  }

  private static <T> List<T> append(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
