package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.etfsr.cli.documents.Document;

/**
 * Builds etfsr's and stock's requests for a {@link PageQuestion}. The typed text is only ever put
 * into JSON strings, so it cannot change a request's structure.
 */
record PageRequests(DemoCorpus corpus, PageQuestion question) {
  static final String COMPLETIONS = "completions";

  private static final int HITS = 6;
  private static final int OFFERED_WORDS = 5;
  private static final int EXCERPT_LENGTH = 240;
  private static final int HIGHLIGHTED_LENGTH = 100_000;

  /** Builds etfsr's search, without completions. */
  ObjectNode etfsr() {
    if (question.verbatim() && !corpus.morphology()) {
      return stock();
    }
    ObjectNode query = object();
    ObjectNode options = query.putObject(etfsrQueryName());
    // Stock's queries know no other forms, so a morphology needs etfsr_match.
    if (corpus.morphology()) {
      options.put("query", question.text()).putArray("fields").add(Document.TEXT);
      options.put("operator", "and").put("prefix", true).put("morphology", true);
      options.put("typos", question.verbatim() ? "never" : "likely");
    } else {
      options.set("query", stockQuery(false));
    }
    addModel(options.put("report", !question.verbatim()));
    return search(query);
  }

  String etfsrQueryName() {
    return corpus.morphology() ? "etfsr_match" : "etfsr";
  }

  /** Builds the one request that returns all of etfsr's side. */
  ObjectNode etfsrWithCompletions() {
    ObjectNode request = etfsr();
    ObjectNode suggester = request.putObject("suggest").putObject(COMPLETIONS);
    ObjectNode options = suggester.put("text", question.text()).putObject("etfsr_completion");
    addModel(options.put("field", Document.TEXT).put("size", OFFERED_WORDS));
    if (!question.value().isEmpty()) {
      options.set("filter", chosenValue());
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
    return search(stockQuery(!question.verbatim()));
  }

  private ObjectNode stockQuery(boolean fuzzy) {
    ObjectNode query = object();
    ObjectNode match = query.putObject(stockQueryName()).putObject(Document.TEXT);
    match.put("query", question.text()).put("operator", "and");
    if (fuzzy) {
      match.put("fuzziness", "AUTO");
    }
    return query;
  }

  private void addModel(ObjectNode options) {
    if (corpus.model() != null) {
      options.put("model", corpus.model());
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
      // A post_filter leaves the decision and the facet's counts alone, so that each value gives
      // the hits that its count promised.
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
