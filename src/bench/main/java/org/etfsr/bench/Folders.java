package org.etfsr.bench;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the benchmarks read and write. The launcher sets both as system properties. */
final class Folders {
  private Folders() {}

  /** Holds word lists and indices from run to run, and the reports. */
  static Path work() {
    return Path.of(System.getProperty("etfsr.bench.work", "target/bench"));
  }

  /** A file under the folder given by {@code --data}. */
  static Path data(String name) {
    return Path.of(System.getProperty("etfsr.bench.data", "")).resolve(name);
  }

  static boolean hasData(String name) {
    return System.getProperty("etfsr.bench.data") != null && Files.exists(data(name));
  }
}
