package org.panel2d.panel;

/** A pixel's column and row. */
public record Position(int x, int y) {
  /** The form that settings take, such as {@code 52,40}. */
  @Override
  public String toString() {
    return x + "," + y;
  }
}
