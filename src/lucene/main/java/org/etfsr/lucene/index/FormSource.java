package org.etfsr.lucene.index;

import java.util.List;
import org.etfsr.Internal;
import org.etfsr.model.Model;
import org.etfsr.model.Stemmer;
import org.etfsr.morphology.Morphology;
import org.jspecify.annotations.Nullable;

/** What tells the forms of a word: morphologies, or else a stemmer. */
@Internal
public record FormSource(List<Morphology> morphologies, @Nullable Stemmer stemmer) {
  public static final FormSource NONE = new FormSource(List.of(), null);

  /** The model's own. Refuses a model that has neither. */
  public static FormSource of(@Nullable Model model) {
    if (model == null || !model.hasForms()) {
      throw new IllegalArgumentException("[morphology] needs a [model] that has one");
    }
    List<Morphology> morphologies = model.morphologies();
    return new FormSource(morphologies, morphologies.isEmpty() ? model.stemmer() : null);
  }

  public boolean isEmpty() {
    return morphologies.isEmpty() && stemmer == null;
  }
}
