package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.etfsr.cli.documents.Document;

/**
 * Builds etfsr's and stock's requests for a {@link PageQuestion}. The typed text is only ever put
 * into JSON strings, so it cannot change a request's structure.
 *
 * @param anyWord whether one word is enough for a hit
 */
record PageRequests(DemoCorpus corpus, PageQuestion question, boolean anyWord) {
  static final String AS_TYPED = "as_typed";
  static final String COMPLETIONS = "completions";
  static final String WHOLE_TEXT = "whole_text";
  static final String EARLIER_WORDS = "earlier_words";

  private static final int HITS = 6;
  private static final int OFFERED_WORDS = 5;
  private static final int EXCERPT_LENGTH = 240;
  private static final int HIGHLIGHTED_LENGTH = 100_000;

  /** Builds etfsr's search, without suggesters. */
  ObjectNode etfsr() {
    if (question.verbatim()) {
      return search(match("never"));
    }
    if (anyWord) {
      // With typos: fallback, a hit for one right word would turn off typos in all the others.
      return search(match("always"));
    }
    ObjectNode fallback = match("fallback");
    addFilter(fallback.withObjectProperty("etfsr_match"));
    // A hit lists this clause in matched_queries if it matches without any typo.
    ObjectNode asTyped = match("never");
    asTyped.withObjectProperty("etfsr_match").put("_name", AS_TYPED).put("boost", 0);
    ObjectNode query = object();
    query.putObject("bool").<ObjectNode>set("must", fallback).set("should", asTyped);
    return search(query);
  }

  /** Builds the one request that returns etfsr's hits, completions and correction. */
  ObjectNode etfsrWithSuggesters() {
    ObjectNode request = etfsr();
    ObjectNode suggest = request.putObject("suggest");
    suggest.set(COMPLETIONS, suggester("etfsr_completion", question.text(), OFFERED_WORDS));
    suggest.set(WHOLE_TEXT, suggester("etfsr_phrase", question.text(), 1));
    // The phrase suggester would take an unfinished word for a typo.
    if (!question.isFinished() && !question.earlierWords().isBlank()) {
      suggest.set(EARLIER_WORDS, suggester("etfsr_phrase", question.earlierWords(), 1));
    }
    return request;
  }

  /**
   * Names stock's query. Its prefix query allows no typo in the last word, so a finished text gets
   * {@code match} instead.
   */
  String stockQueryName() {
    return question.isFinished() ? "match" : "match_bool_prefix";
  }

  ObjectNode stock() {
    ObjectNode query = object();
    ObjectNode match = query.putObject(stockQueryName()).putObject(Document.TEXT);
    match.put("query", question.text()).put("operator", operator());
    if (!question.verbatim()) {
      match.put("fuzziness", "AUTO");
    }
    return search(query);
  }

  private ObjectNode match(String typos) {
    ObjectNode query = object();
    ObjectNode match = query.putObject("etfsr_match").put("query", question.text());
    match.putArray("fields").add(Document.TEXT);
    match.put("operator", operator()).put("prefix", true).put("typos", typos);
    if (corpus.model() != null) {
      match.put("model", corpus.model()).put("morphology", corpus.morphology());
    }
    return query;
  }

  private String operator() {
    return anyWord ? "or" : "and";
  }

  private ObjectNode suggester(String kind, String text, int size) {
    ObjectNode suggester = object().put("text", text);
    ObjectNode options = suggester.putObject(kind).put("field", Document.TEXT).put("size", size);
    if (corpus.model() != null) {
      options.put("model", corpus.model());
    }
    addFilter(options);
    return suggester;
  }

  private void addFilter(ObjectNode options) {
    if (!question.value().isEmpty()) {
      options.set("filter", chosenValue());
    }
  }

  private ObjectNode chosenValue() {
    ObjectNode query = object();
    query.putObject("term").put(DemoIndex.FACET, question.value());
    return query;
  }

  /**
   * Builds the rest of the request around a query, so that it is the same for etfsr and for stock.
   */
  private ObjectNode search(ObjectNode query) {
    ObjectNode request = object().set("query", query);
    request.put("size", HITS).put("track_total_hits", true);
    request.putArray("_source").add(DemoIndex.FACET).add(DemoIndex.NUMBER);
    if (corpus.index().refinements().facet() != null) {
      ObjectNode terms = request.putObject("aggs").putObject(DemoIndex.FACET).putObject("terms");
      terms.put("field", DemoIndex.FACET).put("size", Refinements.MAX_VALUES);
    }
    if (!question.value().isEmpty()) {
      // A post_filter leaves the facet's counts alone, so that the other values can still be
      // chosen.
      request.set("post_filter", chosenValue());
    }
    if (!question.order().isEmpty()) {
      request.putArray("sort").add(object().put(DemoIndex.NUMBER, question.order())).add("_score");
    }
    request
        .putObject("highlight")
        .put("encoder", "html")
        .put(
            corpus.index().host.isOpenSearch() ? "max_analyzer_offset" : "max_analyzed_offset",
            HIGHLIGHTED_LENGTH)
        .putObject("fields")
        .putObject(Document.TEXT)
        .put("number_of_fragments", 1)
        .put("fragment_size", EXCERPT_LENGTH)
        .put("no_match_size", EXCERPT_LENGTH);
    return request;
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
