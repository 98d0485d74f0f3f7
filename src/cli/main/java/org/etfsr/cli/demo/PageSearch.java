package org.etfsr.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.etfsr.node.JsonClient.Reply;
import org.jspecify.annotations.Nullable;

/** Runs the searches that one keystroke on the page needs. */
public final class PageSearch {
  private static final int WARM_UP_STRIDE = 2;
  private static final String REPORT = "etfsr:";

  private final DemoCorpus corpus;

  /**
   * All that the page shows for a question, but the times.
   *
   * @param meant the text that was searched for, or null if that is the typed one
   * @param nextWords whether the completions follow the last word instead of finishing it
   */
  record Answer(
      PageResults etfsr,
      PageResults stock,
      String etfsrQuery,
      String stockQuery,
      @Nullable String meant,
      List<Completion> completions,
      boolean nextWords,
      String path,
      JsonNode request) {}

  /** A word, and the whole text with that word at its end. */
  record Completion(String word, String text) {}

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
      Timing.of(new PageRequests(corpus, new PageQuestion(example, "", "", false)));
    }
  }

  Answer answer(PageQuestion question) throws IOException {
    PageRequests requests = new PageRequests(corpus, question);
    ObjectNode request = requests.etfsrWithCompletions();
    Reply reply = corpus.index().search(request);
    if (reply.status() >= 500) {
      throw new IOException(reply.reason());
    }
    JsonNode lastWord = reply.body().path("suggest").path(PageRequests.COMPLETIONS).path(0);
    boolean nextWords = lastWord.path("length").asInt() == 0;
    String text = question.text();
    String before = text.substring(0, lastWord.path("offset").asInt(text.length()));
    // A next word needs a space before it, even after a comma.
    String start = nextWords ? before.stripTrailing() + " " : before;
    // Every hit has the same report, and the request names no other query.
    String report = reply.body().at("/hits/hits/0/matched_queries/0").textValue();
    return new Answer(
        PageResults.of(reply),
        PageResults.of(corpus.index().search(requests.stock())),
        requests.etfsrQueryName(),
        requests.stockQueryName(),
        report == null ? null : report.substring(REPORT.length()).strip(),
        lastWord.path("options").findValuesAsText("text").stream()
            .map(word -> new Completion(word, start + word))
            .toList(),
        nextWords,
        corpus.index().searchPath(),
        request);
  }
}
