package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.Internal;
import org.etfsr.correct.Candidate;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.index.AnalyzerTokens;
import org.etfsr.lucene.index.AnalyzerTokens.Token;
import org.etfsr.lucene.index.TermVocabulary;

/**
 * Completes and corrects the word being typed, from the documents that hold the words before it.
 * After a space it offers next words. There is always one entry, for the end of the text.
 *
 * {@snippet :
 * CompletionSuggester suggester = CompletionSuggester.builder().build("body", analyzer);
 * SuggestEntry word = suggester.suggest(searcher, "brass telsec").getFirst();
 * }
 */
public final class CompletionSuggester extends IndexSuggester {
  /** The most words in a text. */
  static final int MAX_WORDS = 1024;

  // Each word that a shard reports costs a look at its postings, at every keystroke.
  private static final int LEAST_DEFAULT_SHARD_SIZE = 30;
  private static final long SHARD_SIZE_FACTOR = 6;

  private static final Pattern AFTER_SPACE = Pattern.compile("[\\s\\p{Z}]\\z");

  private final boolean nextWord;

  private CompletionSuggester(Builder builder, Map<String, Float> fields, Analyzer analyzer) {
    super(builder, fields, analyzer);
    nextWord = builder.nextWord;
  }

  public static Builder builder() {
    return new Builder();
  }

  @Internal
  @Override
  public Figures empty(String text) throws IOException {
    return figures(typed(text).getLast(), 0, List.of(), List.of());
  }

  @Override
  public Figures collect(IndexSearcher searcher, String text) throws IOException {
    List<Token> tokens = typed(text);
    Token word = tokens.getLast();
    List<Token> earlier =
        tokens.subList(Math.max(0, tokens.size() - 1 - EarlierWords.MAX_WORDS), tokens.size() - 1);
    if (word.term().isEmpty()
        && !(nextWord && !earlier.isEmpty() && AFTER_SPACE.matcher(text).find())) {
      return figures(word, 0, List.of(), List.of());
    }
    TermVocabulary live = open(searcher);
    if (live.documents() == 0) {
      return figures(word, 0, List.of(), List.of());
    }
    CompletionShortlists completions =
        new CompletionShortlists(live, word.term(), policy, size, shardSize);
    List<ContextCompletions> contexts = new ArrayList<>();
    for (EarlierWords it : EarlierWords.read(text, earlier, policy, live)) {
      contexts.add(completions.after(it, word.from() - earlier.getLast().from()));
    }
    return figures(word, live.words(), completions.ofFields(), contexts);
  }

  /** The last token is the unfinished word, which is empty after a space or a mark. */
  private List<Token> typed(String text) {
    List<Token> tokens = new ArrayList<>(AnalyzerTokens.unstacked(tokens(text, MAX_WORDS)));
    if (tokens.isEmpty() || tokens.getLast().end() < text.length()) {
      // A letter after a space shows where the next word will stand, past any stop words.
      Token dropped = AnalyzerTokens.droppedEnd(analyzer, field, text, tokens);
      Token next =
          Objects.requireNonNull(AnalyzerTokens.droppedEnd(analyzer, field, text + " a", tokens));
      tokens.add(
          dropped != null
              ? dropped
              : new Token("", next.from(), next.to(), text.length(), text.length(), ""));
    }
    return tokens;
  }

  private Figures figures(
      Token word, long words, List<Candidate> candidates, List<ContextCompletions> contexts) {
    return new CompletionFigures(
        size,
        policy.frequencyWeight(),
        words,
        TermFigures.Word.of(word, 0, candidates.stream().filter(it -> isWord(it.word())).toList()),
        contexts);
  }

  /** Collects a completion suggester's options. */
  public static final class Builder extends IndexSuggester.Builder<Builder> {

    private boolean nextWord = true;

    private Builder() {}

    /** Whether a text that ends in a space gets the likely next words; true by default. */
    public Builder nextWord(boolean nextWord) {
      this.nextWord = nextWord;
      return this;
    }

    @Override
    Builder self() {
      return this;
    }

    @Override
    int defaultShardSize(int size) {
      return Math.clamp(SHARD_SIZE_FACTOR * size, LEAST_DEFAULT_SHARD_SIZE, Integer.MAX_VALUE);
    }

    /**
     * The edits in the unfinished word and in those before it; {@link Fuzziness#AUTO} by default.
     * The unfinished word never gets more than one for every three letters.
     */
    public Builder fuzziness(Fuzziness fuzziness) {
      policy = policy.with(it -> it.withFuzziness(fuzziness));
      return this;
    }

    /** Sets a fixed {@link #fuzziness}. */
    @Override
    public Builder maxEdits(int maxEdits) {
      return super.maxEdits(maxEdits).fuzziness(Fuzziness.of(maxEdits));
    }

    @Override
    public CompletionSuggester build(String field, Analyzer analyzer) {
      return build(Map.of(field, 1f), analyzer);
    }

    @Override
    public CompletionSuggester build(Map<String, Float> fields, Analyzer analyzer) {
      return new CompletionSuggester(this, fields, analyzer);
    }
  }
}
