package org.panel2d.internal.plan;

/** Some rows of tiles, kept as one box for each column of tiles that has changes, left to right. */
final class Band {
  private final int[] columns;
  final long[] boxes;
  int size;
  long bounds;

  int firstRow;

  /** The cheapest cover of everything above the band. */
  double priceAbove;

  /** That, and the band's own pieces. */
  double price;

  /** The same if the band's windows cost only their pixels. */
  double pixelsOnly;

  Band(int capacity) {
    this.columns = new int[capacity];
    this.boxes = new long[capacity];
  }

  void clear() {
    size = 0;
  }

  void append(int column, long box) {
    bounds = size == 0 ? box : Box.union(bounds, box);
    columns[size] = column;
    boxes[size++] = box;
  }

  /** Takes in another row. Merges from the right, so that it can be done in place. */
  void add(Band row) {
    if (row.size == 0) {
      return;
    }
    bounds = size == 0 ? row.bounds : Box.union(bounds, row.bounds);
    int mine = size - 1;
    size += newColumns(row);
    for (int theirs = row.size - 1, to = size - 1; theirs >= 0; to--) {
      int order = mine < 0 ? -1 : columns[mine] - row.columns[theirs];
      if (order > 0) {
        columns[to] = columns[mine];
        boxes[to] = boxes[mine--];
      } else {
        columns[to] = row.columns[theirs];
        boxes[to] = order < 0 ? row.boxes[theirs] : Box.union(boxes[mine--], row.boxes[theirs]);
        theirs--;
      }
    }
  }

  private int newColumns(Band row) {
    int count = 0;
    for (int mine = 0, theirs = 0; theirs < row.size; theirs++) {
      while (mine < size && columns[mine] < row.columns[theirs]) {
        mine++;
      }
      count += mine < size && columns[mine] == row.columns[theirs] ? 0 : 1;
    }
    return count;
  }
}
