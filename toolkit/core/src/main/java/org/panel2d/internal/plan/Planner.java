package org.panel2d.internal.plan;

import org.panel2d.panel.Costs;
import org.panel2d.panel.Size;

/** Chooses the windows for a frame's changes. Not thread-safe; it reuses its memory. */
public final class Planner {
  /** With more changed tiles than one for so many pixels, the grid gets coarser. */
  private static final int PIXELS_PER_TILE = 48;

  private final Size alignment;
  private final boolean spansPages;
  private final int mostTiles;
  private final Tiles tiles;
  private final Bands bands;
  private final Router router = new Router();
  private final Boxes pieces = new Boxes();
  private final Boxes finer = new Boxes();
  private final Boxes candidate = new Boxes();

  private long lastSent = Box.EMPTY;

  /** Plans for a glass with the constraints that its panel states. */
  public Planner(Size glass, Size alignment, boolean spansPages) {
    this.alignment = alignment;
    this.spansPages = spansPages;
    this.mostTiles = Math.max(1024, glass.width() * glass.height() / PIXELS_PER_TILE);
    this.tiles = new Tiles(glass, alignment);
    this.bands = new Bands(tiles, glass);
  }

  /**
   * Fills {@code plan} with windows that cover every change.
   *
   * @return what they cost, in nanoseconds
   */
  public double plan(Changes changes, Costs costs, Plan plan) {
    Boxes windows = plan.windows;
    windows.clear();
    if (changes.count() == 0) {
      return 0;
    }
    Prices prices = Prices.of(costs);
    long bounds = tiles.align(changes.bounds());
    if (spansPages) {
      windows.add(bounds);
      // A second window has to save more clean pixels than it costs.
      if (Box.area(bounds) - changes.count() > prices.window()) {
        layTiles(changes, prices);
        tryCutting(bounds, false, prices, windows);
        tryCutting(bounds, true, prices, windows);
      }
    } else {
      cutEachPage(changes, bounds, prices, windows);
    }
    return prices.of(windows, lastSent) * costs.pixel();
  }

  /** Notes which addresses the controller is left with. */
  public void sent(Plan plan) {
    if (plan.size() > 0) {
      lastSent = plan.windows.get(plan.size() - 1);
    }
  }

  /** The dearer a window, the larger the pieces that pay, and the coarser the grid may be. */
  private void layTiles(Changes changes, Prices prices) {
    int side = Integer.highestOneBit((int) Math.min(Tiles.LARGEST, Math.sqrt(prices.full()) / 2));
    side = Math.max(side, Tiles.SMALLEST);
    while (!tiles.cover(
        changes,
        side,
        (side + alignment.height() - 1) / alignment.height() * alignment.height(),
        side < Tiles.LARGEST ? mostTiles : Integer.MAX_VALUE)) {
      side *= 2;
    }
  }

  private void cutEachPage(Changes changes, long bounds, Prices prices, Boxes windows) {
    int page = alignment.height();
    tiles.cover(changes, Tiles.SMALLEST, page, Integer.MAX_VALUE);
    for (int y = Box.top(bounds); y < Box.bottom(bounds); y += page) {
      bands.cut(Box.of(Box.left(bounds), y, Box.right(bounds), y + 1), false, prices, windows);
    }
  }

  /** Cuts the changes one way and each piece the other, and keeps the result if it is cheaper. */
  private void tryCutting(long bounds, boolean transposed, Prices prices, Boxes best) {
    pieces.clear();
    bands.cut(bounds, transposed, prices, pieces);
    finer.clear();
    for (int i = 0; i < pieces.size(); i++) {
      long piece = pieces.get(i);
      if (Box.area(piece) > prices.full()) {
        bands.cut(piece, !transposed, prices, finer);
      } else {
        finer.add(piece);
      }
    }
    Joiner.join(finer, prices);
    router.route(finer, prices, lastSent, candidate);
    if (prices.of(candidate, lastSent) < prices.of(best, lastSent)) {
      best.clear();
      best.addAll(candidate);
    }
  }
}
