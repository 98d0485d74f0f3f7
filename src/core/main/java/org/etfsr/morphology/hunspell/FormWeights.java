package org.etfsr.morphology.hunspell;

/** A dictionary has no frequencies, so a form is taken to be likelier the fewer its pieces. */
final class FormWeights {
  static final float AFFIX = 1;
  static final float JOINT = 4;

  private FormWeights() {}
}
