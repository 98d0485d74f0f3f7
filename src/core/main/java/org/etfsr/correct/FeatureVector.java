package org.etfsr.correct;

import org.jspecify.annotations.Nullable;

/** The amounts of some {@link Feature}s, as an immutable list that ends in {@link #NONE}. */
public record FeatureVector(Feature feature, float amount, @Nullable FeatureVector rest) {
  public static final FeatureVector NONE = new FeatureVector(Feature.RARITY, 0, null);

  static FeatureVector of(Feature feature) {
    return NONE.with(feature, 1);
  }

  FeatureVector with(Feature added, double itsAmount) {
    return itsAmount == 0 ? this : new FeatureVector(added, (float) itsAmount, this);
  }

  FeatureVector with(Feature added, boolean present) {
    return with(added, present ? 1 : 0);
  }

  double cost(Feature.Prices prices) {
    return rest == null ? 0 : prices.of(feature, amount) + rest.cost(prices);
  }
}
