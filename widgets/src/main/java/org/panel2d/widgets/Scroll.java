package org.panel2d.widgets;

import java.awt.Dimension;
import org.jspecify.annotations.Nullable;
import org.panel2d.widgets.style.Pen;

/** A window on a widget that may be taller than the room for it. It follows the focus. */
public final class Scroll extends Scrolling {
  private final Widget content;

  /** Makes one around {@code content}. */
  public Scroll(Widget content) {
    this.content = content;
    adopt(content);
  }

  @Override
  protected Dimension measure(int availableWidth) {
    return shownChildren().isEmpty() ? new Dimension() : content.preferred(availableWidth);
  }

  @Override
  long contentHeight() {
    return isShowing() ? measure(width()).height : 0;
  }

  @Override
  void scrolled() {
    relayout();
  }

  @Override
  void arrange() {
    for (Widget child : shownChildren()) {
      child.place(0, (int) -offset(), width(), Math.max(height(), (int) contentHeight()));
    }
  }

  @Override
  protected void paint(Pen pen) {}

  /** Only a window on nothing but text and pictures needs the focus itself. */
  @Override
  boolean isFocusable() {
    return isEnabled()
        && overflows()
        && content.tree().noneMatch(w -> w instanceof Control control && control.isFocusable());
  }

  void reveal(Widget descendant) {
    int top = descendant.bounds().y - content.bounds().y;
    int margin = Math.max(0, Math.min(2 * style().gap(), (height() - descendant.height()) / 2));
    reveal(top - margin, top + descendant.height() + margin);
  }

  /**
   * Scrolls on if moving the focus would skip content unseen, and says whether it did.
   *
   * @param next where the focus would go, or null if it would wrap around
   */
  boolean stepToward(@Nullable Control next, int direction) {
    long left = direction > 0 ? maxOffset() - goal() : goal();
    boolean skips = left > 2L * style().gap();
    if (next != null && next.lineage().anyMatch(this::equals)) {
      long top = next.bounds().y - content.bounds().y - goal();
      skips = direction > 0 ? top + next.height() > 2L * height() : top < -height();
    }
    if (skips && left > 0) {
      turn(direction);
    }
    return skips && left > 0;
  }
}
