package org.etfsr.adapter;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.elasticsearch.common.settings.Settings;
import org.junit.jupiter.api.Test;

class ModelFilterTest {
  private static List<ModelFilter> used(boolean keepOriginal, String key, String value) {
    Map<String, String> index =
        Map.of(
            "index.analysis.filter.fix.type",
            "etfsr_lemma",
            "index.analysis.filter.fix.model",
            "en",
            "index.analysis.filter.fix.keep_original",
            Boolean.toString(keepOriginal),
            "index.analysis." + key,
            value);
    return ModelFilter.usedIn(Settings.builder().loadFromMap(index).build(), new NodeServices());
  }

  @Test
  void synonymsMayFollowOnlyIfTheWordsStay() {
    assertDoesNotThrow(used(true, "analyzer.a.filter", "fix").getFirst()::getSynonymFilter);
    assertThrows(
        IllegalArgumentException.class,
        used(false, "analyzer.a.filter", "fix").getFirst()::getSynonymFilter);
  }

  @Test
  void isUsedByAnAnalyzerOrByAnotherFilter() {
    assertEquals(0, used(true, "analyzer.a.filter", "[stop]").size());
    assertEquals(1, used(true, "analyzer.a.filter", "[stop, fix]").size());
    assertEquals(1, used(true, "filter.both.filters", "[stop, fix]").size());
  }
}
