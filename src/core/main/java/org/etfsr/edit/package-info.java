/**
 * Says how many edits a word may have ({@link org.etfsr.edit.Fuzziness}) and what each error costs
 * ({@link org.etfsr.edit.ErrorModel}), and learns those costs from misspellings.
 *
 * <p>It may use {@code language} and {@code io}, and knows nothing of automata.
 */
@NullMarked
package org.etfsr.edit;

import org.jspecify.annotations.NullMarked;
