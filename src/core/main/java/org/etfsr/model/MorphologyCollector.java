package org.etfsr.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.Morphology;

/** The morphologies of a model that is being built. */
final class MorphologyCollector {
  private final List<ModelMorphology> grammars;
  private final Map<Morphology, Map<String, String>> newWords = new LinkedHashMap<>();

  MorphologyCollector(List<ModelMorphology> inherited) {
    grammars = new ArrayList<>(inherited);
  }

  void add(ModelMorphology grammar) {
    grammars.add(grammar);
  }

  void addRoots(List<LineReader> lists, Consumer<String> warnings) throws IOException {
    for (int i = 0; i < grammars.size(); i++) {
      if (grammars.get(i).kind() == ModelMorphology.Kind.TURKISH) {
        grammars.set(i, ModelMorphology.turkish(grammars.get(i).rootLists(), lists, warnings));
        return;
      }
    }
    throw new IllegalStateException("roots need the Turkish grammar, which the model tr has");
  }

  /** The first morphology that has the lemma supplies the paradigm. */
  void inflect(String word, String lemma) {
    Morphology source =
        grammars.stream()
            .map(ModelMorphology::morphology)
            .filter(morphology -> morphology.hasLemma(lemma))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no morphology of the model has the lemma [" + lemma + "]"));
    Map<String, String> words = newWords.computeIfAbsent(source, added -> new HashMap<>());
    String earlier = words.putIfAbsent(word, lemma);
    if (earlier != null && !earlier.equals(lemma)) {
      // Such as a noun that is also a verb.
      add(ModelMorphology.of(ModelMorphology.Kind.FORMS, source.inflecting(Map.of(word, lemma))));
    }
  }

  List<ModelMorphology> build() {
    List<ModelMorphology> all = new ArrayList<>(grammars);
    newWords.forEach(
        (source, words) ->
            all.add(ModelMorphology.of(ModelMorphology.Kind.FORMS, source.inflecting(words))));
    return List.copyOf(all);
  }
}
