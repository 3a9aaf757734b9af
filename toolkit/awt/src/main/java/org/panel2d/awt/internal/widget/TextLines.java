package org.panel2d.awt.internal.widget;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/** Text broken into lines, and the way between its positions and pixels. */
final class TextLines {
  private static final int MARGIN = 2;

  /**
   * All that the lines depend on.
   *
   * @param echo what is shown for each character, or 0
   * @param width where lines wrap, or 0 if they do not
   */
  record Source(String text, FontMetrics metrics, char echo, int width) {}

  /** From {@code start} up to {@code end}, without the newline. */
  record Line(int start, int end) {}

  private final Source source;
  private final List<Line> lines = new ArrayList<>();
  private int widest;

  TextLines(Source source) {
    this.source = source;
    String text = source.text();
    for (int start = 0; start <= text.length(); ) {
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? text.length() : newline;
      do {
        var line = new Line(start, wrap(start, end));
        lines.add(line);
        widest = Math.max(widest, width(line.start(), line.end()));
        start = line.end();
      } while (start < end);
      start++;
    }
  }

  /** Breaks after the last space that fits, or else within the word. */
  private int wrap(int start, int end) {
    if (source.width() <= 0) {
      return end;
    }
    int room = source.width() - 2 * MARGIN;
    int afterSpace = start;
    for (int at = start; at < end; at = next(at)) {
      room -= width(at, next(at));
      if (source.text().charAt(at) == ' ') {
        afterSpace = at + 1;
      } else if (room < 0 && at > start) {
        return afterSpace > start ? afterSpace : at;
      }
    }
    return end;
  }

  private int next(int position) {
    return source.text().offsetByCodePoints(position, 1);
  }

  Source source() {
    return source;
  }

  List<Line> lines() {
    return lines;
  }

  Dimension size() {
    return new Dimension(widest + 2 * MARGIN, lines.size() * source.metrics().getHeight());
  }

  /** A stretch of the text as it is drawn. */
  String shown(int from, int to) {
    return source.echo() == 0
        ? source.text().substring(from, to).replace("\t", "    ").replace("\r", "")
        : String.valueOf(source.echo()).repeat(to - from);
  }

  private int width(int from, int to) {
    return source.metrics().stringWidth(shown(from, to));
  }

  int x(Line line, int position) {
    return MARGIN + width(line.start(), Math.max(line.start(), Math.min(position, line.end())));
  }

  int rowOf(int position) {
    int row = lines.size() - 1;
    while (lines.get(row).start() > position) {
      row--;
    }
    return row;
  }

  Rectangle caretAt(int position) {
    int row = rowOf(position);
    int height = source.metrics().getHeight();
    return new Rectangle(x(lines.get(row), position), row * height, 1, height);
  }

  /** The position nearest to a point. */
  int positionAt(Point point) {
    int row = Math.max(0, Math.min(point.y / source.metrics().getHeight(), lines.size() - 1));
    Line line = lines.get(row);
    // The end of a wrapped line is the start of the next, and the caret would show there.
    boolean wrapped = row + 1 < lines.size() && lines.get(row + 1).start() == line.end();
    int last = wrapped ? source.text().offsetByCodePoints(line.end(), -1) : line.end();
    int at = line.start();
    for (int x = MARGIN; at < last && x + width(at, next(at)) / 2 < point.x; at = next(at)) {
      x += width(at, next(at));
    }
    return at;
  }
}
