package org.etfsr.correct;

import java.util.Set;

/**
 * How far the typing of a search has come.
 *
 * @param crowded the unfinished words whose completions are too many to list
 */
public record TypingState(Stage stage, Set<TypedWord> crowded) {
  public static final TypingState DONE = new TypingState(Stage.DONE, Set.of());

  /** The less a search finds, the longer the shots that are worth their cost. */
  public enum Stage {
    /** Nothing more will follow. */
    DONE,
    /** More may follow. */
    UNDER_WAY,
    /** It finds nothing with the usual corrections. */
    BLANK
  }

  boolean active() {
    return stage != Stage.DONE;
  }

  boolean blank() {
    return stage == Stage.BLANK;
  }
}
