package org.etfsr.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules that apply to a typed word, through a trie of their contexts and typed sides. Of
 * two rules that make the same change, the one with the longer context wins, and then the cheaper.
 * The rules are sorted so that the winner has the lower number.
 */
final class RuleIndex {
  /** Receives a rule that applies, and the position at which its typed side starts. */
  interface Visitor {
    void visit(int rule, int position);
  }

  private static final int EDGE = Rule.EDGE.charAt(0);

  private static final class Node {
    int[] symbols = {};
    Node[] children = {};
    @Nullable Map<String, Node> classes;
    int[] rules = {};
    int ruleCount;
  }

  final Rule[] rules;

  // The next arrays are indexed by the rule's number.
  final int[] typedLengths;
  final int[][] meant;
  final float[] costs;

  /** Two rules have the same value here if they differ only in context, cost and name. */
  final int[] changes;

  /**
   * The rules that spend an edit on one extra, missing or wrong symbol are kept in a table, with a
   * row of {@link #rowLength} cells for each input position. This holds such a rule's cell, and -1
   * for any other rule.
   */
  final int[] cells;

  final int rowLength;
  final boolean anyFree;

  /** Lists the symbols that are a rule's whole meant side, in ascending order. */
  private final int[] alphabet;

  private final int[] offsets;
  private final Node root = new Node();

  RuleIndex(List<Rule> list) {
    rules =
        list.stream()
            .sorted(
                Comparator.comparingInt((Rule rule) -> -rule.contextLength())
                    .thenComparing(Rule::cost))
            .toArray(Rule[]::new);
    typedLengths = Arrays.stream(rules).mapToInt(rule -> Rule.length(rule.typed())).toArray();
    meant = Arrays.stream(rules).map(it -> it.meant().codePoints().toArray()).toArray(int[][]::new);
    offsets = Arrays.stream(rules).mapToInt(rule -> rule.before().size()).toArray();
    alphabet =
        Arrays.stream(meant)
            .filter(it -> it.length == 1)
            .mapToInt(it -> it[0])
            .sorted()
            .distinct()
            .toArray();
    anyFree = list.stream().anyMatch(Rule::free);
    rowLength = 2 * alphabet.length + 1;
    costs = new float[rules.length];
    changes = new int[rules.length];
    cells = new int[rules.length];
    Map<List<?>, Integer> changeNumbers = new HashMap<>();
    for (int number = 0; number < rules.length; number++) {
      Rule rule = rules[number];
      costs[number] = rule.cost();
      changes[number] =
          changeNumbers.computeIfAbsent(
              List.of(rule.typed(), rule.meant(), rule.free()), change -> changeNumbers.size());
      cells[number] = cell(number);
      insert(number);
    }
  }

  boolean isFreeAnywhere(String typedSide, String meantSide) {
    return Arrays.stream(rules)
        .anyMatch(
            rule ->
                rule.free()
                    && rule.contextLength() == 0
                    && rule.typed().equals(typedSide)
                    && rule.meant().equals(meantSide));
  }

  int size() {
    return rules.length;
  }

  /**
   * Returns a symbol's number for {@link #wrongCell} and {@link #missingCell}, which is negative if
   * it has none.
   */
  int symbol(int codePoint) {
    return Arrays.binarySearch(alphabet, codePoint);
  }

  int codePoint(int symbol) {
    return alphabet[symbol];
  }

  int symbolCount() {
    return alphabet.length;
  }

  static int extraCell() {
    return 0;
  }

  static int wrongCell(int symbol) {
    return 1 + 2 * symbol;
  }

  static int missingCell(int symbol) {
    return 2 + 2 * symbol;
  }

  private int cell(int number) {
    if (rules[number].free() || typedLengths[number] > 1 || meant[number].length > 1) {
      return -1;
    }
    if (meant[number].length == 0) {
      return extraCell();
    }
    int symbol = symbol(meant[number][0]);
    return typedLengths[number] == 0 ? missingCell(symbol) : wrongCell(symbol);
  }

  private void insert(int number) {
    List<String> places = new ArrayList<>(rules[number].before());
    rules[number].typed().codePoints().forEach(symbol -> places.add(Character.toString(symbol)));
    places.addAll(rules[number].after());
    Node node = root;
    for (String place : places) {
      node = child(node, place);
    }
    node.rules = ArrayUtil.grow(node.rules, node.ruleCount + 1);
    node.rules[node.ruleCount++] = number;
  }

  private static Node child(Node node, String place) {
    if (Rule.length(place) > 1) {
      if (node.classes == null) {
        node.classes = new LinkedHashMap<>();
      }
      return node.classes.computeIfAbsent(place, members -> new Node());
    }
    int found = Arrays.binarySearch(node.symbols, place.codePointAt(0));
    if (found >= 0) {
      return node.children[found];
    }
    int at = -found - 1;
    int count = node.symbols.length;
    node.symbols = Arrays.copyOf(node.symbols, count + 1);
    node.children = Arrays.copyOf(node.children, count + 1);
    System.arraycopy(node.symbols, at, node.symbols, at + 1, count - at);
    System.arraycopy(node.children, at, node.children, at + 1, count - at);
    node.symbols[at] = place.codePointAt(0);
    node.children[at] = new Node();
    return node.children[at];
  }

  void match(int[] typed, Visitor visitor) {
    for (int start = -1; start <= typed.length; start++) {
      match(root, typed, start, start, visitor);
    }
  }

  private void match(Node node, int[] typed, int start, int at, Visitor visitor) {
    for (int i = 0; i < node.ruleCount; i++) {
      int rule = node.rules[i];
      int position = start + offsets[rule];
      if (position >= 0 && position + typedLengths[rule] <= typed.length) {
        visitor.visit(rule, position);
      }
    }
    if (at > typed.length) {
      return;
    }
    int symbol = at < 0 || at == typed.length ? EDGE : typed[at];
    int found = Arrays.binarySearch(node.symbols, symbol);
    if (found >= 0) {
      match(node.children[found], typed, start, at + 1, visitor);
    }
    if (node.classes != null) {
      node.classes.forEach(
          (members, child) -> {
            if (members.indexOf(symbol) >= 0) {
              match(child, typed, start, at + 1, visitor);
            }
          });
    }
  }
}
