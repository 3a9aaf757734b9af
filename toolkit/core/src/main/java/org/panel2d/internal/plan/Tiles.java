package org.panel2d.internal.plan;

import java.util.Arrays;
import org.panel2d.panel.Size;

/** The changes on a grid: for each tile, the tight box around its changed pixels. */
final class Tiles {
  static final int SMALLEST = 2;
  static final int LARGEST = Long.SIZE;

  private final Size glass;
  private final Size alignment;

  private long[] boxes = new long[0];
  private int widthShift;
  private int tileHeight;
  private int columns;

  Tiles(Size glass, Size alignment) {
    this.glass = glass;
    this.alignment = alignment;
  }

  /**
   * Lays a grid over the changes. The width is a power of two, so that no tile straddles two words.
   *
   * @return false if more than {@code most} tiles have changes; the grid is then unfinished
   */
  boolean cover(Changes changes, int width, int height, int most) {
    widthShift = Integer.numberOfTrailingZeros(width);
    tileHeight = height;
    columns = (glass.width() + width - 1) / width;
    int size = columns * ((glass.height() + height - 1) / height);
    boxes = boxes.length < size ? new long[size] : boxes;
    long bounds = align(changes.bounds());
    int count = 0;
    for (int row = Box.top(bounds) / height; row * height < Box.bottom(bounds); row++) {
      Arrays.fill(boxes, row * columns, (row + 1) * columns, Box.EMPTY);
      for (int word = 0; word < changes.wordsPerRow(); word++) {
        count += coverWord(changes, row, word);
      }
      if (count > most) {
        return false;
      }
    }
    return true;
  }

  private int coverWord(Changes changes, int row, int word) {
    int top = row * tileHeight;
    int bottom = Math.min(glass.height(), top + tileHeight);
    long any = 0;
    for (int y = top; y < bottom; y++) {
      any |= changes.word(y, word);
    }
    int count = 0;
    for (; any != 0; count++) {
      int first = Long.numberOfTrailingZeros(any);
      long mask = -1L >>> (Long.SIZE - (1 << widthShift)) << (first >> widthShift << widthShift);
      int from = top;
      while ((changes.word(from, word) & mask) == 0) {
        from++;
      }
      int to = bottom;
      while ((changes.word(to - 1, word) & mask) == 0) {
        to--;
      }
      int left = word * Long.SIZE + first;
      int right = (word + 1) * Long.SIZE - Long.numberOfLeadingZeros(any & mask);
      boxes[row * columns + (left >> widthShift)] = align(Box.of(left, from, right, to));
      any &= ~mask;
    }
    return count;
  }

  /** Grows a box to the panel's alignment. */
  long align(long box) {
    int x = alignment.width();
    int y = alignment.height();
    return x * y == 1
        ? box
        : Box.of(
            Box.left(box) / x * x,
            Box.top(box) / y * y,
            Math.min(glass.width(), (Box.right(box) + x - 1) / x * x),
            Math.min(glass.height(), (Box.bottom(box) + y - 1) / y * y));
  }

  /** The tiles that a box of pixels touches, as a box of tile numbers. */
  long under(long box) {
    return Box.of(
        Box.left(box) >> widthShift,
        Box.top(box) / tileHeight,
        ((Box.right(box) - 1) >> widthShift) + 1,
        (Box.bottom(box) - 1) / tileHeight + 1);
  }

  /** The box of a tile, which may be empty. With {@code transposed}, x and y change places. */
  long get(int column, int row, boolean transposed) {
    return transposed
        ? Box.transpose(boxes[column * columns + row])
        : boxes[row * columns + column];
  }
}
