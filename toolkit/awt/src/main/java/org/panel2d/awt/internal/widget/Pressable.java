package org.panel2d.awt.internal.widget;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import org.panel2d.awt.internal.window.WindowManager;

/** A widget that acts when the mouse button or the space bar is pressed and released on it. */
abstract class Pressable<T extends Component> extends Widget<T> {
  private boolean held;
  private boolean armed;

  Pressable(T target, WindowManager manager) {
    super(target, manager);
  }

  abstract void act(InputEvent cause);

  /** Whether it would act if it were released now. */
  final boolean isArmed() {
    return armed;
  }

  @Override
  final void mouse(MouseEvent event) {
    held |= event.getID() == MouseEvent.MOUSE_PRESSED;
    arm(held && area().contains(event.getPoint()));
    if (event.getID() == MouseEvent.MOUSE_RELEASED) {
      release(event);
    }
  }

  @Override
  final void key(KeyEvent event) {
    if (event.getKeyCode() != KeyEvent.VK_SPACE) {
      return;
    }
    if (event.getID() == KeyEvent.KEY_PRESSED) {
      arm(true);
    } else {
      release(event);
    }
  }

  @Override
  public void handleEvent(AWTEvent event) {
    if (event.getID() == FocusEvent.FOCUS_LOST) {
      arm(false);
    }
    super.handleEvent(event);
  }

  private void release(InputEvent event) {
    boolean acts = armed;
    held = false;
    arm(false);
    if (acts) {
      act(event);
    }
  }

  private void arm(boolean next) {
    if (armed != next) {
      armed = next;
      redraw();
    }
  }
}
