package org.panel2d.benchmarks.rivals;

/** ILI9341_T4: the frame as one long line, sent in runs, with only the start addresses renewed. */
final class Runs {
  private static final int GAP = 6;
  private static final int MOST_ROWS = 120;

  private final int width;
  private final Wire wire;

  private int column = -1;
  private int row = -1;

  private Runs(int width, Wire wire) {
    this.width = width;
    this.wire = wire;
  }

  static void send(Change change, Wire wire) {
    var frame = new Runs(change.width, wire);
    int start = 0;
    int end = 0;
    for (int at = 0; at < change.width * change.height; at++) {
      if (change.at(at % change.width, at / change.width)) {
        if (at - end >= GAP) {
          frame.run(start, end);
          start = at;
        }
        end = at + 1;
      }
    }
    frame.run(start, end);
    if (frame.row >= 0) {
      wire.command(0);
    }
  }

  private void run(int start, int end) {
    for (int at = start; at < end; ) {
      int x = at % width;
      int y = at / width;
      int count = Math.min(end - at, x == 0 ? MOST_ROWS * width : width - x);
      int addressBytes = row < 0 ? 4 : 2;
      if (x != column) {
        wire.command(addressBytes);
      }
      if (y != row) {
        wire.command(addressBytes);
      }
      wire.command(2 * count);
      column = x;
      row = y;
      at += count;
    }
  }
}
