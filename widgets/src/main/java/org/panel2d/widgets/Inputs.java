package org.panel2d.widgets;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panel2d.Subscription;
import org.panel2d.input.Input;

/** Brings a display's input to the UI thread, and turns keys into turn, click and back. */
final class Inputs implements Consumer<Input> {
  static final Duration LONG_PRESS = Duration.ofMillis(500);

  private final Screen screen;
  private final Focus focus;
  private final Gestures gestures;
  private boolean shift;
  private boolean enterDown;
  private @Nullable Hold hold;

  /** Enter is down, and becomes a click if it comes up before the timer fires. */
  private record Hold(@Nullable Control control, Subscription timer) {}

  Inputs(Screen screen) {
    this.screen = screen;
    this.focus = screen.focus;
    this.gestures = new Gestures(screen);
  }

  @Override
  public void accept(Input input) {
    long time = screen.loop.now();
    screen.loop.at(time, () -> handle(input, time));
  }

  private void handle(Input input, long time) {
    screen.layOut(); // An earlier input of this same frame may have changed the tree.
    if (input instanceof Input.Pointer pointer) {
      gestures.pointer(pointer, time);
    } else if (input instanceof Input.Wheel wheel) {
      gestures.wheel(wheel);
    } else if (input instanceof Input.Turn turn) {
      focus.show(true);
      focus.turn(turn.steps());
    } else if (input instanceof Input.Key key) {
      key(key, time);
    }
  }

  private void key(Input.Key key, long time) {
    if (key.code() == KeyEvent.VK_SHIFT) {
      shift = key.pressed();
    } else if (!key.pressed()) {
      if (isClick(key)) {
        release();
      }
    } else {
      focus.show(true);
      Control owner = focus.owner();
      if (owner == null || !owner.key(key)) {
        press(key, owner, time);
      }
    }
  }

  private static boolean isClick(Input.Key key) {
    return key.code() == KeyEvent.VK_ENTER || key.code() == KeyEvent.VK_SPACE;
  }

  private void press(Input.Key key, @Nullable Control owner, long time) {
    // Up means more for a quantity, and earlier for everything else.
    int up = owner != null && owner.use == Control.Use.ADJUST && focus.isEntered() ? 1 : -1;
    switch (key.code()) {
      case KeyEvent.VK_UP -> focus.turn(up);
      case KeyEvent.VK_DOWN -> focus.turn(-up);
      case KeyEvent.VK_LEFT -> focus.turn(-1);
      case KeyEvent.VK_RIGHT -> focus.turn(1);
      case KeyEvent.VK_PAGE_UP -> focus.turn(focus.isEntered() ? 10 * up : -1);
      case KeyEvent.VK_PAGE_DOWN -> focus.turn(focus.isEntered() ? -10 * up : 1);
      case KeyEvent.VK_TAB -> focus.move(shift ? -1 : 1);
      case KeyEvent.VK_ESCAPE -> focus.back();
      default -> {
        if (isClick(key) && !enterDown) {
          hold(owner, time);
        }
      }
    }
  }

  private void hold(@Nullable Control owner, long time) {
    Subscription timer = screen.loop.at(time + LONG_PRESS.toNanos(), this::longPress);
    hold = new Hold(owner, timer);
    enterDown = true;
    if (owner != null && owner.use == Control.Use.PRESS) {
      owner.press(new Point(owner.width() / 2, owner.height() / 2));
    }
  }

  private void longPress() {
    endHold();
    screen.layOut();
    focus.back();
  }

  private void release() {
    boolean clicked = hold != null && Objects.equals(hold.control(), focus.owner());
    enterDown = false;
    endHold();
    if (clicked) {
      focus.click();
    }
  }

  private void endHold() {
    if (hold != null) {
      hold.timer().close();
      if (hold.control() != null) {
        hold.control().press(null);
      }
      hold = null;
    }
  }
}
