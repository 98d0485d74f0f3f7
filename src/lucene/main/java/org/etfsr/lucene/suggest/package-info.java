/**
 * Makes spelling suggestions from the words of a stock Lucene index: {@link
 * org.etfsr.lucene.suggest.TermSuggester} for each word, {@link
 * org.etfsr.lucene.suggest.PhraseSuggester} for a whole text, and {@link
 * org.etfsr.lucene.suggest.CompletionSuggester} for the word being typed.
 *
 * <p>A shard only collects candidates and their counts. They are ranked after the shards' {@link
 * org.etfsr.lucene.suggest.Figures} have been merged, so the answer does not depend on which shard
 * holds a document.
 *
 * <p>It may use {@code lucene} and the core.
 */
@NullMarked
package org.etfsr.lucene.suggest;

import org.jspecify.annotations.NullMarked;
