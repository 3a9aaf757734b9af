package org.panel2d.panel;

/**
 * What sending costs on one controller and bus, in nanoseconds. The planner minimizes the sum.
 *
 * @param window paid for every window
 * @param columns paid too, unless the window before had the same left and right edges
 * @param rows paid too, unless the window before had the same top edge
 * @param pixel paid for each pixel; more than zero
 */
public record Costs(double window, double columns, double rows, double pixel) {
  /** Rejects a negative price and free pixels. */
  public Costs {
    if (!(window >= 0 && columns >= 0 && rows >= 0 && pixel > 0)) {
      throw new IllegalArgumentException("prices cannot be negative, nor can a pixel be free");
    }
  }
}
