package org.etfsr.correct;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.stream.Stream;

/** What each {@link Feature} costs, in nats. A negative weight is a credit. Immutable. */
public final class Weights implements Feature.Prices {
  /** The table in {@code data/weights.properties}. */
  public static final Weights BUILT_IN = read();

  private final double[] byFeature;

  /** Takes the weights in the order of the features. */
  public Weights(double[] byFeature) {
    this.byFeature = byFeature.clone();
  }

  @Override
  public double of(Feature feature, double amount) {
    return amount * byFeature[feature.ordinal()];
  }

  private static Weights read() {
    Properties table = new Properties();
    try (InputStream in = Weights.class.getResourceAsStream("/org/etfsr/data/weights.properties")) {
      table.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Weights(
        Stream.of(Feature.values())
            .mapToDouble(it -> Double.parseDouble(table.getProperty(it.key())))
            .toArray());
  }
}
