package org.etfsr.lucene.match;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.index.IndexReader;
import org.etfsr.Internal;
import org.etfsr.correct.Decision;
import org.etfsr.correct.Input;
import org.etfsr.correct.TypedWord;
import org.etfsr.lucene.index.WordSplitter;
import org.etfsr.lucene.index.WrittenIndex;
import org.etfsr.lucene.index.WrittenWords;

/** Decides what texts meant, by the words of some fields. */
@Internal
public record TextDecider(WrittenIndex.Options options, SearchSyntax syntax, Prefix prefix) {
  /** What decides the result. The cache and the reader never do. */
  List<Object> identity() {
    return List.of(
        options.fields(),
        options.exactFields(),
        options.policy(),
        options.forms(),
        Optional.ofNullable(options.access().filter()),
        syntax,
        prefix);
  }

  /** Each part of the text is decided by itself, and their changes are put together. */
  public Decision decide(IndexReader reader, String text) throws IOException {
    List<SearchSyntax.Part> parts = syntax.parts(text);
    Decision all = null;
    for (int i = 0; i < parts.size(); i++) {
      Decision part =
          decide(
              reader, parts.get(i).text(), Integer.toString(i), options.access().filter() == null);
      all = all == null ? part : all.and(part);
    }
    return all == null ? Decision.AS_TYPED : all;
  }

  /**
   * Decides a text without operators.
   *
   * @param scope names it among the texts of its request
   * @param judgesAll whether the fields and the filter cover all that the query can find. If not, a
   *     document may hold the typed text unseen
   */
  public Decision decide(IndexReader reader, String part, String scope, boolean judgesAll)
      throws IOException {
    if (options.fields().isEmpty()) {
      return Decision.AS_TYPED;
    }
    WrittenWords words = new WrittenWords(reader, options, scope);
    // A space or a mark ends the last word.
    boolean open =
        !part.isEmpty() && Character.isLetterOrDigit(part.codePointBefore(part.length()));
    int unfinished =
        prefix == Prefix.ALL ? Integer.MAX_VALUE : prefix == Prefix.LAST && open ? 1 : 0;
    Decision decision =
        words.holdsAsValue(part) ? Decision.AS_TYPED : decide(words, part, unfinished);
    boolean unseen =
        !judgesAll
            || options.access().shared().isBlind()
            || words.hasShinglesOnly()
            || part.indexOf(WordSplitter.BARRIER) >= 0;
    return new Decision(
        decision.changes(), decision.sure(), decision.typedHasHit() || unseen, decision.cost());
  }

  /**
   * A last word that starts no word of the index, even with edits, may be finished. A whole word is
   * looked for further off, by its sound and its forms.
   */
  private static Decision decide(WrittenWords words, String text, int unfinished) {
    Input input = words.input(text, unfinished);
    Decision decision = Decision.of(input);
    if (unfinished != 1 || decision.sure()) {
      return decision;
    }
    TypedWord last = input.words().getLast();
    boolean unknown =
        words.count(last.name()) == 0
            && decision.changes().stream().allMatch(it -> it.end() <= last.start());
    return unknown ? Decision.of(words.input(text, 0)) : decision;
  }

  public String meant(Decision decision, String typed) {
    return syntax.apply(decision.changes(), typed);
  }
}
