package org.panel2d.internal.plan;

/** The windows of one frame, in the order in which to send them. */
public final class Plan {
  final Boxes windows = new Boxes();

  /** How many windows there are. */
  public int size() {
    return windows.size();
  }

  /** A window's first column. */
  public int x(int index) {
    return Box.left(windows.get(index));
  }

  /** A window's first row. */
  public int y(int index) {
    return Box.top(windows.get(index));
  }

  /** A window's width. */
  public int width(int index) {
    return Box.width(windows.get(index));
  }

  /** A window's height. */
  public int height(int index) {
    return Box.height(windows.get(index));
  }

  /** The pixels of all windows together. */
  public int pixels() {
    int pixels = 0;
    for (int i = 0; i < size(); i++) {
      pixels += Box.area(windows.get(i));
    }
    return pixels;
  }
}
