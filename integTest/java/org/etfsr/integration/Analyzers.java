package org.etfsr.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/** Indices that define an analyzer for each kind of token stream that the host can make. */
final class Analyzers {
  /** Elasticsearch's test distribution has no module of common analysis. */
  static final boolean COMMON = TestNode.HOST.isOpenSearch();

  private static final String FILTERS =
      """
      'stems': {'type': 'hunspell', 'locale': 'endings'},
      'pairs': {'type': 'shingle', 'output_unigrams': false}
      """;

  private static final String COMMON_FILTERS =
      """
      , 'same': {'type': 'synonym', 'synonyms': ['tv, television', 'sofa, couch']},
      'graph': {'type': 'synonym_graph', 'synonyms': ['tv, television', 'ny, new york']},
      'catenated': {'type': 'word_delimiter_graph', 'catenate_all': true, 'preserve_original': true}
      """;

  private static final String ANALYZERS =
      """
      'cased': {'tokenizer': 'standard'},
      'stopped': {'tokenizer': 'standard', 'filter': ['lowercase', 'stop']},
      'stemmed': {'tokenizer': 'standard', 'filter': ['lowercase', 'stems']},
      'shingled': {'tokenizer': 'standard', 'filter': ['lowercase', 'shingle']},
      'holed': {'tokenizer': 'standard', 'filter': ['lowercase', 'stop', 'shingle']},
      'paired': {'tokenizer': 'standard', 'filter': ['lowercase', 'pairs']}
      """;

  private static final String COMMON_ANALYZERS =
      """
      , 'synonyms': {'tokenizer': 'standard', 'filter': ['lowercase', 'same']},
      'graphed': {'tokenizer': 'standard', 'filter': ['lowercase', 'graph']},
      'delimited': {'tokenizer': 'whitespace', 'filter': ['word_delimiter_graph', 'lowercase']},
      'delimited_stems': {
        'tokenizer': 'whitespace', 'filter': ['word_delimiter_graph', 'lowercase', 'porter_stem']}
      """;

  private Analyzers() {}

  static TestIndex index(TestNode node, int shards, String properties) throws IOException {
    return index(node, shards, "", properties);
  }

  /** With more analyzers, which start with a comma. */
  static TestIndex index(TestNode node, int shards, String analyzers, String properties)
      throws IOException {
    node.writeConfig(
        "hunspell/endings/endings.aff",
        "SFX G Y 1\nSFX G 0 ning .\nSFX S Y 1\nSFX S 0 s .\n".getBytes(UTF_8));
    node.writeConfig(
        "hunspell/endings/endings.dic", "3\nrun/G\nshoe/S\nlantern/S\n".getBytes(UTF_8));
    return node.createIndex(
        """
        {'settings': {'number_of_shards': %d, 'number_of_replicas': 0,
           'analysis': {'filter': {%s}, 'analyzer': {%s}}},
         'mappings': {'properties': {%s}}}
        """
            .formatted(
                shards,
                FILTERS + (COMMON ? COMMON_FILTERS : ""),
                ANALYZERS + (COMMON ? COMMON_ANALYZERS : "") + analyzers,
                properties));
  }

  /** One shard whose text field {@code f} has this analyzer and these values. */
  static TestIndex of(TestNode node, String analyzer, String... values) throws IOException {
    TestIndex index = index(node, 1, "'f': {'type': 'text', 'analyzer': '" + analyzer + "'}");
    index.addValues(List.of(values));
    return index;
  }
}
