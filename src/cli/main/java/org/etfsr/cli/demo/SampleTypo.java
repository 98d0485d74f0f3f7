package org.etfsr.cli.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.etfsr.cli.documents.AnalyzedWords;
import org.etfsr.cli.documents.Document;

/** A misspelled word, and the edits within which it finds the right one. */
public record SampleTypo(String text, int edits) {
  static final Comparator<SampleTypo> BY_EDITS = Comparator.comparingInt(SampleTypo::edits);

  private static final int SAMPLED_DOCUMENTS = 100;
  private static final int MOST_EDITS = 3;
  private static final int GOOD_LENGTH = 11;

  /** Misspells words of the user's own documents by one, two and three edits. */
  public static List<SampleTypo> madeFrom(List<Document> documents) {
    Set<String> words =
        new TreeSet<>(
            Comparator.comparing((String word) -> !word.codePoints().allMatch(Character::isLetter))
                .thenComparingInt(word -> Math.abs(word.length() - GOOD_LENGTH))
                .thenComparing(Comparator.naturalOrder()));
    try (Analyzer analyzer = new StandardAnalyzer()) {
      for (Document document : documents.stream().limit(SAMPLED_DOCUMENTS).toList()) {
        words.addAll(AnalyzedWords.of(document.text(), analyzer));
      }
    }
    List<SampleTypo> typos = new ArrayList<>();
    for (String word : words.stream().limit(MOST_EDITS).toList()) {
      typos.add(misspell(word, typos.size() + 1));
    }
    return typos;
  }

  /** Doubles letters at even distances, which makes exactly that many edits in any script. */
  private static SampleTypo misspell(String word, int edits) {
    StringBuilder text = new StringBuilder(word);
    int length = word.codePointCount(0, word.length());
    for (int edit = edits; edit > 0; edit--) {
      int offset = word.offsetByCodePoints(0, edit * length / (edits + 1));
      text.insert(offset, Character.toString(word.codePointAt(offset)));
    }
    return new SampleTypo(text.toString(), edits);
  }
}
