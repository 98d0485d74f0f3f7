package org.etfsr.cli.replay;

import java.io.IOException;
import java.util.Set;

/** A way to put a logged query to a system. */
public interface Trial {
  /** So many hits are asked for. */
  int DEPTH = 10;

  /** Returns the figures that its outcomes hold, in the order of the output. */
  Set<Figure> figures();

  Outcome run(LoggedQuery query, Contender system) throws IOException;
}
