package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.etfsr.cli.demo.PageSuggestions.Completion;
import org.etfsr.cli.demo.PageSuggestions.Correction;
import org.etfsr.node.JsonClient.Reply;
import org.jspecify.annotations.Nullable;

/** Runs the searches that one keystroke on the page needs. */
public final class PageSearch {
  private static final int WARM_UP_STRIDE = 2;

  private final DemoCorpus corpus;

  /**
   * All that the page shows for a question, but the times.
   *
   * @param nextWords whether the completions follow the last word instead of finishing it
   * @param forgiven whether etfsr's hits hold all the words only because typos were forgiven
   */
  record Answer(
      PageResults etfsr,
      PageResults stock,
      String stockQuery,
      List<Completion> completions,
      boolean nextWords,
      boolean forgiven,
      @Nullable Correction correction,
      String path,
      JsonNode request) {}

  /** Prepares to search this corpus. */
  public PageSearch(DemoCorpus corpus) {
    this.corpus = corpus;
  }

  /**
   * Runs the examples, so that no user has to wait for a model, an automaton or the JIT compiler.
   */
  public void warmUp() throws IOException, InterruptedException {
    corpus.index().awaitCompiled();
    for (String example : corpus.examples()) {
      for (int end = example.codePointCount(0, example.length()); end > 0; end -= WARM_UP_STRIDE) {
        String typed = example.substring(0, example.offsetByCodePoints(0, end));
        answer(new PageQuestion(typed, "", "", false));
      }
      Timing.of(new PageRequests(corpus, new PageQuestion(example, "", "", false), false));
    }
  }

  Answer answer(PageQuestion question) throws IOException {
    PageRequests allWords = new PageRequests(corpus, question, false);
    PageRequests anyWord = new PageRequests(corpus, question, true);
    ObjectNode request = allWords.etfsrWithSuggesters();
    Reply reply = corpus.index().search(request);
    if (reply.status() >= 500) {
      throw new IOException(reply.reason());
    }
    // The fallback to typos is decided for all hits at once, so checking the first hit is enough.
    JsonNode first = reply.body().at("/hits/hits/0");
    boolean forgiven =
        !question.verbatim() && !first.isMissingNode() && !first.has("matched_queries");
    PageSuggestions suggestions = new PageSuggestions(question, reply.body());
    return new Answer(
        orElse(reply, anyWord.etfsr()),
        orElse(corpus.index().search(allWords.stock()), anyWord.stock()),
        allWords.stockQueryName(),
        suggestions.completions(),
        suggestions.offersNextWords(),
        forgiven,
        suggestions.correction(forgiven),
        corpus.index().searchPath(),
        request);
  }

  /** Returns the hits that have all words or, if there are none, those that have any word. */
  private PageResults orElse(Reply allWords, ObjectNode anyWord) throws IOException {
    PageResults strict = PageResults.of(allWords, false);
    if (strict.total() > 0 || strict.error() != null) {
      return strict;
    }
    PageResults loose = PageResults.of(corpus.index().search(anyWord), true);
    return loose.total() > 0 || loose.error() != null ? loose : strict;
  }
}
