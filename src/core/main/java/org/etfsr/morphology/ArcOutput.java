package org.etfsr.morphology;

import org.etfsr.Internal;

/**
 * What an arc adds to an analysis.
 *
 * @param lemma added to the lemma, unless that has ended
 * @param endsLemma ends the lemma, if one has begun
 * @param noSuggest the form is valid, but this analysis gives no reason to suggest it
 * @param features gathered after all of the texts, so that those read as one string
 * @param marks a sum of {@link OutputMarks}
 */
@Internal
public record ArcOutput(
    String text, String lemma, boolean endsLemma, boolean noSuggest, String features, int marks) {
  public static final ArcOutput NONE = text("");

  public ArcOutput(String text, String lemma, boolean endsLemma, boolean noSuggest) {
    this(text, lemma, endsLemma, noSuggest, "", 0);
  }

  /** This output with the end of its text, from the first [, as its features. */
  public ArcOutput withFeaturesApart() {
    int start = text.indexOf('[');
    return start < 0
        ? this
        : new ArcOutput(
            text.substring(0, start), lemma, endsLemma, noSuggest, text.substring(start), 0);
  }

  public static ArcOutput lemma(String part) {
    return new ArcOutput(part, part, false, false);
  }

  public static ArcOutput tag(String text) {
    return new ArcOutput(text, "", true, false);
  }

  public static ArcOutput text(String text) {
    return new ArcOutput(text, "", false, false);
  }

  ArcOutput withTexts(String newText, String newLemma) {
    return new ArcOutput(newText, newLemma, endsLemma, noSuggest, features, marks);
  }

  public ArcOutput withMarks(int newMarks) {
    return new ArcOutput(text, lemma, endsLemma, noSuggest, features, newMarks);
  }
}
