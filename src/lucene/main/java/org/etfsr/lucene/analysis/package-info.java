/**
 * Provides the token filters that correct and lemmatise text while it is indexed. Lucene finds
 * their factories by the names {@code etfsr_correct} and {@code etfsr_lemma}.
 *
 * <p>It may use {@code lucene} and the core.
 */
@NullMarked
package org.etfsr.lucene.analysis;

import org.jspecify.annotations.NullMarked;
