package org.etfsr.adapter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.apache.lucene.search.spell.JaroWinklerDistance;
import org.apache.lucene.search.spell.LevenshteinDistance;
import org.apache.lucene.search.spell.LuceneLevenshteinDistance;
import org.apache.lucene.search.spell.NGramDistance;
import org.apache.lucene.search.spell.StringDistance;
import org.elasticsearch.xcontent.ObjectParser.ValueType;
import org.elasticsearch.xcontent.XContentParser;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.suggest.CompletionSuggester;
import org.etfsr.lucene.suggest.IndexSuggester;
import org.etfsr.lucene.suggest.PhraseSuggester;
import org.etfsr.lucene.suggest.TermSuggester;
import org.etfsr.lucene.suggest.TermSuggester.Mode;
import org.etfsr.lucene.suggest.TermSuggester.Sort;

/** The suggesters, and the options of each. */
final class SuggesterKinds {
  /** These distances take quadratic time, so they see only the start of a very long term. */
  private static final int LONGEST_COMPARED = 256;

  static final String MORPHOLOGY = "morphology";
  static final String FIELDS = "fields";

  static final SuggesterKind<TermSuggester.Builder> TERM =
      new SuggesterKind<>("etfsr_term", "term", TermSuggester::builder, termOptions());
  static final SuggesterKind<PhraseSuggester.Builder> PHRASE =
      new SuggesterKind<>("etfsr_phrase", "phrase", PhraseSuggester::builder, phraseOptions());
  static final SuggesterKind<CompletionSuggester.Builder> COMPLETION =
      new SuggesterKind<>(
          "etfsr_completion", "completion", CompletionSuggester::builder, completionOptions());

  static final List<SuggesterKind<?>> ALL = List.of(TERM, PHRASE, COMPLETION);

  /** The values of stock's {@code string_distance}. */
  private enum Distance {
    INTERNAL,
    DAMERAU_LEVENSHTEIN,
    LEVENSHTEIN,
    JARO_WINKLER,
    NGRAM
  }

  private SuggesterKinds() {}

  private static <B extends IndexSuggester.Builder<B>>
      Map<String, RequestOption<B>> sharedOptions() {
    Map<String, RequestOption<B>> options = new HashMap<>();
    // They need the mapping, so the request resolves them on the shard.
    options.put(
        FIELDS, RequestOption.ofStrings((builder, names) -> FieldNames.parseFew(FIELDS, names)));
    options.put("prefix_length", RequestOption.ofInt(IndexSuggester.Builder::prefixLength));
    return options;
  }

  private static Map<String, RequestOption<TermSuggester.Builder>> termOptions() {
    Map<String, RequestOption<TermSuggester.Builder>> options = sharedOptions();
    options.put("max_edits", RequestOption.ofInt(IndexSuggester.Builder::maxEdits));
    List<Mode> modes = List.of(Mode.MISSING, Mode.POPULAR, Mode.ALWAYS);
    List<Distance> distances = List.of(Distance.values());
    options.put(
        "suggest_mode",
        RequestOption.ofName(
            name -> OptionValues.oneOf("suggest_mode", modes, name), TermSuggester.Builder::mode));
    options.put(
        "sort",
        RequestOption.ofName(
            name -> OptionValues.oneOf("sort", List.of(Sort.values()), name),
            TermSuggester.Builder::sort));
    options.put(
        "string_distance",
        RequestOption.ofName(
            name -> OptionValues.oneOf("string_distance", distances, name),
            SuggesterKinds::distance));
    // It needs the node's model, so the request applies it on the shard.
    options.put(MORPHOLOGY, RequestOption.ofBoolean((builder, value) -> {}));
    options.put("accuracy", RequestOption.ofFloat(TermSuggester.Builder::accuracy));
    options.put("min_word_length", RequestOption.ofInt(TermSuggester.Builder::minWordLength));
    options.put("min_doc_freq", RequestOption.ofFloat(TermSuggester.Builder::minDocFreq));
    options.put("max_term_freq", RequestOption.ofFloat(TermSuggester.Builder::maxTermFreq));
    options.put(
        "max_inspections", RequestOption.ofInt((builder, value) -> checkInspections(value)));
    return Map.copyOf(options);
  }

  private static Map<String, RequestOption<PhraseSuggester.Builder>> phraseOptions() {
    Map<String, RequestOption<PhraseSuggester.Builder>> options = sharedOptions();
    options.put("max_edits", RequestOption.ofInt(IndexSuggester.Builder::maxEdits));
    options.put("max_errors", RequestOption.ofFloat(PhraseSuggester.Builder::maxErrors));
    options.put("require_hit", RequestOption.ofBoolean(PhraseSuggester.Builder::requireHit));
    options.put("confidence", RequestOption.ofFloat(PhraseSuggester.Builder::confidence));
    options.put(
        "highlight",
        new RequestOption<>(ValueType.OBJECT, XContentParser::map, SuggesterKinds::highlight));
    return Map.copyOf(options);
  }

  private static Map<String, RequestOption<CompletionSuggester.Builder>> completionOptions() {

    Map<String, RequestOption<CompletionSuggester.Builder>> options = sharedOptions();
    options.put(
        "fuzziness", RequestOption.ofNumberAsText((to, it) -> to.fuzziness(Fuzziness.parse(it))));
    options.put("transpositions", RequestOption.ofBoolean(IndexSuggester.Builder::transpositions));
    options.put("next_word", RequestOption.ofBoolean(CompletionSuggester.Builder::nextWord));
    return Map.copyOf(options);
  }

  private static void distance(TermSuggester.Builder builder, Distance choice) {
    StringDistance distance =
        switch (choice) {
          case INTERNAL -> null;
          case DAMERAU_LEVENSHTEIN -> new LuceneLevenshteinDistance();
          case LEVENSHTEIN -> new LevenshteinDistance();
          case JARO_WINKLER -> new JaroWinklerDistance();
          case NGRAM -> new NGramDistance();
        };
    if (distance != null) {
      ToDoubleBiFunction<String, String> similarity =
          (typed, word) -> distance.getDistance(start(word), start(typed));
      builder.similarity(similarity);
    }
  }

  private static String start(String word) {
    return word.substring(0, Math.min(word.length(), LONGEST_COMPARED));
  }

  /** Every near word is inspected, so the value is only checked. */
  private static void checkInspections(int value) {
    if (value < 0) {
      throw new IllegalArgumentException(
          "[max_inspections] must be at least 0, but was [" + value + "]");
    }
  }

  private static void highlight(PhraseSuggester.Builder builder, Object value) {
    Map<?, ?> tags = (Map<?, ?>) value;
    if (tags.keySet().equals(Set.of("pre_tag", "post_tag"))
        && tags.get("pre_tag") instanceof String pre
        && tags.get("post_tag") instanceof String post) {
      builder.highlight(pre, post);
    } else if (!tags.isEmpty()) {
      throw new IllegalArgumentException(
          "[highlight] must have just the strings [pre_tag] and [post_tag], but was " + tags);
    }
  }
}
