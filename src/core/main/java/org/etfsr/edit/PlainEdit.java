package org.etfsr.edit;

import java.util.Locale;

/** The four edits that need no rule. For "cat", they give "caat", "ct", "cot" and "act". */
enum PlainEdit {
  EXTRA,
  MISSING,
  WRONG,
  SWAPPED;

  /** This is about one chance in 3,000, which is what a learned model gives to an ordinary typo. */
  static final float DEFAULT_COST = 8;

  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
