package org.etfsr.walk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.fst.FST;
import org.etfsr.Internal;
import org.etfsr.automaton.Alphabet;
import org.etfsr.automaton.Lexicon;
import org.etfsr.automaton.Machine;
import org.etfsr.automaton.RangeMachine;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words of a language that are within a few edits of an input. Immutable and thread-safe.
 *
 * {@snippet :
 * Recognizer words = Recognizer.ofWords(List.of("recognize", "recognise"));
 * words.find("recoginze", WalkOptions.DEFAULT).matches(); // recognize at 1, recognise at 2
 * }
 */
public final class Recognizer {

  private final Function<StepBudget, Machine> machines;
  private final @Nullable Lexicon lexicon;

  private Recognizer(Function<StepBudget, Machine> machines, @Nullable Lexicon lexicon) {
    this.machines = machines;
    this.lexicon = lexicon;
  }

  /** Compiles words, which may come in any order and more than once. */
  public static Recognizer ofWords(Iterable<String> words) {
    return of(Lexicon.of(words));
  }

  /**
   * Copies an automaton whose labels are code points. It may be cyclic.
   *
   * @throws org.apache.lucene.util.automaton.TooComplexToDeterminizeException if it is not
   *     deterministic and too large to be made so
   */
  public static Recognizer of(Automaton automaton) {
    Machine machine = new RangeMachine(automaton);
    return new Recognizer(steps -> machine, null);
  }

  /** Compiles the inputs of an FST over UTF-8, UTF-16 or code points. Its outputs are ignored. */
  public static Recognizer of(FST<?> fst) throws IOException {
    return of(Lexicon.of(fst));
  }

  @Internal
  public static Recognizer of(Lexicon lexicon) {
    return new Recognizer(steps -> lexicon.forward(), lexicon);
  }

  /** Wraps a machine that is built while it is walked. Each pass gets a new one. */
  @Internal
  public static Recognizer lazy(Function<StepBudget, Machine> machines) {
    return new Recognizer(machines, null);
  }

  /**
   * Finds the words near an input. If the steps run out, the result is not {@linkplain
   * WalkResult#complete complete}.
   *
   * @throws IllegalArgumentException if the input is longer than {@link
   *     WalkOptions#MAX_INPUT_LENGTH}
   */
  public WalkResult find(String input, WalkOptions options) {
    return find(input, options, () -> {});
  }

  /**
   * Finds the words near an input, and calls {@code cancellation} every few thousand steps. To
   * cancel the search, throw from it.
   */
  public WalkResult find(String input, WalkOptions options, Runnable cancellation) {
    return search(
        new SearchInput(input, options), new StepBudget(options.maxSteps(), cancellation), null);
  }

  /** Searches forward only, an arc at a time, and shows each arc of each pass to the trace. */
  @Internal
  public WalkResult trace(String input, WalkOptions options, WalkTrace trace) {
    return search(
        new SearchInput(input, options), new StepBudget(options.maxSteps(), () -> {}), trace);
  }

  /**
   * Returns all whole words within the budget, each once. Throws {@link StepLimitException} if the
   * steps run out.
   */
  @Internal
  public List<WordHit> hits(SearchInput needle, int budget, StepBudget steps) {
    HitCollector hits = new HitCollector(Integer.MAX_VALUE, false, steps);
    pass(needle, budget, hits, steps, null);
    return hits.inWordOrder();
  }

  /** Returns false only if it is certain that no word has a capital. */
  @Internal
  public boolean mayHoldCapitals() {
    if (lexicon == null) {
      return true;
    }
    Alphabet alphabet = lexicon.forward().alphabet();
    return IntStream.range(0, alphabet.size())
        .map(alphabet::codePoint)
        .anyMatch(codePoint -> Character.toLowerCase(codePoint) != codePoint);
  }

  /** Returns whether the language holds exactly this word. */
  public boolean contains(String word) {
    Machine machine = machines.apply(new StepBudget(WalkOptions.DEFAULT_MAX_STEPS, () -> {}));
    int state = machine.start();
    for (int at = 0;
        at < word.length() && state != Machine.NONE;
        at = word.offsetByCodePoints(at, 1)) {
      state = machine.step(state, word.codePointAt(at));
    }
    return state != Machine.NONE && machine.isFinal(state);
  }

  private boolean pass(
      SearchInput needle,
      int budget,
      HitCollector hits,
      StepBudget steps,
      @Nullable WalkTrace trace) {
    if (lexicon == null || needle.options().prefix() || trace != null) {
      return new MachineWalk(machines.apply(steps), needle, budget, hits, steps, trace).run();
    }
    LexiconSearch.collect(lexicon, needle, budget, hits, steps);
    return true;
  }

  private WalkResult search(SearchInput needle, StepBudget steps, @Nullable WalkTrace trace) {
    WalkOptions options = needle.options();
    HitCollector hits = new HitCollector(options.limit(), options.prefix(), steps);
    boolean complete = true;
    try {
      for (int budget = needle.firstBudget(); ; budget++) {
        complete = pass(needle, budget, hits, steps, trace);
        if (budget == needle.maxEdits() || needle.isLastPass(budget, hits.ranked().size())) {
          break;
        }
      }
    } catch (StepLimitException e) {
      complete = false;
    }
    List<Match> matches = new ArrayList<>();
    for (WordHit hit : hits.ranked()) {
      matches.add(new Match(hit.word().utf8ToString(), hit.edits()));
    }
    return new WalkResult(Collections.unmodifiableList(matches), complete, steps.arcs());
  }
}
