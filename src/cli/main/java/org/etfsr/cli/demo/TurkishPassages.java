package org.etfsr.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etfsr.cli.documents.Document;
import org.etfsr.cli.documents.DocumentReader;
import org.etfsr.io.LineReader;

/** The demo's Turkish text: short model-written passages, rich in inflected forms. */
public final class TurkishPassages {
  private static final String FILE = "/org/etfsr/data/demo/tr.txt";
  private static final List<String> EXAMPLES =
      List.of("kopruler", "kitaplarimzdan", "gunes isigi", "istnabul bogazi", "evlerimzde");

  private TurkishPassages() {}

  /** Creates the index and fills it with the passages. */
  public static DemoCorpus load(DemoIndex index) throws IOException {
    List<Document> passages = new ArrayList<>();
    InputStream bytes = Objects.requireNonNull(TurkishPassages.class.getResourceAsStream(FILE));
    try (LineReader lines = new LineReader(bytes, FILE, UTF_8)) {
      DocumentReader.read(lines, List.of(), passages::add);
    }
    index.load(passages, done -> {});
    return new DemoCorpus(
        "Türkçe", passages.size() + " model-written passages", index, "tr", true, EXAMPLES);
  }
}
