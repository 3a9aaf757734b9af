package org.panel2d.internal.plan;

import java.util.Arrays;
import org.panel2d.panel.Size;

/** Which pixels changed, a bit each, the leftmost of 64 in the lowest bit of a word. */
public final class Changes {
  private final int width;
  private final Bitmap bitmap;
  private final int[] inRows;

  private int count;
  private int rows;
  private int left = Integer.MAX_VALUE;
  private int right;

  /** Starts with none. */
  public Changes(Size size) {
    this.width = size.width();
    this.bitmap = new Bitmap(width, size.height());
    this.inRows = new int[size.height()];
  }

  /** Forgets them all. */
  public void clear() {
    bitmap.clear();
    Arrays.fill(inRows, 0);
    count = 0;
    rows = 0;
    left = Integer.MAX_VALUE;
    right = 0;
  }

  /** Marks pixels that were not marked yet, from {@code x} on and all within one word. */
  public void add(int y, int x, long bits) {
    if (bits != 0) {
      bitmap.or(y, x / Long.SIZE, bits << x);
      count += Long.bitCount(bits);
      rows += inRows[y] == 0 ? 1 : 0;
      inRows[y] += Long.bitCount(bits);
      left = Math.min(left, x + Long.numberOfTrailingZeros(bits));
      right = Math.max(right, x + Long.SIZE - Long.numberOfLeadingZeros(bits));
    }
  }

  /** Marks all of a row that has no changes yet. */
  public void addRow(int y) {
    for (int x = 0; x < width; x += Long.SIZE) {
      add(y, x, -1L >>> Math.max(0, x + Long.SIZE - width));
    }
  }

  /** How many pixels changed. */
  public int count() {
    return count;
  }

  /** How many rows have a change. */
  public int rows() {
    return rows;
  }

  /** Whether a row has a change. */
  public boolean inRow(int y) {
    return inRows[y] > 0;
  }

  /** How many pixels of a row changed. */
  public int countInRow(int y) {
    return inRows[y];
  }

  /** The first changed pixel of a row at or after {@code x}, going round. The row must have one. */
  public int next(int y, int x) {
    long mask = -1L << x;
    for (int word = x / Long.SIZE; word < Bitmap.wordsFor(width); word++, mask = -1) {
      long bits = bitmap.word(y, word) & mask;
      if (bits != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return next(y, 0);
  }

  /** The box around all changes, of which there must be some. */
  long bounds() {
    int top = 0;
    while (!inRow(top)) {
      top++;
    }
    int bottom = inRows.length;
    while (!inRow(bottom - 1)) {
      bottom--;
    }
    return Box.of(left, top, right, bottom);
  }

  Bitmap bitmap() {
    return bitmap;
  }
}
