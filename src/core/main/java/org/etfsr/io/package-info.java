/**
 * Reads the text files that users supply, such as word lists and pairs of misspellings, in whatever
 * encoding and layout their editor or spreadsheet saved them. Start at {@link
 * org.etfsr.io.LineReader}.
 *
 * <p>It uses no other package of etfsr.
 */
@Internal
@NullMarked
package org.etfsr.io;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
