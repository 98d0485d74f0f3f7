package org.etfsr.adapter;

import java.util.Map;
import java.util.function.Supplier;
import org.etfsr.lucene.suggest.IndexSuggester;

/**
 * One suggester as requests know it.
 *
 * @param stockName the stock suggester whose shape its replies have
 * @param options its own, by name; {@link EtfsrSuggestionBuilder} has those of all kinds
 */
record SuggesterKind<B extends IndexSuggester.Builder<B>>(
    String name, String stockName, Supplier<B> builders, Map<String, RequestOption<B>> options) {
  /**
   * Whether each option of a reply has its {@code freq} and {@code edits}, and not {@code
   * collate_match}.
   */
  boolean repliesWithCounts() {
    return !stockName.equals("phrase");
  }

  /** A library builder with these values of this kind's options. */
  B builder(Map<String, Object> values) {
    B builder = builders.get();
    RequestOption.applyAll(name, options, values, builder);
    return builder;
  }
}
