package org.etfsr.morphology;

import org.etfsr.Internal;

/** The bits by which an {@link ArcOutput} tells what a dictionary's flags say. Files store them. */
@Internal
public final class OutputMarks {
  /** The word takes no other capitals. */
  public static final int KEEP_CASE = 1;

  /** A part of a free compound ends here. */
  public static final int JOINT = 1 << 1;

  /** A compound that ends with this part needs a capital. */
  public static final int FORCE_CAPITAL = 1 << 2;

  /** The stem is itself a compound, and counts as two parts. */
  public static final int TWO_PARTS = 1 << 3;

  /** This bit and those above it stand for the flags that {@link CompoundChecks.Clash} names. */
  public static final int FIRST_FREE = 1 << 4;

  public static final int FREE_BITS = 24;

  private OutputMarks() {}
}
