package org.panel2d.internal.plan;

/**
 * A rectangle packed into a {@code long}, so that planning makes no garbage. Right and bottom are
 * exclusive. Boxes sort by top, then left.
 */
final class Box {
  static final long EMPTY = 0;

  private Box() {}

  static long of(int left, int top, int right, int bottom) {
    return (long) top << 48 | (long) left << 32 | (long) bottom << 16 | right;
  }

  static int left(long box) {
    return (char) (box >> 32);
  }

  static int top(long box) {
    return (char) (box >> 48);
  }

  static int right(long box) {
    return (char) box;
  }

  static int bottom(long box) {
    return (char) (box >> 16);
  }

  static int width(long box) {
    return right(box) - left(box);
  }

  static int height(long box) {
    return bottom(box) - top(box);
  }

  static int area(long box) {
    return width(box) * height(box);
  }

  /** The smallest box around two that are not empty. */
  static long union(long a, long b) {
    return of(
        Math.min(left(a), left(b)),
        Math.min(top(a), top(b)),
        Math.max(right(a), right(b)),
        Math.max(bottom(a), bottom(b)));
  }

  static long transpose(long box) {
    return of(top(box), left(box), bottom(box), right(box));
  }

  static boolean sameColumns(long a, long b) {
    return left(a) == left(b) && right(a) == right(b);
  }
}
