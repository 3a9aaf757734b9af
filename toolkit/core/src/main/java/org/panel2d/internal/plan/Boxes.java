package org.panel2d.internal.plan;

import java.util.Arrays;

/** A list of {@link Box}es that keeps its memory from frame to frame. */
final class Boxes {
  private long[] boxes = new long[16];
  private int size;

  int size() {
    return size;
  }

  long get(int index) {
    return boxes[index];
  }

  void set(int index, long box) {
    boxes[index] = box;
  }

  void add(long box) {
    if (size == boxes.length) {
      boxes = Arrays.copyOf(boxes, 2 * size);
    }
    boxes[size++] = box;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  void clear() {
    size = 0;
  }

  /** Drops the entries that were set to {@link Box#EMPTY}. */
  void compact() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (boxes[i] != Box.EMPTY) {
        boxes[kept++] = boxes[i];
      }
    }
    size = kept;
  }

  /** A heap sort, because the JDK's sort allocates when its input is made of long runs. */
  void sort() {
    for (int i = size / 2 - 1; i >= 0; i--) {
      sift(boxes[i], i, size);
    }
    for (int end = size - 1; end > 0; end--) {
      long last = boxes[end];
      boxes[end] = boxes[0];
      sift(last, 0, end);
    }
  }

  private void sift(long box, int from, int end) {
    int at = from;
    for (int child = 2 * at + 1; child < end; at = child, child = 2 * at + 1) {
      child += child + 1 < end && boxes[child + 1] > boxes[child] ? 1 : 0;
      if (boxes[child] <= box) {
        break;
      }
      boxes[at] = boxes[child];
    }
    boxes[at] = box;
  }
}
