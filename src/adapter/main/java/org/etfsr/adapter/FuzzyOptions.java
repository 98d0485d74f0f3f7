package org.etfsr.adapter;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.etfsr.edit.Fuzziness;
import org.etfsr.host.LoadedModel;
import org.etfsr.host.NodeModels;
import org.etfsr.lucene.EtfsrFuzzyQuery;
import org.etfsr.lucene.match.EtfsrMatch;
import org.jspecify.annotations.Nullable;

/** The options that say which terms are near a word, in whichever request they appear. */
record FuzzyOptions(
    Fuzziness fuzziness,
    int prefixLength,
    int maxExpansions,
    boolean transpositions,
    @Nullable String model,
    boolean morphology) {

  static final FuzzyOptions DEFAULTS =
      new FuzzyOptions(
          Fuzziness.AUTO, 0, EtfsrFuzzyQuery.DEFAULT_MAX_EXPANSIONS, true, null, false);

  private static final String FUZZINESS = "fuzziness";
  private static final String PREFIX_LENGTH = "prefix_length";
  private static final String MAX_EXPANSIONS = "max_expansions";
  private static final String TRANSPOSITIONS = "transpositions";
  private static final String MODEL = "model";
  private static final String MORPHOLOGY = "morphology";

  FuzzyOptions {
    requireAtLeast(0, prefixLength, PREFIX_LENGTH);
    requireAtLeast(1, maxExpansions, MAX_EXPANSIONS);
    if (model != null) {
      NodeModels.requirePlainName(model);
    }
  }

  private static void requireAtLeast(int least, int value, String option) {
    if (value < least) {
      throw new IllegalArgumentException(
          "[" + option + "] must be at least " + least + ", but was [" + value + "]");
    }
  }

  /** A new table of these options, for a request that holds them by this getter and setter. */
  static <T> Map<String, RequestOption<T>> options(
      Function<T, FuzzyOptions> get, BiConsumer<T, FuzzyOptions> set) {
    Map<String, RequestOption<T>> options = new HashMap<>();
    options.put(
        FUZZINESS,
        RequestOption.ofFuzziness((to, it) -> set.accept(to, get.apply(to).withFuzziness(it))));
    options.put(
        PREFIX_LENGTH,
        RequestOption.ofInt((to, it) -> set.accept(to, get.apply(to).withPrefixLength(it))));
    options.put(
        MAX_EXPANSIONS,
        RequestOption.ofInt((to, it) -> set.accept(to, get.apply(to).withMaxExpansions(it))));
    options.put(
        TRANSPOSITIONS,
        RequestOption.ofBoolean((to, it) -> set.accept(to, get.apply(to).withTranspositions(it))));
    options.put(
        MODEL, RequestOption.ofString((to, it) -> set.accept(to, get.apply(to).withModel(it))));
    options.put(
        MORPHOLOGY,
        RequestOption.ofBoolean((to, it) -> set.accept(to, get.apply(to).withMorphology(it))));
    return options;
  }

  FuzzyOptions withFuzziness(Fuzziness value) {
    return new FuzzyOptions(value, prefixLength, maxExpansions, transpositions, model, morphology);
  }

  FuzzyOptions withPrefixLength(int value) {
    return new FuzzyOptions(fuzziness, value, maxExpansions, transpositions, model, morphology);
  }

  FuzzyOptions withMaxExpansions(int value) {
    return new FuzzyOptions(fuzziness, prefixLength, value, transpositions, model, morphology);
  }

  FuzzyOptions withTranspositions(boolean value) {
    return new FuzzyOptions(fuzziness, prefixLength, maxExpansions, value, model, morphology);
  }

  FuzzyOptions withModel(@Nullable String value) {
    return new FuzzyOptions(
        fuzziness, prefixLength, maxExpansions, transpositions, value, morphology);
  }

  FuzzyOptions withMorphology(boolean value) {
    return new FuzzyOptions(fuzziness, prefixLength, maxExpansions, transpositions, model, value);
  }

  /** Checks what depends on several options, which a request may give in any order. */
  void validate() {
    NodeModels.requireForMorphology(model, morphology);
  }

  EtfsrFuzzyQuery.Builder applyTo(EtfsrFuzzyQuery.Builder query, NodeModels models) {
    LoadedModel found = models.find(model);
    if (found != null) {
      query.errorModel(found.model.errorModel());
      if (morphology) {
        query.morphologyOf(found.requireForms());
      }
    }
    return query
        .fuzziness(fuzziness)
        .prefixLength(prefixLength)
        .maxExpansions(maxExpansions)
        .transpositions(transpositions);
  }

  EtfsrMatch applyTo(EtfsrMatch match, NodeModels models) {
    LoadedModel found = models.find(model);
    if (found != null) {
      match.model(morphology ? found.requireForms() : found.model).morphology(morphology);
    }
    return match
        .fuzziness(fuzziness)
        .prefixLength(prefixLength)
        .maxExpansions(maxExpansions)
        .transpositions(transpositions);
  }

  static FuzzyOptions readFrom(StreamInput in) throws IOException {
    return new FuzzyOptions(
        Fuzziness.parse(in.readString()),
        in.readVInt(),
        in.readVInt(),
        in.readBoolean(),
        in.readOptionalString(),
        in.readBoolean());
  }

  void writeTo(StreamOutput out) throws IOException {
    out.writeString(fuzziness.toString());
    out.writeVInt(prefixLength);
    out.writeVInt(maxExpansions);
    out.writeBoolean(transpositions);
    out.writeOptionalString(model);
    out.writeBoolean(morphology);
  }

  void addTo(Map<String, Object> json) {
    json.put(FUZZINESS, fuzziness.toString());
    json.put(PREFIX_LENGTH, prefixLength);
    json.put(MAX_EXPANSIONS, maxExpansions);
    json.put(TRANSPOSITIONS, transpositions);
    if (model != null) {
      json.put(MODEL, model);
    }
    if (morphology) {
      json.put(MORPHOLOGY, true);
    }
  }
}
