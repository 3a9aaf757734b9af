package org.panel2d.benchmarks.rivals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** fbcp-ili9341 without interlacing: spans in each row, merged downward while little is wasted. */
final class Spans implements Algorithm {
  private static final int MOST_BYTES = 65_528;
  private static final int GROUP = 4;

  private final int threshold;
  private final boolean coarse;

  private int columnStart = -1;
  private int columnEnd = -1;
  private int rowStart = -1;

  /** A rectangle whose last row stops at {@code lastEnd}. */
  private record Span(int x, int endX, int y, int endY, int lastEnd) {
    static Span inRow(int y, int x, int endX) {
      return new Span(x, endX, y, y + 1, endX);
    }

    int size() {
      return (endX - x) * (endY - y - 1) + lastEnd - x;
    }

    Span plus(Span other) {
      int last =
          endY == other.endY
              ? Math.max(lastEnd, other.lastEnd)
              : endY > other.endY ? lastEnd : other.lastEnd;
      return new Span(
          Math.min(x, other.x),
          Math.max(endX, other.endX),
          Math.min(y, other.y),
          Math.max(endY, other.endY),
          last);
    }
  }

  Spans(int threshold, boolean coarse) {
    this.threshold = threshold;
    this.coarse = coarse;
  }

  @Override
  public void send(Change change, Wire wire) {
    columnEnd = columnEnd < 0 ? change.width : columnEnd;
    List<Span> spans = new ArrayList<>();
    for (int y = 0; y < change.height; y++) {
      spans.addAll(coarse ? scanCoarsely(change, y) : scanExactly(change, y));
    }
    List<Span> merged = merge(spans);
    for (int i = 0; i < merged.size(); i++) {
      emit(merged.get(i), merged.subList(i + 1, merged.size()), change.width, wire);
    }
  }

  private static List<Span> scanCoarsely(Change change, int y) {
    List<Span> spans = new ArrayList<>();
    int first = -1;
    int last = -1;
    for (int x = 0; x < change.width; x++) {
      if (change.at(x, y)) {
        first = first < 0 ? x : first;
        last = x;
      }
      if (first >= 0 && x % GROUP == GROUP - 1 && last <= x - GROUP) {
        spans.add(Span.inRow(y, first, last + 2));
        first = -1;
      }
    }
    if (first >= 0) {
      spans.add(Span.inRow(y, first, change.width));
    }
    return spans;
  }

  private List<Span> scanExactly(Change change, int y) {
    List<Span> spans = new ArrayList<>();
    for (int x = 0; x < change.width; ) {
      int start = x;
      boolean second = x + 1 < change.width && change.at(x + 1, y);
      x += 2;
      if (second || change.at(start, y)) {
        int end = second ? start + 2 : start + 1;
        while (x < change.width) {
          if (change.at(x++, y)) {
            end = x;
          } else if (x - end > threshold) {
            break;
          }
        }
        spans.add(Span.inRow(y, start, end));
      }
    }
    return spans;
  }

  private List<Span> merge(List<Span> spans) {
    List<Span> merged = new ArrayList<>();
    var gone = new BitSet();
    for (int i = 0; i < spans.size(); i = gone.nextClearBit(i + 1)) {
      Span span = spans.get(i);
      for (int j = gone.nextClearBit(i + 1);
          j < spans.size() && spans.get(j).y() <= span.endY();
          j = gone.nextClearBit(j + 1)) {
        Span both = span.plus(spans.get(j));
        if (both.size() - span.size() - spans.get(j).size() <= threshold
            && 2 * both.size() <= MOST_BYTES) {
          span = both;
          gone.set(j);
        }
      }
      merged.add(span);
    }
    return merged;
  }

  private void emit(Span span, List<Span> later, int width, Wire wire) {
    if (span.y() != rowStart) {
      wire.command(2);
      rowStart = span.y();
    }
    if (isTall(span) && (span.x() != columnStart || span.endX() != columnEnd)) {
      wire.command(4);
      columnEnd = span.endX();
    } else if (columnEnd < span.endX()) {
      wire.command(4);
      columnEnd =
          later.stream()
              .filter(Spans::isTall)
              .findFirst()
              .map(Span::endX)
              .filter(end -> end >= span.endX())
              .orElse(width);
    } else if (span.x() != columnStart) {
      wire.command(2);
    }
    columnStart = span.x();
    wire.command(2 * span.size());
  }

  private static boolean isTall(Span span) {
    return span.endY() > span.y() + 1;
  }
}
