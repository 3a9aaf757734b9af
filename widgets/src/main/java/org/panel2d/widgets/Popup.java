package org.panel2d.widgets;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Tone;

/** A layer that covers the screen and takes all input. A tap beside its content dismisses it. */
final class Popup extends Control {
  private static final Color SHADE = new Color(4, 8, 24, 160);

  private final Widget content;
  private final boolean shaded;
  private final UnaryOperator<Rectangle> placement;
  private @Nullable Control owner;

  /**
   * Makes one.
   *
   * @param shaded whether to darken all that is behind, which costs a whole frame
   * @param placement gives the content's bounds for those of the screen
   */
  Popup(Widget content, boolean shaded, UnaryOperator<Rectangle> placement) {
    super(Use.PRESS);
    this.content = content;
    this.shaded = shaded;
    this.placement = placement;
    adopt(content);
  }

  /** Opens the popup for a control, and for only as long as that control can be used. */
  void openFor(Control control) {
    owner = control;
    control.screen().root.open(this);
  }

  boolean isOrphan() {
    return owner != null && !(owner.isShowing() && owner.isEnabled());
  }

  /** Closes the popup that a widget is in. */
  static void close(Widget inside) {
    inside.lineage().filter(Popup.class::isInstance).findFirst().ifPresent(Widget::goBack);
  }

  @Override
  boolean goBack() {
    Widget root = parent();
    if (root != null) {
      root.disown(this);
    }
    return true;
  }

  @Override
  boolean isFocusable() {
    return false;
  }

  @Override
  protected void tap(int x, int y) {
    if (!content.frame.contains(x, y)) {
      goBack();
    }
  }

  @Override
  protected Dimension measure(int availableWidth) {
    return new Dimension();
  }

  @Override
  void arrange() {
    Rectangle bounds = placement.apply(area()).intersection(area());
    content.place(bounds.x, bounds.y, bounds.width, bounds.height);
  }

  @Override
  protected void paint(Pen pen) {
    if (shaded) {
      pen.color(style().isCrisp() ? style().color(Tone.BACKGROUND) : SHADE)
          .box(0, 0, width(), height(), 0);
    } else if (!style().isCrisp()) {
      Rectangle edge = new Rectangle(content.frame);
      edge.grow(1, 1);
      pen.color(Tone.TRACK)
          .box(edge.x, edge.y, edge.width, edge.height, style().radius() * 5 / 4 + 1);
    }
  }
}
