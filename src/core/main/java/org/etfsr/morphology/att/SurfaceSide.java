package org.etfsr.morphology.att;

/** Which side of a transducer has the word forms. The other has their analyses. */
public enum SurfaceSide {
  /** The side with fewer tags. */
  DETECT,
  /** The third column. */
  INPUT,
  /** The fourth column. */
  OUTPUT
}
