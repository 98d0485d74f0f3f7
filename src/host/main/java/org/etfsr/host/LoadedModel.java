package org.etfsr.host;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.etfsr.lucene.analysis.FilterOptions;
import org.etfsr.lucene.analysis.RecentRewrites;
import org.etfsr.model.Model;
import org.etfsr.morphology.Morphology;

/** One version of a model on a node, with what is derived from it. A reload replaces it whole. */
public final class LoadedModel {
  /** Requests to {@code _analyze} can make up any number of filters. */
  private static final int MAX_FILTERS = 8;

  final ModelSource source;
  final String checksum;
  public final Model model;

  /** Shared by all indices, so that memory does not grow with their number. */
  private final Map<FilterOptions, RecentRewrites> filters = new ConcurrentHashMap<>();

  LoadedModel(ModelSource source, String checksum, Model model) {
    this.source = source;
    this.checksum = checksum;
    this.model = model;
  }

  /** For queries, which a stemmer serves too. */
  public Model requireForms() {
    if (!model.hasForms()) {
      throw lacksMorphology("none");
    }
    return model;
  }

  /** For a suggester, which must make up forms that no document holds. */
  public List<Morphology> requireMorphologies() {
    if (requireForms().morphologies().isEmpty()) {
      throw lacksMorphology("only a stemmer, which serves queries and cannot suggest");
    }
    return model.morphologies();
  }

  private IllegalArgumentException lacksMorphology(String instead) {
    return new IllegalArgumentException(
        "[morphology] needs a model that has one, but [%s] has %s; put a dictionary in config/hunspell/, or compile a model with --hunspell or --att"
            .formatted(source.name(), instead));
  }

  RecentRewrites rewrites(FilterOptions options) {
    RecentRewrites known = filters.get(options);
    if (known != null) {
      return known;
    }
    if (filters.size() >= MAX_FILTERS) {
      filters.keySet().stream().findAny().ifPresent(filters::remove);
    }
    return filters.computeIfAbsent(options, added -> new RecentRewrites(model, added));
  }

  /** Refuses a successor that could not do this version's work. */
  void checkSuccessor(LoadedModel successor) {
    Model next = successor.model;
    if (model.hasWords() && !next.hasWords()) {
      throw new IllegalArgumentException("the new version has no words; give it a new name");
    }
    if (!model.morphologies().isEmpty() && next.morphologies().isEmpty()) {
      throw new IllegalArgumentException("the new version has no morphology; give it a new name");
    }
  }

  Map<String, Object> stats() {
    return Map.of(
        "source", source.describe(), "checksum", checksum, "size_in_bytes", model.ramBytesUsed());
  }
}
