package org.panel2d.internal.plan;

/** Joins pieces that a cut made for the sake of others parted, though one window is cheaper. */
final class Joiner {
  /** How many of the following pieces each is tried with. */
  private static final int REACH = 16;

  private Joiner() {}

  /** Leaves the pieces sorted from the top. */
  static void join(Boxes pieces, int window) {
    pieces.sort();
    for (int i = 0; i < pieces.size(); i++) {
      long piece = pieces.get(i);
      for (int j = i + 1, end = j + REACH;
          j < Math.min(end, pieces.size()) && piece != Box.EMPTY;
          j++) {
        long other = pieces.get(j);
        if ((Box.top(other) - Box.bottom(piece)) * Box.width(piece) >= window) {
          break; // the gap alone costs more, and it only grows from here
        }
        long both = Box.union(piece, other);
        if (other != Box.EMPTY && Box.area(both) - Box.area(piece) - Box.area(other) < window) {
          piece = both;
          pieces.set(i, both);
          pieces.set(j, Box.EMPTY);
          end = j + 1 + REACH;
        }
      }
    }
    pieces.compact();
  }
}
