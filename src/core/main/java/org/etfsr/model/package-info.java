/**
 * Bundles what is known about a language, and stores it in one {@code .etfsr} file. Start at {@link
 * org.etfsr.model.Model}.
 *
 * <p>It may use every other package of the core. Like them, it may use Lucene's utilities but not
 * its searches.
 */
@NullMarked
package org.etfsr.model;

import org.jspecify.annotations.NullMarked;
