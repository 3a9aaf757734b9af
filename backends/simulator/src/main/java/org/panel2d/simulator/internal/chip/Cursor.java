package org.panel2d.simulator.internal.chip;

/** An address counter that runs through a window row by row, and remembers where it has been. */
final class Cursor {
  int left;
  int right;
  int top;
  int bottom;
  int x;
  int y;

  private boolean wrapped;
  private int runX;
  private int runY;
  private int runLength;

  /** Takes a rectangle of addresses, given by its first and last. */
  interface Trail {
    void covered(int left, int top, int right, int bottom);
  }

  /** Opens the window wide, and goes to its start. */
  void cover(int columns, int rows) {
    left = 0;
    top = 0;
    right = columns - 1;
    bottom = rows - 1;
    rewind();
  }

  void rewind() {
    x = left;
    y = top;
    resume();
  }

  /** Forgets that the window was filled. */
  void resume() {
    wrapped = false;
  }

  /** Whether the last address of the window was written, so that the next pixel overwrites. */
  boolean hasWrapped() {
    return wrapped;
  }

  boolean isInWindow() {
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  /** Counts the present address as written, and moves to the next. */
  void step() {
    if (runLength++ == 0) {
      runX = x;
      runY = y;
    }
    if (x++ >= right) {
      x = left;
      if (y++ >= bottom) {
        y = top;
        wrapped = true;
      }
    }
  }

  /** Tells what was written since the last call, in as few rectangles as hold exactly that. */
  void drain(Trail trail) {
    int width = right - left + 1;
    while (runLength > 0 && width > 0 && runX <= right && runY <= bottom) {
      int columns = Math.min(runLength, right - runX + 1);
      int rows = columns == width ? Math.min(runLength / width, bottom - runY + 1) : 1;
      trail.covered(runX, runY, runX + columns - 1, runY + rows - 1);
      runLength -= columns * rows;
      runX = left;
      runY = runY + rows > bottom ? top : runY + rows;
    }
    runLength = 0;
  }

  @Override
  public String toString() {
    return "columns %d to %d and rows %d to %d".formatted(left, right, top, bottom);
  }
}
