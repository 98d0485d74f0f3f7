package org.etfsr.walk;

/** A table whose columns have one bit vector for each error count, which is called a level. */
abstract class BitVectorColumns implements DistanceColumns {
  /** A column keeps this many vectors, even after the budget is lowered. */
  final int levels;

  int maxEdits;

  BitVectorColumns(int maxEdits) {
    this.maxEdits = maxEdits;
    levels = maxEdits + 1;
  }

  @Override
  public final int maxEdits() {
    return maxEdits;
  }

  @Override
  public final void tighten(int maxEdits) {
    this.maxEdits = Math.min(this.maxEdits, maxEdits);
  }
}
