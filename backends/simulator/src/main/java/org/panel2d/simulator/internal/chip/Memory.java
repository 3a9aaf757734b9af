package org.panel2d.simulator.internal.chip;

import java.util.SplittableRandom;
import org.panel2d.panel.Size;

/** A chip's RAM. A cell holds eight bits for each color, the first on the wire highest. */
final class Memory {
  static final int BLACK = 0;
  static final int WHITE = 0xFFFFFF;

  /** Marks a cell that still holds what it woke up with. */
  static final int NOISE = 1 << 24;

  private final int columns;
  private final int rows;
  private final boolean mono;
  private final int[] cells;
  private final SplittableRandom random = new SplittableRandom(2);

  Memory(Size size, boolean mono) {
    this.columns = size.width();
    this.rows = size.height();
    this.mono = mono;
    this.cells = new int[columns * rows];
    scramble();
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  void scramble() {
    for (int i = 0; i < cells.length; i++) {
      int bits = random.nextInt();
      cells[i] = NOISE | ((mono ? bits >> 31 : bits) & WHITE);
    }
  }

  /** Glass that reaches beyond the RAM is not driven, and stays black. */
  int get(int column, int row) {
    return contains(column, row) ? cells[row * columns + column] : BLACK;
  }

  /** Stores a color, or returns false if there is no such cell. */
  boolean set(int column, int row, int color) {
    if (!contains(column, row)) {
      return false;
    }
    cells[row * columns + column] = color;
    return true;
  }

  private boolean contains(int column, int row) {
    return column >= 0 && column < columns && row >= 0 && row < rows;
  }

  static int from444(int bits) {
    return ((bits & 0xF00) << 8 | (bits & 0xF0) << 4 | (bits & 0xF)) * 0x11;
  }

  /** Fills the low bits of each color with its high ones, as Java2D's blits do. */
  static int from565(int bits) {
    int high = (bits & 0xF800) << 8 | (bits & 0x7E0) << 5 | (bits & 0x1F) << 3;
    return high | (high >> 5 & 0x070007) | (high >> 6 & 0x000300);
  }

  /** From three bytes, each with its color in the top six bits. */
  static int from666(int bytes) {
    return (bytes & 0xFCFCFC) | (bytes >> 6 & 0x030303);
  }
}
