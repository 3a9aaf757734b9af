package org.panel2d.internal.plan;

import org.panel2d.panel.Costs;

/** {@link Costs} counted in cells: how many could be sent in the same time. */
record Prices(double window, double columns, double rows) {

  static Prices of(Costs costs, double perCell) {
    return new Prices(costs.window() / perCell, costs.columns() / perCell, costs.rows() / perCell);
  }

  Prices withFreeRows() {
    return new Prices(window, columns, 0);
  }

  /** The price of these windows in this order, after {@code previous} was sent. */
  double of(Boxes windows, long previous) {
    double sum = 0;
    long last = previous;
    for (int i = 0; i < windows.size(); i++) {
      long box = windows.get(i);
      sum += window + Box.area(box) + addresses(last, box);
      last = box;
    }
    return sum;
  }

  /** What it costs to move the controller's addresses from one window to the next. */
  double addresses(long from, long to) {
    boolean sameRows = from != Box.EMPTY && Box.top(from) == Box.top(to);
    return (Box.sameColumns(from, to) ? 0 : columns) + (sameRows ? 0 : rows);
  }
}
