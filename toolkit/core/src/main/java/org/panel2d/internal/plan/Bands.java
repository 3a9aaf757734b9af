package org.panel2d.internal.plan;

import java.util.Arrays;
import org.panel2d.panel.Size;

/**
 * Cuts a region into horizontal bands and each band into pieces, both by dynamic programming. The
 * rows of tiles are taken from the top; each may start a band, and a few bands stay open at a time.
 */
final class Bands {
  /** Bounds the work for each row of tiles, whatever the picture. */
  private static final int MOST_OPEN = 6;

  private final Tiles tiles;
  private final Pieces pieces;
  private final Band[] open = new Band[MOST_OPEN + 1];
  private final Band row;

  /** For each row, the first row of the last band in the cheapest cut that ends with it. */
  private final int[] bandStart;

  Bands(Tiles tiles, Size glass) {
    int longest = Math.max(glass.width(), glass.height());
    this.tiles = tiles;
    this.pieces = new Pieces(longest);
    this.row = new Band(longest);
    this.bandStart = new int[longest];
    Arrays.setAll(open, i -> new Band(longest));
  }

  /** Adds pieces that cover the tiles under {@code region}; bands stand upright if transposed. */
  void cut(long region, boolean transposed, Prices prices, Boxes out) {
    long grid = transposed ? Box.transpose(tiles.under(region)) : tiles.under(region);
    pieces.use(prices, transposed);
    chooseBands(grid, transposed);
    Band band = open[0];
    for (int end = Box.bottom(grid) - 1; end >= Box.top(grid); end--) {
      if (bandStart[end] >= 0) {
        band.clear();
        for (int y = bandStart[end]; y <= end; y++) {
          read(grid, y, transposed);
          band.add(row);
        }
        pieces.price(band);
        pieces.addTo(out, band);
        end = bandStart[end];
      }
    }
  }

  private void chooseBands(long grid, boolean transposed) {
    int count = 0;
    double best = 0;
    for (int y = Box.top(grid); y < Box.bottom(grid); y++) {
      read(grid, y, transposed);
      bandStart[y] = -1;
      if (row.size == 0) {
        continue;
      }
      Band fresh = open[count++];
      fresh.clear();
      fresh.firstRow = y;
      fresh.priceAbove = best;
      best = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        Band band = open[i];
        band.add(row);
        band.price = band.priceAbove + pieces.price(band);
        band.pixelsOnly = band.priceAbove + pieces.pixels(band);
        if (band.price < best) {
          best = band.price;
          bandStart[y] = band.firstRow;
        }
      }
      count = prune(count, best);
    }
  }

  /** Closes the bands that would lose even if their windows were free, then the dearest. */
  private int prune(int count, double best) {
    int kept = 0;
    int dearest = 0;
    for (int i = 0; i < count; i++) {
      if (open[i].pixelsOnly < best) {
        swap(i, kept);
        dearest = open[kept].price > open[dearest].price ? kept : dearest;
        kept++;
      }
    }
    if (kept > MOST_OPEN) {
      swap(dearest, --kept);
    }
    return kept;
  }

  private void swap(int i, int j) {
    Band band = open[i];
    open[i] = open[j];
    open[j] = band;
  }

  private void read(long grid, int y, boolean transposed) {
    row.clear();
    for (int x = Box.left(grid); x < Box.right(grid); x++) {
      long box = tiles.get(x, y, transposed);
      if (box != Box.EMPTY) {
        row.append(x, box);
      }
    }
  }
}
