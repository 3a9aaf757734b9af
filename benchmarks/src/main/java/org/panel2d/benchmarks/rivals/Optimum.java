package org.panel2d.benchmarks.rivals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panel2d.panel.Window;

/**
 * The cheapest way to cut a frame with straight cuts, edge to edge, on a grid of 8 pixels, with
 * each piece shrunk to its changes. The pieces then go in whichever order skips more unchanged
 * addresses.
 */
final class Optimum implements Algorithm {
  private static final int GRID = 8;

  private static final List<Comparator<Window>> ORDERS =
      List.of(
          Comparator.comparingInt(Window::y)
              .thenComparingInt(window -> -window.height())
              .thenComparingInt(Window::x),
          Comparator.comparingInt(Window::x)
              .thenComparingInt(Window::width)
              .thenComparingInt(Window::y));

  private final boolean hopeful;

  private Window last = new Window(-1, -1, 0, 0);

  /** If {@code hopeful}, cuts are priced as though every window could skip one address. */
  Optimum(boolean hopeful) {
    this.hopeful = hopeful;
  }

  @Override
  public void send(Change change, Wire wire) {
    List<Window> pieces = new Table(change, wire.link()).pieces();
    ORDERS.stream()
        .map(order -> pieces.stream().sorted(order).toList())
        .min(Comparator.comparingDouble(order -> send(order, new Wire(wire.link())).nanos()))
        .filter(order -> !order.isEmpty())
        .ifPresent(
            order -> {
              send(order, wire);
              last = order.get(order.size() - 1);
            });
  }

  private Wire send(List<Window> order, Wire wire) {
    Window before = last;
    int rows = last.height(); // a write may stop early, so a taller range serves too
    for (Window window : order) {
      wire.window(
          window,
          window.x() != before.x() || window.width() != before.width(),
          window.y() != before.y() || window.height() > rows);
      rows = window.y() == before.y() ? Math.max(rows, window.height()) : window.height();
      before = window;
    }
    return wire;
  }

  /** The best price of every rectangle of cells, from the smallest up. */
  private final class Table {
    private static final int NONE = 1 << 14;

    private final int columns;
    private final int rows;
    private final float[] price;

    // The tight box of each rectangle; an empty one has its edges the wrong way round.
    private final short[] left;
    private final short[] top;
    private final short[] right;
    private final short[] bottom;

    /** After how many columns the best cut lies, or rows if negative, or 0 for none. */
    private final byte[] cut;

    Table(Change change, Link link) {
      columns = change.width / GRID;
      rows = change.height / GRID;
      int size = columns * columns * rows * rows;
      price = new float[size];
      left = new short[size];
      top = new short[size];
      right = new short[size];
      bottom = new short[size];
      cut = new byte[size];
      for (int h = 1; h <= rows; h++) {
        for (int w = 1; w <= columns; w++) {
          for (int y = 0; y + h <= rows; y++) {
            for (int x = 0; x + w <= columns; x++) {
              measure(change, x, y, w, h);
              solve(link, x, y, w, h);
            }
          }
        }
      }
    }

    private int index(int x, int y, int w, int h) {
      return (((h - 1) * columns + w - 1) * rows + y) * columns + x;
    }

    private void measure(Change change, int x, int y, int w, int h) {
      int at = index(x, y, w, h);
      if (w * h == 1) {
        Window box =
            change
                .boundsIn(new Window(x * GRID, y * GRID, GRID, GRID))
                .orElse(new Window(NONE, NONE, -NONE, -NONE));
        left[at] = (short) box.x();
        top[at] = (short) box.y();
        right[at] = (short) (box.x() + box.width());
        bottom[at] = (short) (box.y() + box.height());
        return;
      }
      int a = w > 1 ? index(x, y, w - 1, h) : index(x, y, w, h - 1);
      int b = w > 1 ? index(x + 1, y, w - 1, h) : index(x, y + 1, w, h - 1);
      left[at] = (short) Math.min(left[a], left[b]);
      top[at] = (short) Math.min(top[a], top[b]);
      right[at] = (short) Math.max(right[a], right[b]);
      bottom[at] = (short) Math.max(bottom[a], bottom[b]);
    }

    private void solve(Link link, int x, int y, int w, int h) {
      int at = index(x, y, w, h);
      if (right[at] == 0) {
        return;
      }
      int shrunk = shrunk(at);
      if (shrunk != at) {
        price[at] = price[shrunk];
        return;
      }
      price[at] =
          (float) link.window(top[at], right[at] - left[at], bottom[at] - top[at], true, !hopeful);
      for (int i = 1; i < w; i++) {
        offer(at, i, price[index(x, y, i, h)] + price[index(x + i, y, w - i, h)]);
      }
      for (int i = 1; i < h; i++) {
        offer(at, -i, price[index(x, y, w, i)] + price[index(x, y + i, w, h - i)]);
      }
    }

    private void offer(int at, int where, float parts) {
      if (parts < price[at]) {
        price[at] = parts;
        cut[at] = (byte) where;
      }
    }

    /** The rectangle without its empty outer rows and columns of cells. */
    private int shrunk(int at) {
      int x = left[at] / GRID;
      int y = top[at] / GRID;
      return index(x, y, (right[at] - 1) / GRID + 1 - x, (bottom[at] - 1) / GRID + 1 - y);
    }

    List<Window> pieces() {
      List<Window> pieces = new ArrayList<>();
      collect(index(0, 0, columns, rows), pieces);
      return pieces;
    }

    private void collect(int rectangle, List<Window> pieces) {
      if (right[rectangle] == 0) {
        return;
      }
      int at = shrunk(rectangle);
      int x = at % columns;
      int y = at / columns % rows;
      int w = at / columns / rows % columns + 1;
      int h = at / columns / rows / columns + 1;
      int where = cut[at];
      if (where == 0) {
        pieces.add(new Window(left[at], top[at], right[at] - left[at], bottom[at] - top[at]));
      } else {
        collect(where > 0 ? index(x, y, where, h) : index(x, y, w, -where), pieces);
        collect(
            where > 0 ? index(x + where, y, w - where, h) : index(x, y - where, w, h + where),
            pieces);
      }
    }
  }
}
