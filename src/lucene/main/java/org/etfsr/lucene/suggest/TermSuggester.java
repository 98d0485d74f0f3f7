package org.etfsr.lucene.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.etfsr.Internal;
import org.etfsr.correct.Candidate;
import org.etfsr.correct.CandidatePricer;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.lucene.index.AnalyzerTokens.Token;
import org.etfsr.lucene.index.TermVocabulary;
import org.etfsr.lucene.suggest.TermFigures.Word;
import org.etfsr.morphology.Morphology;
import org.etfsr.spell.Speller;
import org.etfsr.spell.Suggestion;
import org.etfsr.spell.WordFrequencies;
import org.jspecify.annotations.Nullable;

/**
 * Corrects each word of a text on its own, by how likely the errors and how frequent the word is.
 *
 * {@snippet :
 * TermSuggester suggester = TermSuggester.builder().build("body", new StandardAnalyzer());
 * List<SuggestEntry> words = suggester.suggest(searcher, "recieve teh parcle");
 * }
 */
public final class TermSuggester extends IndexSuggester {
  /** The most words in a text. */
  static final int MAX_WORDS = 1024;

  private static final int DEFAULT_MIN_WORD_LENGTH = 4;
  private static final float DEFAULT_ACCURACY = 0.5f;

  /** What is offered for a word that some document holds. */
  public enum Mode {
    /** Nothing. */
    MISSING,
    /** The words that are 50 times as frequent for each edit. */
    MISSING_OR_RARE,
    /** The more frequent words. */
    POPULAR,
    /** Every near word. */
    ALWAYS
  }

  /** The order of a word's corrections. */
  public enum Sort {
    SCORE,
    FREQUENCY
  }

  private final TermRanking ranking;
  private final @Nullable Speller forms;
  private final int minWordLength;
  private final float accuracy;
  private final @Nullable ToDoubleBiFunction<String, String> similarity;

  private TermSuggester(Builder builder, Map<String, Float> fields, Analyzer analyzer) {
    super(builder, fields, analyzer);
    ranking =
        new TermRanking(
            size,
            builder.mode,
            builder.sort,
            builder.minDocFreq,
            builder.maxTermFreq,
            policy.frequencyWeight());
    forms =
        builder.morphologies.isEmpty()
            ? null
            : new Speller(
                    List.of(),
                    builder.morphologies,
                    WordFrequencies.EMPTY,
                    policy.walk().errorModel())
                .withFuzziness(Fuzziness.of(maxEdits));
    minWordLength = builder.minWordLength;
    // Whoever asks for more edits wants the distant words that the default would drop.
    accuracy =
        Objects.requireNonNullElse(
            builder.accuracy, maxEdits > DEFAULT_MAX_EDITS ? 0f : DEFAULT_ACCURACY);
    similarity = builder.similarity;
  }

  public static Builder builder() {
    return new Builder();
  }

  @Internal
  @Override
  public Figures empty(String text) throws IOException {
    List<Token> tokens = tokens(text, MAX_WORDS);
    return new TermFigures(
        ranking, 0, tokens.stream().map(token -> Word.of(token, 0, List.of())).toList());
  }

  @Override
  public Figures collect(IndexSearcher searcher, String text) throws IOException {
    List<Token> tokens = tokens(text, MAX_WORDS);
    TermVocabulary live = open(searcher);
    Map<String, Word> seen = new HashMap<>();
    List<Word> words = new ArrayList<>();
    for (Token token : tokens) {
      Word same = seen.get(token.term());
      words.add(
          same == null ? collect(live, token) : Word.of(token, same.count(), same.candidates()));
      seen.put(token.term(), words.getLast());
    }
    return new TermFigures(ranking, live.documents(), words);
  }

  private Word collect(TermVocabulary live, Token token) throws IOException {
    long count = ranking.mode() == Mode.MISSING ? live.count(token.term()) : 0;
    boolean onlyTypos = ranking.mode() == Mode.MISSING || ranking.mode() == Mode.MISSING_OR_RARE;
    if (count > 0
        || token.length() < minWordLength
        || (onlyTypos && forms != null && forms.isKnown(token.term()))) {
      return Word.of(token, count, List.of());
    }
    List<Candidate> candidates = new ArrayList<>();
    // All rules apply even to a word that this shard holds, since another shard may lack it.
    for (Candidate near : live.near(token.term(), maxEdits, false, true)) {
      if (near.word().equals(token.term())) {
        count = near.count();
        continue;
      }
      double likeness = likeness(token, near);
      if ((float) likeness >= accuracy && isWord(near.word())) {
        candidates.add(repriced(token, near, likeness));
      }
    }
    candidates = new ArrayList<>(ranking.shortlist(candidates, shardSize));
    if (forms != null) {
      addForms(forms.suggest(token.term(), size + 1, live.steps()), token, candidates);
    }
    return Word.of(token, count, candidates);
  }

