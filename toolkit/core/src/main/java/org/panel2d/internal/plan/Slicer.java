package org.panel2d.internal.plan;

/**
 * Finds the cheapest way to cut a region into a stack of strips, each shrunk to its changes. This
 * is the one-dimensional problem, which dynamic programming solves.
 */
final class Slicer {
  /** Bounds the work for each slice, whatever the picture. */
  private static final int MOST_OPEN = 16;

  /** Lines are taken together while they waste no more than a window's price divided by this. */
  private static final int GRAIN = 8;

  // Slices: runs of lines so alike that no cut between them could matter
  private final int[] lefts;
  private final int[] rights;
  private final int[] tops;
  private final int[] bottoms;
  private int slices;
  private int changed;

  // For the first n slices: their cheapest price, and the last strip of that cut
  private final int[] price;
  private final int[] lastStart;
  private final long[] lastStrip;

  // The strips that may still grow
  private final int[] openStart = new int[MOST_OPEN + 1];
  private final int[] openLeft = new int[MOST_OPEN + 1];
  private final int[] openRight = new int[MOST_OPEN + 1];

  Slicer(int lines) {
    lefts = new int[lines];
    rights = new int[lines];
    tops = new int[lines];
    bottoms = new int[lines];
    price = new int[lines + 1];
    lastStart = new int[lines + 1];
    lastStrip = new long[lines + 1];
  }

  /** Cuts between the lines that were read, and returns the price at {@code window} a strip. */
  int cut(int window, boolean onlyAtGaps) {
    int open = 0;
    for (int slice = 0; slice < slices; slice++) {
      if (!onlyAtGaps || open == 0 || tops[slice] > bottoms[slice - 1]) {
        openStart[open] = slice;
        openLeft[open] = lefts[slice];
        openRight[open++] = rights[slice];
      }
      open = extend(open, slice, window);
    }
    return price[slices];
  }

  /** How many pixels changed in the region that was just cut. */
  int changed() {
    return changed;
  }

  /** Whether the cheapest cut is none. */
  boolean isWhole() {
    return lastStart[slices] == 0;
  }

  /** Hands out the strips, last first. */
  void addStrips(Boxes out, boolean transposed) {
    for (int end = slices; end > 0; end = lastStart[end]) {
      out.add(transposed ? Box.transpose(lastStrip[end]) : lastStrip[end]);
    }
  }

  /** Reads the lines of a region. */
  void read(Bitmap bits, long region, int window) {
    int tolerance = window / GRAIN;
    int firstWord = Box.left(region) / Long.SIZE;
    int lastWord = (Box.right(region) - 1) / Long.SIZE;
    long firstMask = -1L << Box.left(region);
    long lastMask = -1L >>> -Box.right(region);
    int count = 0;
    int at = -1;
    int needed = 0;
    for (int y = Box.top(region), end = Box.bottom(region); y < end; y++) {
      int left = Integer.MAX_VALUE;
      int right = 0;
      long mask = firstMask;
      for (int word = firstWord; word <= lastWord; word++, mask = -1) {
        long set = bits.word(y, word) & (word == lastWord ? mask & lastMask : mask);
        if (set != 0) {
          left = Math.min(left, word * Long.SIZE + Long.numberOfTrailingZeros(set));
          right = (word + 1) * Long.SIZE - Long.numberOfLeadingZeros(set);
          count += Long.bitCount(set);
        }
      }
      if (right == 0) {
        continue;
      }
      needed += right - left;
      if (at >= 0) {
        int widerLeft = Math.min(left, lefts[at]);
        int widerRight = Math.max(right, rights[at]);
        if ((widerRight - widerLeft) * (y + 1 - tops[at]) - needed <= tolerance) {
          lefts[at] = widerLeft;
          rights[at] = widerRight;
          bottoms[at] = y + 1;
          continue;
        }
      }
      at++;
      lefts[at] = left;
      rights[at] = right;
      tops[at] = y;
      bottoms[at] = y + 1;
      needed = right - left;
    }
    slices = at + 1;
    changed = count;
  }

  /** Grows each open strip by a slice, notes the cheapest, and returns how many stay open. */
  private int extend(int open, int slice, int window) {
    int best = Integer.MAX_VALUE;
    int winner = 0;
    for (int i = 0; i < open; i++) {
      openLeft[i] = Math.min(openLeft[i], lefts[slice]);
      openRight[i] = Math.max(openRight[i], rights[slice]);
      int pixels = pixelsUpTo(i, slice);
      if (pixels < best) {
        best = pixels;
        winner = i;
      }
    }
    price[slice + 1] = best + window;
    lastStart[slice + 1] = openStart[winner];
    lastStrip[slice + 1] =
        Box.of(openLeft[winner], tops[openStart[winner]], openRight[winner], bottoms[slice]);
    // A strip that is a whole window behind can never catch up with one that starts afresh.
    int kept = 0;
    for (int i = 0; i < open; i++) {
      if (i == winner || (kept < MOST_OPEN && pixelsUpTo(i, slice) < best + window)) {
        kept = Math.min(kept, MOST_OPEN - 1);
        openStart[kept] = openStart[i];
        openLeft[kept] = openLeft[i];
        openRight[kept++] = openRight[i];
      }
    }
    return kept;
  }

  /** The price of everything down to a slice if open strip i is the last, but for its window. */
  private int pixelsUpTo(int i, int slice) {
    int start = openStart[i];
    return price[start] + (openRight[i] - openLeft[i]) * (bottoms[slice] - tops[start]);
  }
}
