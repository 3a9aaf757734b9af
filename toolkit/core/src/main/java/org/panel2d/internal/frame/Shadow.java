package org.panel2d.internal.frame;

import java.util.Arrays;
import org.panel2d.internal.plan.Changes;
import org.panel2d.panel.Size;

/** What the controller's memory holds, as far as we know. */
final class Shadow {
  private final int width;
  private final int[] pixels;
  private final boolean[] known;

  Shadow(Size size) {
    this.width = size.width();
    this.pixels = new int[size.width() * size.height()];
    this.known = new boolean[size.height()];
  }

  int[] pixels() {
    return pixels;
  }

  /** Stops trusting some rows, so that they are sent again. */
  void forget(int from, int to) {
    Arrays.fill(known, from, to, false);
  }

  /** Finds the pixels of memory that must change for the glass to show {@code frame}. */
  void compare(int[] frame, Scroll scroll, Changes changes) {
    changes.clear();
    for (int y = 0; y < known.length; y++) {
      int row = scroll.memoryRow(y);
      if (known[row]) {
        compareRow(frame, y * width, row, changes);
      } else {
        changes.addRow(row);
      }
    }
  }

  private void compareRow(int[] frame, int from, int row, Changes changes) {
    int old = row * width;
    for (int x = 0; x < width; ) {
      int same = Arrays.mismatch(frame, from + x, from + width, pixels, old + x, old + width);
      if (same < 0) {
        return;
      }
      x += same;
      int word = x / Long.SIZE;
      int end = Math.min(width, (word + 1) * Long.SIZE);
      long bits = 0;
      for (int i = end - 1; i >= x; i--) {
        // Pixels have at most 24 bits, so the sign tells of a difference without a branch.
        bits = bits << 1 | -(frame[from + i] ^ pixels[old + i]) >>> 31;
      }
      changes.add(row, word, bits << (x % Long.SIZE));
      x = end;
    }
  }

  /** Takes it that {@code changes} are being sent. */
  void accept(int[] frame, Scroll scroll, Changes changes) {
    for (int y = 0; y < known.length; y++) {
      int row = scroll.memoryRow(y);
      if (changes.inRow(row)) {
        System.arraycopy(frame, y * width, pixels, row * width, width);
        known[row] = true;
      }
    }
  }
}