  /** Adds the valid forms that this shard lacks. */
  private void addForms(List<Suggestion> suggestions, Token token, List<Candidate> candidates) {
    String typed = token.term();
    String exact =
        typed.substring(
            0, typed.offsetByCodePoints(0, Math.min(policy.walk().prefixLength(), token.length())));
    for (Suggestion suggestion : suggestions) {
      String word = suggestion.word().toLowerCase(policy.walk().errorModel().locale());
      Candidate form = new Candidate(word, suggestion.edits(), suggestion.score(), 0);
      if (!word.equals(typed)
          && word.startsWith(exact)
          && (float) likeness(token, form) >= accuracy
          && candidates.stream().noneMatch(it -> it.word().equals(word))) {
        candidates.add(form);
      }
    }
  }

  private double likeness(Token token, Candidate near) {
    if (similarity != null) {
      return Math.clamp(similarity.applyAsDouble(token.term(), near.word()), 0, 1);
    }
    int shorter = Math.min(token.length(), near.word().codePointCount(0, near.word().length()));
    return Math.max(0, 1 - (double) near.edits() / Math.max(1, shorter));
  }

  private Candidate repriced(Token token, Candidate near, double likeness) {
    if (similarity == null || !policy.walk().errorModel().equals(ErrorModel.PLAIN)) {
      return near;
    }
    float cost = (float) (CandidatePricer.EDIT_COST * token.length() * (1 - likeness));
    return new Candidate(near.word(), near.edits(), cost, near.count());
  }

  /** Collects a term suggester's options. */
  public static final class Builder extends IndexSuggester.Builder<Builder> {
    private Mode mode = Mode.MISSING_OR_RARE;
    private Sort sort = Sort.SCORE;
    private List<Morphology> morphologies = List.of();
    private int minWordLength = DEFAULT_MIN_WORD_LENGTH;
    private float minDocFreq;
    private float maxTermFreq = Float.POSITIVE_INFINITY;
    private @Nullable Float accuracy;
    private @Nullable ToDoubleBiFunction<String, String> similarity;

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** {@link Mode#MISSING_OR_RARE} by default. */
    public Builder mode(Mode mode) {
      this.mode = Objects.requireNonNull(mode, "mode");
      return this;
    }

    /** Also offers their forms that no document holds, and takes none of their forms for a typo. */
    public Builder morphologies(List<Morphology> morphologies) {
      this.morphologies = List.copyOf(morphologies);
      return this;
    }

    /** {@link Sort#SCORE} by default. */
    public Builder sort(Sort sort) {
      this.sort = Objects.requireNonNull(sort, "sort");
      return this;
    }

    /** Shorter words are not corrected; 4 code points by default. */
    public Builder minWordLength(int minWordLength) {
      require(minWordLength >= 1, "min_word_length", "at least 1", minWordLength);
      this.minWordLength = minWordLength;
      return this;
    }

    /** Rarer words are not offered. Below 1, it is a share of the documents. */
    public Builder minDocFreq(float minDocFreq) {
      this.minDocFreq = shareOrCount("min_doc_freq", minDocFreq);
      return this;
    }

    /** More frequent words are not corrected. Below 1, it is a share of the documents. */
    public Builder maxTermFreq(float maxTermFreq) {
      this.maxTermFreq = shareOrCount("max_term_freq", maxTermFreq);
      return this;
    }

    /** The least {@link #similarity} of a correction: 0.5, or 0 with more than two edits. */
    public Builder accuracy(float accuracy) {
      require(accuracy >= 0 && accuracy <= 1, "accuracy", "from 0 to 1", accuracy);
      this.accuracy = accuracy;
      return this;
    }

    /**
     * How alike a typed and an indexed word are, from 0 to 1; by default 1 − edits / the shorter
     * length. Without an error model, one that is given also prices the errors.
     */
    @Internal
    public Builder similarity(@Nullable ToDoubleBiFunction<String, String> similarity) {
      this.similarity = similarity;
      return this;
    }

    @Override
    public TermSuggester build(String field, Analyzer analyzer) {
      return build(Map.of(field, 1f), analyzer);
    }

    @Override
    public TermSuggester build(Map<String, Float> fields, Analyzer analyzer) {
      return new TermSuggester(this, fields, analyzer);
    }
  }
}
