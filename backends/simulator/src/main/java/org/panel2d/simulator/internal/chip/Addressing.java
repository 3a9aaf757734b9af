package org.panel2d.simulator.internal.chip;

/**
 * How MADCTL turns an address into a cell of RAM. MV exchanges the axes first; then MX mirrors the
 * chip's own columns and MY its own rows.
 */
record Addressing(boolean mirrorRows, boolean mirrorColumns, boolean exchanged, Memory memory) {

  static Addressing of(int madctl, Memory memory) {
    return new Addressing((madctl & 0x80) != 0, (madctl & 0x40) != 0, (madctl & 0x20) != 0, memory);
  }

  int column(int x, int y) {
    return mirrorColumn(exchanged ? y : x);
  }

  int row(int x, int y) {
    return mirrorRow(exchanged ? x : y);
  }

  int x(int column, int row) {
    return exchanged ? mirrorRow(row) : mirrorColumn(column);
  }

  int y(int column, int row) {
    return exchanged ? mirrorColumn(column) : mirrorRow(row);
  }

  int width() {
    return exchanged ? memory.rows() : memory.columns();
  }

  int height() {
    return exchanged ? memory.columns() : memory.rows();
  }

  private int mirrorColumn(int column) {
    return mirrorColumns ? memory.columns() - 1 - column : column;
  }

  private int mirrorRow(int row) {
    return mirrorRows ? memory.rows() - 1 - row : row;
  }
}
