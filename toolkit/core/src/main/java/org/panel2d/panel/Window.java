package org.panel2d.panel;

/** A rectangle of pixels that is sent in one piece. */
public record Window(int x, int y, int width, int height) {
  /** How many pixels it holds. */
  public int pixels() {
    return width * height;
  }
}
