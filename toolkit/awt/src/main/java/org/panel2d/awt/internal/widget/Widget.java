package org.panel2d.awt.internal.widget;

import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.window.HeavyPeer;
import org.panel2d.awt.internal.window.WindowManager;

/**
 * A peer that draws itself and answers input. It does both on the event thread, while a program may
 * change it from any thread, and may hold the component's monitor as it does. So a widget holds no
 * lock of its own when it calls its component.
 */
abstract class Widget<T extends Component> extends HeavyPeer<T> {
  private volatile @Nullable Color foreground;
  private volatile @Nullable Font font;

  Widget(T target, WindowManager manager) {
    super(target, manager);
  }

  /** The first button went down or up, or the pointer moved with it down. */
  void mouse(MouseEvent event) {}

  void wheel(MouseWheelEvent event) {}

  /** Any key event that the program did not consume. */
  void key(KeyEvent event) {}

  @Override
  public void handleEvent(AWTEvent event) {
    super.handleEvent(event);
    if (event instanceof FocusEvent) {
      redraw();
    } else if (event instanceof InputEvent input && !input.isConsumed() && isEnabled()) {
      take(input);
    }
  }

  private void take(InputEvent event) {
    if (event instanceof MouseWheelEvent wheel) {
      wheel(wheel);
    } else if (event instanceof MouseEvent mouse && isPrimary(mouse)) {
      mouse(mouse);
    } else if (event instanceof KeyEvent key) {
      key(key);
    }
  }

  private static boolean isPrimary(MouseEvent event) {
    return switch (event.getID()) {
      case MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED ->
          event.getButton() == MouseEvent.BUTTON1;
      case MouseEvent.MOUSE_DRAGGED -> (event.getModifiersEx() & MouseEvent.BUTTON1_DOWN_MASK) != 0;
      default -> false;
    };
  }

  final void redraw() {
    if (target.isShowing()) {
      postPaint(area());
    }
  }

  final FontMetrics metrics() {
    return Look.metrics(target.getFont());
  }

  /** The component's own background, if the program gave it one. */
  final Color backgroundOr(Color usual) {
    return target.isBackgroundSet() ? target.getBackground() : usual;
  }

  final Color textColor() {
    return isEnabled() ? target.getForeground() : Look.DISABLED;
  }

  /** Draws its outline, which is heavier when it has the focus. */
  final void drawEdge(Graphics2D g, Rectangle around) {
    Look.outline(g, around, target.isFocusOwner() ? Look.ACCENT : Look.EDGE);
    if (target.isFocusOwner()) {
      Look.outline(g, Look.inset(around, 1), Look.ACCENT);
    }
  }

  @Override
  public boolean isFocusable() {
    return true;
  }

  @Override
  public void setEnabled(boolean enabled) {
    super.setEnabled(enabled);
    redraw();
  }

  @Override
  public void setForeground(@Nullable Color color) {
    if (!Objects.equals(foreground, color)) {
      foreground = color;
      redraw();
    }
  }

  @Override
  public void setFont(@Nullable Font next) {
    if (!Objects.equals(font, next)) {
      font = next;
      redraw();
    }
  }
}
