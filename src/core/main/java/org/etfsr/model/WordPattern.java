package org.etfsr.model;

import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.etfsr.walk.Recognizer;

/** The words that a regular expression accepts. */
record WordPattern(String expression, Recognizer recognizer, long ramBytesUsed) {
  static final int MAX_PER_MODEL = 100;

  /** The most symbols, once each counted repetition is written out. */
  private static final int MAX_SIZE = 20_000;

  /** What an optional part adds: a run of them takes Lucene cubic time to join. */
  private static final int OPTIONAL_SIZE = 20;

  private static final int DETERMINIZE_WORK_LIMIT = 10 * Operations.DEFAULT_DETERMINIZE_WORK_LIMIT;

  /** Refuses the expressions that would exhaust time or memory. */
  static WordPattern of(String expression) {
    Automaton automaton = compile(expression);
    return new WordPattern(expression, Recognizer.of(automaton), automaton.ramBytesUsed());
  }

  private static Automaton compile(String expression) {
    try {
      RegExp parsed = new RegExp(expression);
      if (size(parsed) <= MAX_SIZE) {
        return Operations.determinize(parsed.toAutomaton(), DETERMINIZE_WORK_LIMIT);
      }
    } catch (TooComplexToDeterminizeException e) {
      throw new IllegalArgumentException("is too complex: its automaton needs too many states", e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("is not valid: " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      // Lucene's parser recurses, and has no limit of its own.
      throw new IllegalArgumentException("is nested too deeply", e);
    }
    throw new IllegalArgumentException(
        "has over "
            + MAX_SIZE
            + " symbols once its repetitions are written out; an optional part counts as "
            + OPTIONAL_SIZE);
  }

  /** A double, because nested repetitions multiply past any whole-number type. */
  private static double size(RegExp node) {
    double operands =
        (node.exp1 == null ? 0 : size(node.exp1)) + (node.exp2 == null ? 0 : size(node.exp2));
    double optional = mayBeEmpty(node) ? OPTIONAL_SIZE : 0;
    return optional
        + switch (node.kind) {
          case REGEXP_REPEAT_MIN -> operands * (node.min + 1.0);
          case REGEXP_REPEAT_MINMAX -> operands * Math.max(1, node.max);
          case REGEXP_STRING -> node.s.length();
          default -> Math.max(1, operands);
        };
  }

  /** Whether this operator lets the empty string match, whatever its operands. */
  private static boolean mayBeEmpty(RegExp node) {
    return switch (node.kind) {
      case REGEXP_OPTIONAL, REGEXP_REPEAT, REGEXP_ANYSTRING -> true;
      case REGEXP_REPEAT_MIN, REGEXP_REPEAT_MINMAX -> node.min == 0;
      case REGEXP_STRING -> node.s.isEmpty();
      default -> false;
    };
  }
}
