package org.panel2d.internal.frame;

import java.util.Arrays;
import org.panel2d.internal.plan.Changes;
import org.panel2d.panel.Size;

/** What the controller's memory holds, as far as we know. */
final class Shadow {
  /** Pixels are compared one by one in groups of this many, until a group is unchanged. */
  private static final int GROUP = 16;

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
    long bits = 0;
    for (int x = 0; x < width; ) {
      if (bits == 0) {
        int same = Arrays.mismatch(frame, from + x, from + width, pixels, old + x, old + width);
        if (same < 0) {
          return;
        }
        x = (x + same) & -GROUP;
      }
      bits =
          x + GROUP <= width
              ? differences(frame, from + x, old + x, GROUP)
              : differences(frame, from + x, old + x, width - x);
      changes.add(row, x, bits);
      x += GROUP;
    }
  }

  private int differences(int[] frame, int from, int old, int count) {
    int bits = 0;
    for (int i = 0; i < count; i++) {
      // Pixels have at most 24 bits, so the sign tells of a difference without a branch.
      bits |= -(frame[from + i] ^ pixels[old + i]) >>> 31 << i;
    }
    return bits;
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
