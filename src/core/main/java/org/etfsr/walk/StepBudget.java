package org.etfsr.walk;

import org.etfsr.Internal;

/** Counts the work of one search, enforces its budget and polls for cancellation. */
@Internal
public final class StepBudget {
  private static final int STEPS_PER_POLL = 1 << 13;

  /** So many polls fit into a small budget. */
  private static final int LEAST_POLLS = 8;

  /** Charged for each word kept, beside its length, so that the budget bounds memory too. */
  private static final int STEPS_PER_WORD = 32;

  private final long maxSteps;
  private final Runnable cancellation;
  private final long stepsPerPoll;
  private long limit;
  private long spent;
  private long spentOnWords;
  private long nextCheck;

  /** The search is cancelled by throwing from {@code cancellation}. */
  public StepBudget(long maxSteps, Runnable cancellation) {
    this.maxSteps = maxSteps;
    limit = maxSteps;
    this.cancellation = cancellation;
    stepsPerPoll = Math.clamp(maxSteps / LEAST_POLLS, 1, STEPS_PER_POLL);
    nextCheck = Math.min(maxSteps, stepsPerPoll - 1);
  }

  /** Counts work, and throws {@link StepLimitException} once the budget is passed. */
  public void take(int steps) {
    spent += steps;
    if (spent > nextCheck) {
      if (spent > limit) {
        throw new StepLimitException(maxSteps);
      }
      nextCheck = Math.min(limit, spent + stepsPerPoll);
      cancellation.run();
    }
  }

  /** Gives the next word a whole budget. */
  public void renew() {
    limit = spent + Math.min(maxSteps, Long.MAX_VALUE - spent);
  }

  /** Lets the search be cancelled during work that has no price in steps. */
  public void poll() {
    cancellation.run();
  }

  /** Counts a word that the search holds on to. */
  public void keepWord(int length) {
    spentOnWords += STEPS_PER_WORD + length;
    take(STEPS_PER_WORD + length);
  }

  /** What was counted for the words kept: a little less than their bytes on the heap. */
  public long spentOnWords() {
    return spentOnWords;
  }

  public long spent() {
    return spent;
  }

  long arcs() {
    return spent - spentOnWords;
  }
}
