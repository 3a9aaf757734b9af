package org.panel2d.awt.internal.toolkit;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.peer.RobotPeer;
import java.util.function.IntConsumer;
import org.panel2d.awt.internal.window.WindowManager;

/** A robot is a mouse and a keyboard, and sees the screen before it is scaled or reduced. */
record PortRobot(WindowManager manager) implements RobotPeer {

  @Override
  public void mouseMove(int x, int y) {
    manager.mouse().move(new Point(x, y));
  }

  @Override
  public void mousePress(int buttons) {
    forEach(buttons, manager.mouse()::press);
  }

  @Override
  public void mouseRelease(int buttons) {
    forEach(buttons, manager.mouse()::release);
  }

  @SuppressWarnings("deprecation") // A robot takes the old masks too.
  private static void forEach(int buttons, IntConsumer action) {
    if ((buttons & (InputEvent.BUTTON1_DOWN_MASK | InputEvent.BUTTON1_MASK)) != 0) {
      action.accept(MouseEvent.BUTTON1);
    }
    if ((buttons & (InputEvent.BUTTON2_DOWN_MASK | InputEvent.BUTTON2_MASK)) != 0) {
      action.accept(MouseEvent.BUTTON2);
    }
    if ((buttons & (InputEvent.BUTTON3_DOWN_MASK | InputEvent.BUTTON3_MASK)) != 0) {
      action.accept(MouseEvent.BUTTON3);
    }
  }

  @Override
  public void mouseWheel(int steps) {
    for (int i = 0; i < Math.abs(steps); i++) {
      manager.mouse().wheel(Integer.signum(steps));
    }
  }

  @Override
  public void keyPress(int code) {
    manager.keyboard().key(code, KeyEvent.CHAR_UNDEFINED, true);
  }

  @Override
  public void keyRelease(int code) {
    manager.keyboard().key(code, KeyEvent.CHAR_UNDEFINED, false);
  }

  @Override
  public int getRGBPixel(int x, int y) {
    return getRGBPixels(new Rectangle(x, y, 1, 1))[0];
  }

  @Override
  public int[] getRGBPixels(Rectangle area) {
    return manager.frames().read(area);
  }
}
