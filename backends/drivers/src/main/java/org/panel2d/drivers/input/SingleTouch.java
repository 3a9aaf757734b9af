package org.panel2d.drivers.input;

import org.panel2d.panel.Position;
import org.panel2d.port.EventPort;
import org.panel2d.port.EventPort.Axis;
import org.panel2d.port.EventPort.Event;

/** A screen that reports one position. Some call their contact a left button. */
final class SingleTouch implements EventHandler {
  private final Touch touch;
  private Position position;
  private boolean down;

  SingleTouch(Position start, Touch touch) {
    this.position = start;
    this.touch = touch;
  }

  @Override
  public void accept(Event event) {
    int code = event.code();
    if (event.type() == Evdev.EV_ABS && code == Evdev.ABS_X) {
      position = new Position(event.value(), position.y());
    } else if (event.type() == Evdev.EV_ABS && code == Evdev.ABS_Y) {
      position = new Position(position.x(), event.value());
    } else if (event.type() == Evdev.EV_KEY
        && (code == Evdev.BTN_TOUCH || code == Evdev.BTN_LEFT)) {
      down = event.value() != 0;
    }
  }

  @Override
  public void endReport() {
    if (down) {
      touch.at(position);
    } else {
      touch.lifted();
    }
  }

  @Override
  public void resync(EventPort port) {
    Axis x = port.axis(Evdev.ABS_X);
    Axis y = port.axis(Evdev.ABS_Y);
    if (x != null && y != null) {
      position = new Position(x.value(), y.value());
    }
    down = port.isDown(Evdev.BTN_TOUCH) || port.isDown(Evdev.BTN_LEFT);
  }

  @Override
  public void releaseAll() {
    down = false;
    touch.lifted();
  }
}
