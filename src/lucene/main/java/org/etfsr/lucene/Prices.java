package org.etfsr.lucene;

import java.util.HashMap;
import java.util.Map;
import org.etfsr.Internal;
import org.etfsr.reading.CandidatePricer;
import org.etfsr.walk.SearchInput;

/**
 * The costs of the errors between one input and its words. Matching a model's rules to an input
 * takes longer than a walk, so requests share the costs. Not thread-safe.
 */
@Internal
public final class Prices {
  /** Each addition copies the known costs, so they stop growing here. */
  private static final int MOST_KEPT = 256;

  /** A map's node and a boxed cost take as much as this many characters. */
  private static final int COST_LENGTH = 16;

  private record Key(String text, boolean prefix, long model)
      implements Memo.Key<Map<String, Float>> {
    @Override
    public int length() {
      return text.length();
    }
  }

  private final CandidatePricer pricing;
  private final Memo memo;
  private final Key key;
  private Map<String, Float> known;

  /** Whether other requests may be reading {@link #known}. */
  private boolean shared = true;

  /** The model is the {@linkplain Memo#idOf number} of the needle's. */
  Prices(SearchInput needle, long model, Memo memo) {
    pricing = new CandidatePricer(needle);
    this.memo = memo;
    key = new Key(needle.text(), needle.options().prefix(), model);
    Map<String, Float> kept = memo.get(key);
    known = kept == null ? Map.of() : kept;
  }

  /** As {@link CandidatePricer#errorCost(String, int)}. */
  public float errorCost(String word, int edits) {
    if (!pricing.aligns(word, edits)) {
      return pricing.errorCost(word, edits);
    }
    Float cost = known.get(word);
    if (cost == null) {
      cost = pricing.errorCost(word, edits);
      if (known.size() < MOST_KEPT) {
        known = shared ? new HashMap<>(known) : known;
        shared = false;
        known.put(word, cost);
      }
    }
    return cost;
  }

  /** Offers the new costs to later requests. */
  void keep() {
    if (!shared) {
      long bytes = 0;
      for (String word : known.keySet()) {
        bytes += Memo.wordBytes(word.length() + COST_LENGTH);
      }
      memo.put(key, known, bytes);
      shared = true;
    }
  }
}
