package org.panel2d.panel;

/** A width and a height in pixels, both positive. */
public record Size(int width, int height) {
  /** Rejects a side that is not positive. */
  public Size {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException("a size must be positive, not " + width + "x" + height);
    }
  }

  /** The size after a quarter turn. */
  public Size transposed() {
    return new Size(/* width= */ height, /* height= */ width);
  }

  /** The form that settings take, such as {@code 135x240}. */
  @Override
  public String toString() {
    return width + "x" + height;
  }
}
