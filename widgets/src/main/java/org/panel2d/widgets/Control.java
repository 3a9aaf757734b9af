package org.panel2d.widgets;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panel2d.input.Input;

/**
 * A widget that takes input. The screen turns touch, keys and an encoder into the few calls below,
 * so every control works with each of them alone.
 */
public abstract class Control extends Widget {

  /** What a click does to a control that has the focus. */
  protected enum Use {
    /** It acts at once. */
    PRESS,
    /** It enters the control. Turns then change a quantity, and the next click leaves. */
    ADJUST,
    /** It enters the control. Turns then move through items, and clicks pick them. */
    BROWSE
  }

  final Use use;
  private boolean enabled = true;
  private @Nullable Point pressedAt;

  /** For subclasses. */
  protected Control(Use use) {
    this.use = use;
  }

  /** Lets the control take input, or dims it. */
  public final Control enabled(boolean on) {
    if (differs(enabled, on)) {
      enabled = on;
      repaint();
    }
    return this;
  }

  /** Lets the control take input whenever the signal is true. */
  public final Control enabled(Signal<Boolean> on) {
    bind(on, this::enabled);
    return this;
  }

  /** Presses the control, or picks the item under its cursor. */
  protected void click() {}

  /** Changes a control that has been entered: to more, or to later items, if steps is positive. */
  protected void turn(int steps) {}

  /** A finger came down and lifted at this point of the control. By default it clicks. */
  protected void tap(int x, int y) {
    click();
  }

  /** Offers a key to the control that has the focus, and returns whether the control used it. */
  protected boolean key(Input.Key key) {
    return false;
  }

  /** Whether the control wants a drag that starts here. If not, its ancestors are asked. */
  protected boolean grab(int x, int y, boolean horizontal) {
    return false;
  }

  /** The finger of a drag moved to this point, by this much. */
  protected void drag(int x, int y, int dx, int dy) {}

  /** The finger of a drag lifted, moving right and down at so many pixels a second. */
  protected void drop(double speedX, double speedY) {}

  /** The part of the control that the focus ring marks. */
  protected Rectangle focusBounds() {
    return area();
  }

  /** Whether a finger or the Enter key is holding the control down. */
  protected final boolean isPressed() {
    return pressedAt != null;
  }

  /** Whether turns go to this control, and the user can see that they do. */
  protected final boolean isEntered() {
    return screen().focus.showsEntered(this);
  }

  final boolean isPressed(Rectangle part) {
    return pressedAt != null && part.contains(pressedAt);
  }

  final @Nullable Point pressedAt() {
    return pressedAt;
  }

  final void press(@Nullable Point point) {
    if (!Objects.equals(pressedAt, point)) {
      pressedAt = point;
      repaint();
    }
  }

  final boolean isEnabled() {
    return enabled;
  }

  boolean isFocusable() {
    return enabled;
  }
}
