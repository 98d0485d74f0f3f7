package org.etfsr.cli.documents;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Cuts text into the words that an index would hold. */
public final class AnalyzedWords {
  private AnalyzedWords() {}

  public static List<String> of(String text, Analyzer analyzer) {
    List<String> words = new ArrayList<>();
    try (TokenStream tokens = analyzer.tokenStream(Document.TEXT, text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        words.add(term.toString());
      }
      tokens.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }
}
