package org.etfsr.lucene;

/**
 * An indexed term that a query matches.
 *
 * @param edits its distance from the query's value
 * @param docFreq the documents that hold it, deleted ones included
 */
public record TermMatch(String term, int edits, int docFreq) {}
