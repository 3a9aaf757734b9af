package org.panel2d.internal.plan;

import org.panel2d.panel.Costs;
import org.panel2d.panel.Size;

/** Chooses the windows for a frame's changes. Not thread-safe; it reuses its memory. */
public final class Planner {
  // The part of its addresses that a window is taken to pay for, as the router saves the rest. Cuts
  // are made hopefully, and the joiner undoes those that do not pay at a soberer price.
  private static final double PAID_WHEN_CUTTING = 0.5;
  private static final double PAID_WHEN_JOINING = 0.75;

  private final boolean spansPages;
  private final Cells cells;
  private final Cutter cutter;
  private final Router router = new Router();
  private final Boxes pieces = new Boxes();

  private long lastSent = Box.EMPTY;

  /** Plans for a glass with the constraints that its panel states. */
  public Planner(Size glass, Size alignment, boolean spansPages) {
    this.spansPages = spansPages;
    this.cells = new Cells(glass, alignment);
    this.cutter = new Cutter(cells, glass);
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
    double perCell = costs.pixel() * cells.pixelsInCell();
    Prices prices = Prices.of(costs, perCell);
    long bounds = cells.around(changes.bounds());
    long previous = lastSent == Box.EMPTY ? Box.EMPTY : cells.around(lastSent);
    double whole = prices.window() + prices.addresses(previous, bounds) + Box.area(bounds);
    // A second window has to save more clean pixels than it costs.
    if (!spansPages
        || Box.area(bounds) - changes.count() / cells.pixelsInCell() > prices.window()) {
      cut(changes, bounds, prices);
      // Growing upward to share rows would cross into another page.
      router.route(pieces, spansPages ? prices : prices.withFreeRows(), previous, windows);
    }
    if (spansPages && (windows.size() == 0 || whole <= prices.of(windows, previous))) {
      windows.clear();
      windows.add(bounds);
    }
    double price = prices.of(windows, previous);
    for (int i = 0; i < windows.size(); i++) {
      windows.set(i, cells.toPixels(windows.get(i)));
    }
    return price * perCell;
  }

  private void cut(Changes changes, long bounds, Prices prices) {
    int price = price(prices, PAID_WHEN_CUTTING, bounds);
    cells.load(changes);
    pieces.clear();
    if (spansPages) {
      cutter.cut(bounds, price, pieces);
      Joiner.join(pieces, price(prices, PAID_WHEN_JOINING, bounds));
    } else {
      cutter.cutEachRow(bounds, price, pieces);
      pieces.sort();
    }
  }

  /** Capped where no cut can pay any more, so that sums stay within an int. */
  private static int price(Prices prices, double paid, long bounds) {
    double price = prices.window() + paid * (prices.columns() + prices.rows());
    return (int) Math.round(Math.min(price, Box.area(bounds)));
  }

  /** Notes which addresses the controller is left with. */
  public void sent(Plan plan) {
    if (plan.size() > 0) {
      lastSent = plan.windows.get(plan.size() - 1);
    }
  }
}
