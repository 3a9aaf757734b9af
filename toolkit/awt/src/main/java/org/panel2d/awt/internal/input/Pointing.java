package org.panel2d.awt.internal.input;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Polygon;
import java.awt.event.MouseEvent;
import java.util.function.BooleanSupplier;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.panel2d.Display;
import org.panel2d.awt.internal.screen.Glass;
import org.panel2d.awt.internal.window.Mouse;
import org.panel2d.awt.internal.window.WindowManager;
import org.panel2d.input.Input.Pointer;
import org.panel2d.settings.Setting;

/**
 * Makes a mouse of a finger. A tap that wobbles is still a click, a swipe scrolls, and a long press
 * is the secondary button. A real mouse is known by hovering where it presses, and is left alone.
 */
final class Pointing {
  private static final int LONG_PRESS = 700;

  /** How far a finger may wobble, in inches. */
  private static final double SLOP = 1 / 25.0;

  private final Glass glass;
  private final WindowManager manager;
  private final Mouse mouse;
  private final SoftKeyboard softKeyboard;

  /** Whether a release is waiting its turn. A slow program must not make a long press of a tap. */
  private final BooleanSupplier hasLifted;

  private final double slop;
  private final Timer longPress = new Timer(LONG_PRESS, tick -> held());

  /** Where a mouse is on the panel. A finger has no place between touches. */
  private volatile @Nullable Point hover;

  /** Where a finger came down on the panel, for as long as it stays there. */
  private @Nullable Point resting;

  private @Nullable Swipe swipe;
  private boolean onKeyboard;

  Pointing(
      Display display,
      Glass glass,
      WindowManager manager,
      SoftKeyboard softKeyboard,
      BooleanSupplier hasLifted) {
    this.hasLifted = hasLifted;
    this.glass = glass;
    this.manager = manager;
    this.mouse = manager.mouse();
    this.softKeyboard = softKeyboard;
    slop = Math.max(3, SLOP * display.dotsPerInch());
    longPress.setRepeats(false);
    // The viewer's browser has a cursor of its own.
    if (display.settings().has(Setting.EVDEV)) {
      glass.overlay(this::paintCursor);
    }
  }

  void accept(Pointer event) {
    var at = new Point(event.x(), event.y());
    Point before = hover;
    boolean pressing = event.action() == Pointer.Action.PRESS;
    boolean isMouse =
        event.button() != Pointer.Button.PRIMARY
            || (before != null && (!pressing || before.equals(at)));
    hover = isMouse ? at : null;
    if (isMouse || before != null) {
      manager.frames().changed();
    }
    if (pressing && !mouse.isDown()) {
      onKeyboard = softKeyboard.covers(at);
    }
    if (onKeyboard) {
      onKeyboard = event.action() != Pointer.Action.RELEASE;
      softKeyboard.point(event);
      return;
    }
    switch (event.action()) {
      case PRESS -> press(at, button(event), isMouse);
      case MOVE -> move(at);
      case RELEASE -> release(at, button(event));
    }
  }

  private void press(Point at, int button, boolean isMouse) {
    mouse.move(glass.toScreen(at.x, at.y));
    boolean free = manager.captor() == null;
    mouse.press(button);
    swipe = null;
    resting = isMouse ? null : at;
    if (!isMouse && free) {
      longPress.restart();
    }
  }

  private void move(Point at) {
    Point point = glass.toScreen(at.x, at.y);
    if (resting != null) {
      if (resting.distance(at) <= slop) {
        return;
      }
      resting = null;
      swipe = manager.captor() == null ? Swipe.on(componentUnder(), mouse.location(), point) : null;
      if (swipe != null) {
        mouse.abandon(MouseEvent.BUTTON1);
      }
    }
    if (swipe != null) {
      swipe.moveTo(point);
    } else {
      mouse.move(point);
    }
  }

  private void release(Point at, int button) {
    move(at);
    longPress.stop();
    Component tapped = mouse.isDown() && manager.captor() == null ? componentUnder() : null;
    mouse.release(button);
    resting = null;
    swipe = null;
    if (tapped != null && button == MouseEvent.BUTTON1) {
      softKeyboard.tapped(tapped);
    }
  }

  private void held() {
    boolean held = resting != null && !hasLifted.getAsBoolean() && manager.captor() == null;
    Component component = held ? componentUnder() : null;
    if (component != null && Controls.mayHaveContextMenu(component)) {
      mouse.abandon(MouseEvent.BUTTON1);
      mouse.press(MouseEvent.BUTTON3);
      mouse.release(MouseEvent.BUTTON3);
    }
  }

  private @Nullable Component componentUnder() {
    Point point = mouse.location();
    Component heavyweight = mouse.heavyweightAt(point);
    if (heavyweight == null) {
      return null;
    }
    SwingUtilities.convertPointFromScreen(point, heavyweight);
    return SwingUtilities.getDeepestComponentAt(heavyweight, point.x, point.y);
  }

  private static int button(Pointer event) {
    return switch (event.button()) {
      case MIDDLE -> MouseEvent.BUTTON2;
      case SECONDARY -> MouseEvent.BUTTON3;
      case PRIMARY, NONE -> MouseEvent.BUTTON1;
    };
  }

  private void paintCursor(Graphics2D g) {
    Point at = hover;
    if (at != null) {
      var arrow = new Polygon(new int[] {0, 0, 3, 8}, new int[] {0, 11, 8, 8}, 4);
      arrow.translate(at.x, at.y);
      g.setColor(Color.WHITE);
      g.fill(arrow);
      g.setColor(Color.BLACK);
      g.draw(arrow);
    }
  }
}
