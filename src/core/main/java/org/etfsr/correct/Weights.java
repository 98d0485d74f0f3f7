package org.etfsr.correct;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.ToDoubleFunction;

/** What each {@link Feature} costs, in nats. A negative weight is a credit. Immutable. */
public final class Weights implements Feature.Prices {
  /** The table in {@code data/weights.properties}. */
  public static final Weights BUILT_IN = read();

  private final Map<Feature, Double> table = new EnumMap<>(Feature.class);

  public Weights(ToDoubleFunction<Feature> weights) {
    for (Feature it : Feature.values()) {
      table.put(it, weights.applyAsDouble(it));
    }
  }

  @Override
  public double of(Feature feature, double amount) {
    return amount * Objects.requireNonNull(table.get(feature));
  }

  private static Weights read() {
    Properties file = new Properties();
    try (InputStream in = Weights.class.getResourceAsStream("/org/etfsr/data/weights.properties")) {
      file.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Weights(it -> Double.parseDouble(file.getProperty(it.key())));
  }
}
