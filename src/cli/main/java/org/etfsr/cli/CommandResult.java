package org.etfsr.cli;

import java.util.List;

/** A command's answer to one input. It is a record, whose components are its JSON form. */
interface CommandResult {
  /** Returns the lines of {@code --format text}. */
  List<String> textLines();

  /** Returns the cells of each line of {@code --format tsv}. */
  List<List<String>> tsvRows();
}
