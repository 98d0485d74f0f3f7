/**
 * Builds and stores the automata that are searched: compiled word lists, and the determinised forms
 * of a morphology. Start at {@link org.etfsr.automaton.Machine} and {@link
 * org.etfsr.automaton.Lexicon}. Only {@link org.etfsr.automaton.MemoryBudget} is public API.
 *
 * <p>It may use {@code io}, and knows nothing of edits.
 */
@NullMarked
package org.etfsr.automaton;

import org.jspecify.annotations.NullMarked;
