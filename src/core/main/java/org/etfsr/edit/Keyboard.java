package org.etfsr.edit;

import java.util.List;
import java.util.function.BiConsumer;

/**
 * A keyboard layout, as rows of characters from the top. Each row lies half a key to the right of
 * the one above.
 */
final class Keyboard {
  private final int[][] rows;

  Keyboard(List<String> rows) {
    this.rows = rows.stream().map(row -> row.codePoints().toArray()).toArray(int[][]::new);
  }

  /** Visits each pair of touching keys once. */
  void forEachNeighbours(BiConsumer<String, String> pair) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        offer(row, column, key(row, column + 1), pair);
        offer(row, column, key(row + 1, column - 1), pair);
        offer(row, column, key(row + 1, column), pair);
      }
    }
  }

  /** Visits each key whose character differs on the other layout, with both characters. */
  void forEachKey(Keyboard other, BiConsumer<String, String> pair) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        offer(row, column, other.key(row, column), pair);
      }
    }
  }

  private void offer(int row, int column, int partner, BiConsumer<String, String> pair) {
    if (partner >= 0 && partner != rows[row][column]) {
      pair.accept(Character.toString(rows[row][column]), Character.toString(partner));
    }
  }

  private int key(int row, int column) {
    return row < rows.length && column >= 0 && column < rows[row].length ? rows[row][column] : -1;
  }
}
