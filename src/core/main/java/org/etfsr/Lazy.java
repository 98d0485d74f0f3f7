package org.etfsr;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, by the first thread that needs it. */
@Internal
public final class Lazy<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  public static <T> Lazy<T> of(T value) {
    Lazy<T> ready = new Lazy<>(() -> value);
    ready.value = value;
    return ready;
  }

  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  public @Nullable T ifComputed() {
    return value;
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
