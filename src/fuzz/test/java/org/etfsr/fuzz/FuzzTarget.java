package org.etfsr.fuzz;

import java.io.IOException;
import java.util.Locale;

/** Jazzer's entry points, which {@code bin/fuzz} names. */
public final class FuzzTarget {
  private static Reader reader;

  private FuzzTarget() {}

  public static void fuzzerInitialize(String[] arguments) {
    reader = Reader.valueOf(arguments[0].toUpperCase(Locale.ROOT));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    reader.check(input);
  }
}
