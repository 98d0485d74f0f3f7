package org.etfsr.spell;

/**
 * A possible correction.
 *
 * @param edits the edits spent on it; free rules spend none
 * @param errorCost −ln P(typed | word)
 * @param score what it is ranked by, lowest first
 */
public record Suggestion(String word, int edits, float errorCost, float score) {}
