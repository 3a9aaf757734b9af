package org.panel2d.internal.plan;

/** Cuts one band into pieces from left to right, each shrunk to its changes. */
final class Pieces {
  /** Bounds the work for each column, whatever the picture. */
  private static final int MOST_OPEN = 6;

  private final double[] priceUpTo;
  private final int[] lastStart;
  private final long[] lastPiece;
  private final int[] openStart = new int[MOST_OPEN + 1];
  private final long[] openBox = new long[MOST_OPEN + 1];
  private final double[] openPixels = new double[MOST_OPEN + 1];

  private boolean transposed;
  private double fullPrice;
  private double sharedAddress;

  Pieces(int capacity) {
    this.priceUpTo = new double[capacity + 1];
    this.lastStart = new int[capacity + 1];
    this.lastPiece = new long[capacity + 1];
  }

  void use(Prices prices, boolean transposed) {
    this.transposed = transposed;
    this.fullPrice = prices.full();
    this.sharedAddress = transposed ? prices.columns() : prices.rows();
  }

  /** Finds the cheapest cut of {@code band} and returns its price. */
  double price(Band band) {
    int count = 0;
    for (int column = 0; column < band.size; column++) {
      long box = band.boxes[column];
      openStart[count] = column;
      openBox[count++] = box;
      double best = Double.POSITIVE_INFINITY;
      int winner = 0;
      for (int i = 0; i < count; i++) {
        long piece = Box.union(openBox[i], box);
        openBox[i] = piece;
        openPixels[i] = priceUpTo[openStart[i]] + Box.area(piece);
        double price = openPixels[i] - saving(piece, band.bounds);
        if (price < best) {
          best = price;
          winner = i;
        }
      }
      priceUpTo[column + 1] = best + fullPrice;
      lastStart[column + 1] = openStart[winner];
      lastPiece[column + 1] = openBox[winner];
      count = prune(count, best + fullPrice - sharedAddress);
    }
    return priceUpTo[band.size] + sharedAddress;
  }

  /** What a piece gains by growing to the band's address, which is then sent only once. */
  private double saving(long piece, long band) {
    // Rows are shared by the top edge alone, columns only by both edges.
    int growth = transposed ? Box.height(band) - Box.height(piece) : Box.top(piece) - Box.top(band);
    double saving = sharedAddress - growth * Box.width(piece);
    return saving > 0 ? saving : 0;
  }

  /** Closes the pieces that cost more to go on with than a new one would, then the dearest. */
  private int prune(int count, double limit) {
    int kept = 0;
    int dearest = 0;
    for (int i = 0; i < count; i++) {
      if (openPixels[i] < limit + sharedAddress) {
        move(i, kept);
        dearest = openPixels[kept] >= openPixels[dearest] ? kept : dearest;
        kept++;
      }
    }
    if (kept > MOST_OPEN) {
      move(--kept, dearest);
    }
    return kept;
  }

  private void move(int from, int to) {
    openStart[to] = openStart[from];
    openBox[to] = openBox[from];
    openPixels[to] = openPixels[from];
  }

  /** The pixels in the cut that was just found. */
  int pixels(Band band) {
    int pixels = 0;
    for (int end = band.size; end > 0; end = lastStart[end]) {
      pixels += Box.area(lastPiece[end]);
    }
    return pixels;
  }

  /** Hands out the cut that was just found. */
  void addTo(Boxes out, Band band) {
    for (int end = band.size; end > 0; end = lastStart[end]) {
      out.add(transposed ? Box.transpose(lastPiece[end]) : lastPiece[end]);
    }
  }
}
