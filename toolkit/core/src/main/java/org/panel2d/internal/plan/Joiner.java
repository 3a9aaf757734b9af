package org.panel2d.internal.plan;

/** Joins pieces that a cut through the whole picture parted, though one window is cheaper. */
final class Joiner {
  /** How many of the following pieces each is tried with. */
  private static final int REACH = 16;

  private Joiner() {}

  /** Leaves the pieces sorted from the top. */
  static void join(Boxes pieces, Prices prices) {
    double saved = prices.window() + Math.min(prices.columns(), prices.rows());
    pieces.sort();
    for (int i = 0; i < pieces.size(); i++) {
      long piece = pieces.get(i);
      int end = Math.min(pieces.size(), i + 1 + REACH);
      for (int j = i + 1; j < end && piece != Box.EMPTY; j++) {
        long other = pieces.get(j);
        long both = Box.union(piece, other);
        if (other != Box.EMPTY && Box.area(both) - Box.area(piece) - Box.area(other) < saved) {
          piece = both;
          pieces.set(i, both);
          pieces.set(j, Box.EMPTY);
          end = Math.min(pieces.size(), j + 1 + REACH);
        }
      }
    }
    pieces.compact();
  }
}
