package org.panel2d.internal.plan;

import org.panel2d.panel.Size;

/** Cuts a region into strips, each strip the other way, and so on while that pays. */
final class Cutter {
  /** Bounds the work, since one level looks at each pixel at most twice. */
  private static final int DEEPEST = 16;

  /** A piece is halved on trust only if it wastes the price of so many windows. */
  private static final int WORTH_HALVING = 4;

  private enum Axis {
    ROWS,
    COLUMNS,
    EITHER
  }

  private final Slicer byRows;
  private final Slicer byColumns;
  private final Cells cells;

  /** The strips that wait their turn, of all levels of the recursion. */
  private final Boxes waiting = new Boxes();

  private int window;

  Cutter(Cells cells, Size size) {
    this.cells = cells;
    this.byRows = new Slicer(size.height());
    this.byColumns = new Slicer(size.width());
  }

  /** Adds pieces that cover the changes in {@code region}, at a price of {@code price} each. */
  void cut(long region, int price, Boxes out) {
    window = price;
    cut(region, Axis.EITHER, 0, out);
  }

  /** The same for a panel on which no window may be taller than a cell. */
  void cutEachRow(long region, int price, Boxes out) {
    for (int y = Box.top(region); y < Box.bottom(region); y++) {
      byColumns.read(cells.columns(), Box.of(y, Box.left(region), y + 1, Box.right(region)), price);
      byColumns.cut(price, false);
      byColumns.addStrips(out, true);
    }
  }

  /** Returns the price of the pieces that it added. */
  private int cut(long region, Axis axis, int depth, Boxes out) {
    Axis useful = read(region, axis);
    // A cut through empty lines does no harm to later ones, so those come first.
    Slicer slicer = cheaper(useful, /* onlyAtGaps= */ true);
    Axis next = Axis.EITHER;
    if (slicer.isWhole()) {
      slicer = cheaper(useful, /* onlyAtGaps= */ false);
      next = slicer == byRows ? Axis.COLUMNS : Axis.ROWS;
    }
    int first = waiting.size();
    slicer.addStrips(waiting, slicer == byColumns);
    int price = 0;
    if (waiting.size() == first + 1) {
      price = halve(waiting.get(first), slicer.changed(), depth, out);
    } else {
      for (int i = waiting.size() - 1; i >= first; i--) {
        long strip = waiting.get(i);
        boolean done = Box.area(strip) <= window || depth == DEEPEST;
        price += done ? keep(strip, out) : cut(strip, next, depth + 1, out);
      }
    }
    waiting.truncate(first);
    return price;
  }

  /** Lets the slicers read a region, and returns those that did. */
  private Axis read(long region, Axis axis) {
    if (axis != Axis.COLUMNS) {
      byRows.read(cells.rows(), region, window);
      if (axis == Axis.ROWS || Box.area(region) - byRows.changed() <= window) {
        return Axis.ROWS;
      }
    }
    byColumns.read(cells.columns(), Box.transpose(region), window);
    return axis;
  }

  private Slicer cheaper(Axis axis, boolean onlyAtGaps) {
    int rows = axis == Axis.COLUMNS ? Integer.MAX_VALUE : byRows.cut(window, onlyAtGaps);
    int columns = axis == Axis.ROWS ? Integer.MAX_VALUE : byColumns.cut(window, onlyAtGaps);
    return rows <= columns ? byRows : byColumns;
  }

  /** No single way of cutting reaches the hole in a ring, so one cut is made on trust. */
  private int halve(long box, int changed, int depth, Boxes out) {
    if (Box.area(box) - changed <= WORTH_HALVING * window || depth == DEEPEST) {
      return keep(box, out);
    }
    // A large piece is cut both ways at once, to be read less often.
    int columns = Box.width(box) > Box.height(box) || isLarge(box) ? 2 : 1;
    int rows = columns == 1 || isLarge(box) ? 2 : 1;
    int before = out.size();
    int price = 0;
    for (int part = 0; part < columns * rows; part++) {
      long region =
          Box.of(
              Box.left(box) + Box.width(box) * (part % columns) / columns,
              Box.top(box) + Box.height(box) * (part / columns) / rows,
              Box.left(box) + Box.width(box) * (part % columns + 1) / columns,
              Box.top(box) + Box.height(box) * (part / columns + 1) / rows);
      price += cut(region, Axis.EITHER, depth + 1, out);
    }
    if (price < window + Box.area(box)) {
      return price;
    }
    out.truncate(before);
    return keep(box, out);
  }

  private boolean isLarge(long box) {
    long side = Math.min(Box.width(box), Box.height(box));
    return side > 1 && side * side > 4L * WORTH_HALVING * window;
  }

  private int keep(long box, Boxes out) {
    out.add(box);
    return window + Box.area(box);
  }
}
