package org.etfsr.lucene.match;

import java.util.ArrayList;
import java.util.List;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.TypedWord;
import org.etfsr.correct.TypoPolicy;
import org.etfsr.correct.Vocabulary;
import org.etfsr.edit.Fuzziness;
import org.etfsr.edit.RuleLattice;
import org.etfsr.lucene.index.AnalyzedField;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.index.TermVocabulary;
import org.etfsr.spell.Speller;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a stemmed field. Typos are measured on whole words where there are any, and the
 * corrections are then stemmed: a mistyped ending is far from its stem, and the stems of unrelated
 * words are often close.
 *
 * @param wholeWords those of the field's unstemmed twin
 */
record StemmedVocabulary(
    AnalyzedField field,
    TermVocabulary stems,
    @Nullable TermVocabulary wholeWords,
    TypoPolicy policy)
    implements Vocabulary {
  private static final int SHORTEST_STEM = 3;
  private static final int LONGEST_ENDING = 8;

  @Override
  public List<String> spellings(TypedWord word) {
    return word.typed().isEmpty() ? List.of() : List.of(word.surface());
  }

  @Override
  public @Nullable Candidate exact(String text) {
    List<String> terms = field.termsOf(text);
    return terms.isEmpty() ? null : stems.exact(terms.getFirst());
  }

  @Override
  public List<Candidate> near(String text, int edits, boolean prefix, boolean allRules) {
    List<Candidate> near = new ArrayList<>();
    AnalyzedField twin = field.unstemmed();
    // An unfinished word may also be a whole one.
    int wholeEdits = prefix ? policy.editsFor(text, false) : edits;
    boolean complete = false;
    if (twin != null && wholeWords != null) {
      complete = true;
      for (String word : prefix ? List.of(twin.normalize(text)) : List.<String>of()) {
        wholeWords
            .near(word, edits, true, false)
            .forEach(it -> addStems(it.word(), it.edits(), it.errorCost(), near));
      }
      for (String word : twin.termsOf(text)) {
        wholeWords
            .near(word, wholeEdits, false, allRules)
            .forEach(it -> addStems(it.word(), it.edits(), it.errorCost(), near));
      }
    } else if (policy.dictionary() instanceof Speller speller
        && text.length() <= RuleLattice.MAX_LENGTH) {
      // A word that is spelt right would reach unrelated stems through its neighbours.
      complete = speller.isKnown(text);
      if (!complete) {
        speller
            .within(policy.walk().withFuzziness(Fuzziness.of(wholeEdits)))
            .suggest(text, policy.walk().limit(), stems.search(field.name()).steps())
            .forEach(it -> addStems(it.word(), it.edits(), it.errorCost(), near));
      }
    }
    if (prefix || !complete) {
      near.addAll(nearStems(text, edits, prefix, allRules));
    }
    return near;
  }

  private List<Candidate> nearStems(String text, int edits, boolean prefix, boolean allRules) {
    List<Candidate> near = new ArrayList<>();
    for (String term : prefix ? field.startsOf(text) : field.termsOf(text)) {
      near.addAll(
          stems.near(term, Math.min(edits, policy.editsFor(term, prefix)), prefix, allRules));
    }
    return near;
  }

  @Override
  public List<Candidate> stemsWithin(String text) {
    List<Candidate> within = new ArrayList<>();
    String word = field.normalize(text);
    for (int end = Math.max(SHORTEST_STEM, word.length() - LONGEST_ENDING);
        end < word.length();
        end++) {
      // A stem need not be its own stem, nor a start of its word: "televis", "happi".
      Candidate stem = stems.exact(word.substring(0, end));
      stem = stem == null ? exact(word.substring(0, end)) : stem;
      if (stem != null) {
        within.add(stem);
      }
    }
    return within;
  }

  private void addStems(String word, int edits, float errorCost, List<Candidate> near) {
    for (AnalyzerTokens.Token token : field.tokensOf(word)) {
      if (stems.count(token.term()) > 0) {
        near.add(new Candidate(token.term(), edits, errorCost, stems.count(token.term())));
      }
    }
  }
}
