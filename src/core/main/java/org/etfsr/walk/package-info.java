/**
 * Finds the words of an automaton or a term dictionary that are within a few edits of an input. The
 * algorithm is error-tolerant recognition (Oflazer, 1996): a depth-first walk that backs up as soon
 * as its path is too far from every prefix of the input. Start at {@link
 * org.etfsr.walk.Recognizer}, and read {@code MachineWalk} for the algorithm.
 *
 * <p>It may use {@code io}, {@code automaton} and {@code edit}.
 */
@NullMarked
package org.etfsr.walk;

import org.jspecify.annotations.NullMarked;
