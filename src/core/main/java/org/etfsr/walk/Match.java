package org.etfsr.walk;

/**
 * A word within the edit budget.
 *
 * @param edits its distance from the input; in prefix mode, that of its closest prefix
 */
public record Match(String word, int edits) {}
