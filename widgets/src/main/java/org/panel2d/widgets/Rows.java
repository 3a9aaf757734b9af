package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Consumer;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Tone;

/**
 * Rows of equal height, of which only those in view are ever looked at.
 *
 * @param <T> what a row stands for
 */
abstract class Rows<T> extends Scrolling {
  private static final int PREFERRED_ROWS = 5;

  private List<? extends T> items = List.of();
  private Consumer<? super T> picked = item -> {};
  private int cursor;
  private boolean cursorUnseen;

  Rows(Signal<? extends List<? extends T>> items) {
    bind(
        items,
        next -> {
          this.items = next;
          cursor = Math.max(0, Math.min(cursor, next.size() - 1));
          relayout();
        });
  }

  abstract int rowHeight();

  abstract void paintRow(Pen pen, T item, Rectangle box);

  abstract boolean says(T item, String words);

  int headerHeight() {
    return 0;
  }

  /** The space on either side of a row's content, which also clears the scroll bar. */
  final int margin() {
    return style().isTiny() ? 3 : style().gap() * 3 / 2;
  }

  final void whenPicked(Consumer<? super T> handler) {
    checkThread();
    picked = handler;
  }

  /** Puts the cursor on a row, and scrolls to it. */
  final void moveTo(long row) {
    cursor = (int) Math.max(0, Math.min(row, items.size() - 1));
    if (isShowing()) {
      revealCursor();
    }
    cursorUnseen = !isShowing();
  }

  private void revealCursor() {
    reveal((long) cursor * rowHeight(), (cursor + 1L) * rowHeight());
  }

  @Override
  final void arrange() {
    if (cursorUnseen) {
      cursorUnseen = false;
      revealCursor();
      jumpTo(goal());
    }
  }

  @Override
  final long contentHeight() {
    return (long) items.size() * rowHeight();
  }

  @Override
  final Rectangle viewport() {
    return new Rectangle(0, headerHeight(), width(), height() - headerHeight());
  }

  @Override
  protected final Dimension measure(int availableWidth) {
    int rows = Math.max(1, Math.min(items.size(), PREFERRED_ROWS));
    return new Dimension(availableWidth, headerHeight() + rows * rowHeight());
  }

  @Override
  protected void paint(Pen pen) {
    pen.graphics().clip(viewport());
    for (int row = rowAt(headerHeight()); row < items.size() && top(row) < height(); row++) {
      var box = new Rectangle(0, top(row), width(), rowHeight());
      if (isPressed(box) && !style().isCrisp()) {
        pen.color(Tone.TRACK).box(0, box.y, box.width, box.height, style().radius());
      } else if (isPressed(box)) {
        pen.color(Tone.BORDER).frame(0, box.y, box.width, box.height, style().radius(), 1);
      }
      box.grow(-margin(), 0);
      if (!style().isCrisp() && row < items.size() - 1) {
        pen.color(Tone.SURFACE, Tone.TRACK, 0.6)
            .box(box.x, box.y + box.height - 1, box.width, 1, 0);
      }
      paintRow(pen.color(Tone.TEXT), items.get(row), box);
    }
  }

  @Override
  protected final void turn(int steps) {
    long first = goal() / rowHeight();
    long last = (goal() + viewport().height - 1) / rowHeight();
    // A finger may have scrolled the cursor out of view.
    moveTo(Math.max(first, Math.min(cursor, last)) + steps);
  }

  @Override
  protected final void click() {
    if (cursor < items.size()) {
      moveTo(cursor);
      picked.accept(items.get(cursor));
    }
  }

  @Override
  protected final void tap(int x, int y) {
    if (y >= headerHeight() && rowAt(y) < items.size()) {
      cursor = rowAt(y);
      click();
    }
  }

  @Override
  protected final Rectangle focusBounds() {
    if (!isEntered() || items.isEmpty()) {
      return area();
    }
    int thumb = overflows() && style().isCrisp() ? style().gap() + 1 : 0;
    return new Rectangle(0, top(cursor), width() - thumb, rowHeight()).intersection(viewport());
  }

  @Override
  final Rectangle locate(String text) {
    for (int row = rowAt(headerHeight()); row < items.size() && top(row) < height(); row++) {
      if (says(items.get(row), text)) {
        Rectangle box = new Rectangle(0, top(row), width(), rowHeight()).intersection(viewport());
        box.translate(bounds().x, bounds().y);
        return box.intersection(visibleBounds());
      }
    }
    return new Rectangle();
  }

  private int rowAt(int y) {
    return (int) Math.min(Integer.MAX_VALUE, (offset() + y - headerHeight()) / rowHeight());
  }

  private int top(int row) {
    long top = (long) row * rowHeight() - offset() + headerHeight();
    return (int) Math.max(-rowHeight(), Math.min(top, height()));
  }
}
