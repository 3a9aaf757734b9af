package org.panel2d.internal.plan;

import java.util.Arrays;
import org.panel2d.panel.Size;

/** Which pixels changed, a bit each, the leftmost of 64 in the lowest bit of a word. */
public final class Changes {
  private final int width;
  private final int wordsPerRow;
  private final long[] words;
  private final boolean[] changedRows;

  private int count;
  private int rows;
  private long bounds;

  /** Starts with none. */
  public Changes(Size size) {
    this.width = size.width();
    this.wordsPerRow = (width + Long.SIZE - 1) / Long.SIZE;
    this.words = new long[wordsPerRow * size.height()];
    this.changedRows = new boolean[size.height()];
  }

  /** Forgets them all. */
  public void clear() {
    Arrays.fill(words, 0);
    Arrays.fill(changedRows, false);
    count = 0;
    rows = 0;
    bounds = Box.EMPTY;
  }

  /** Sets a word that is still empty to {@code bits}, which are not all zero. */
  public void add(int y, int word, long bits) {
    words[y * wordsPerRow + word] = bits;
    count += Long.bitCount(bits);
    rows += changedRows[y] ? 0 : 1;
    changedRows[y] = true;
    int left = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    int right = (word + 1) * Long.SIZE - Long.numberOfLeadingZeros(bits);
    long box = Box.of(left, y, right, y + 1);
    bounds = bounds == Box.EMPTY ? box : Box.union(bounds, box);
  }

  /** Marks all of a row that has no changes yet. */
  public void addRow(int y) {
    for (int word = 0; word < wordsPerRow; word++) {
      add(y, word, -1L >>> Math.max(0, (word + 1) * Long.SIZE - width));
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
    return changedRows[y];
  }

  long bounds() {
    return bounds;
  }

  int wordsPerRow() {
    return wordsPerRow;
  }

  long word(int y, int word) {
    return words[y * wordsPerRow + word];
  }
}
