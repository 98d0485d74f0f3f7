package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Extracts the completions and the correction from the suggesters' part of a reply. */
final class PageSuggestions {
  private final PageQuestion question;
  private final JsonNode lastWord;
  private final JsonNode wholeText;
  private final JsonNode earlierWords;

  /** A word, and the whole text with that word at its end. */
  record Completion(String word, String text) {}

  /** What the user probably meant, and whether some document holds it. */
  record Correction(String text, boolean hasHits) {}

  PageSuggestions(PageQuestion question, JsonNode reply) {
    this.question = question;
    JsonNode suggest = reply.path("suggest");
    lastWord = suggest.path(PageRequests.COMPLETIONS).path(0);
    wholeText = suggest.path(PageRequests.WHOLE_TEXT).at("/0/options/0");
    earlierWords = suggest.path(PageRequests.EARLIER_WORDS).at("/0/options/0");
  }

  List<Completion> completions() {
    String text = question.text();
    String before = text.substring(0, lastWord.path("offset").asInt(text.length()));
    // A next word needs a space before it, even after a comma.
    String start = offersNextWords() ? before.stripTrailing() + " " : before;
    return lastWord.path("options").findValuesAsText("text").stream()
        .map(word -> new Completion(word, start + word))
        .toList();
  }

  boolean offersNextWords() {
    return lastWord.path("length").asInt() == 0;
  }

  /**
   * Returns the correction to show, or null if the typed text is the likeliest.
   *
   * @param forgiven whether the hits matched only through a typo, so that some word must be wrong
   */
  @Nullable Correction correction(boolean forgiven) {
    String typed = question.text();
    String whole = wholeText.path("text").asText(typed);
    String best = whole;
    if (isUnfinished()) {
      boolean keepsLastWord = whole.endsWith(typed.substring(question.earlierWords().length()));
      best = keepsLastWord ? whole : withEarlierWordsCorrected(typed);
    }
    boolean hasHits =
        isUnfinished() ? startsACompletion() : wholeText.path("collate_match").asBoolean();
    boolean explainsHits = hasHits && !best.equals(typed);
    if (forgiven && !explainsHits && !question.isFinished() && !completions().isEmpty()) {
      // The phrase suggester cannot correct a word that is both mistyped and unfinished, so the
      // best completion is used.
      best = withEarlierWordsCorrected(completions().getFirst().text());
      hasHits = true;
    }
    return best.strip().equalsIgnoreCase(typed.strip())
        ? null
        : new Correction(best.strip(), hasHits);
  }

  /**
   * Returns whether a completion starts with exactly the typed letters. Having 0 edits does not
   * show that, since free rules match "isigi" to "ışığını".
   */
  private boolean startsACompletion() {
    String start = lastWord.path("text").asText();
    return completions().stream()
        .anyMatch(it -> it.word().regionMatches(true, 0, start, 0, start.length()));
  }

  private String withEarlierWordsCorrected(String text) {
    return earlierWords.isMissingNode()
        ? text
        : earlierWords.path("text").asText().strip()
            + " "
            + text.substring(question.earlierWords().length());
  }

  /**
   * Returns whether the last word is just the rightly spelt start of longer words, and so needs no
   * correction.
   */
  private boolean isUnfinished() {
    List<Integer> lengths =
        lastWord
            .path("options")
            .valueStream()
            .filter(option -> option.path("edits").asInt() == 0)
            .map(option -> option.path("text").asText().length())
            .toList();
    return !offersNextWords()
        && !lengths.isEmpty()
        && !lengths.contains(lastWord.path("length").asInt());
  }
}
