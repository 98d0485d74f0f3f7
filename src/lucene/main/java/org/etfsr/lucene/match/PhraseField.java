package org.etfsr.lucene.match;

import java.util.function.BiFunction;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * How a field is searched for a phrase.
 *
 * @param withoutPositions if the field has none, the host's query for a text of several words
 */
record PhraseField(
    Analyzer analyzer, @Nullable BiFunction<String, MatchType, Query> withoutPositions) {}
