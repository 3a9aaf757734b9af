package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;

/** Widgets in columns of equal width, filled row by row. The rows share any spare height. */
public final class Grid extends Group {
  private final int columns;

  /** Makes a grid of so many columns. */
  public Grid(int columns, Widget... children) {
    super(children);
    if (columns < 1) {
      throw new IllegalArgumentException("a grid has at least one column, not " + columns);
    }
    this.columns = columns;
  }

  @Override
  Dimension measure(List<Widget> shown, int width) {
    int[] heights = new int[rows(shown)];
    int widest = measureRows(shown, width, heights);
    return new Dimension(
        widest * columns + gaps(columns), Shares.sum(heights) + gaps(heights.length));
  }

  @Override
  void arrange(List<Widget> shown, Rectangle inside) {
    int[] heights = new int[rows(shown)];
    measureRows(shown, inside.width, heights);
    int room = inside.height - gaps(heights.length);
    Shares.shrink(heights, room);
    int spare = Math.max(0, room - Shares.sum(heights));
    int gap = gap();
    var cell = new Rectangle(0, inside.y, 0, 0);
    for (int row = 0; row < heights.length; row++) {
      cell.height =
          heights[row] + spare * (row + 1) / heights.length - spare * row / heights.length;
      for (int column = 0; column < columns && row * columns + column < shown.size(); column++) {
        cell.x = inside.x + (inside.width + gap) * column / columns;
        cell.width = inside.x + (inside.width + gap) * (column + 1) / columns - gap - cell.x;
        fit(shown.get(row * columns + column), cell, justify(), align());
      }
      cell.y += cell.height + gap;
    }
  }

  private int rows(List<Widget> shown) {
    return -Math.floorDiv(-shown.size(), columns);
  }

  /** Fills in the height of each row, and returns the width of the widest widget. */
  private int measureRows(List<Widget> shown, int width, int[] heights) {
    int cell = (width - gaps(columns)) / columns;
    int widest = 0;
    for (int i = 0; i < shown.size(); i++) {
      Dimension size = shown.get(i).preferred(cell);
      heights[i / columns] = Math.max(heights[i / columns], size.height);
      widest = Math.max(widest, size.width);
    }
    return widest;
  }
}
