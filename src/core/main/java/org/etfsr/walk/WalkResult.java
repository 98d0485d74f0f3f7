package org.etfsr.walk;

import java.util.List;

/**
 * The words that a search found.
 *
 * @param matches closest first, then (in prefix mode) shortest first, then in code point order
 * @param complete false if the steps ran out, or if a cyclic language had endless completions. Some
 *     matches may then be missing, and the others may be closer than reported
 * @param steps the number of arcs that the walk tried
 */
public record WalkResult(List<Match> matches, boolean complete, long steps) {}
