package org.panel2d.drivers.input;

import java.util.HashMap;
import java.util.Map;
import org.panel2d.panel.Position;
import org.panel2d.port.EventPort;
import org.panel2d.port.EventPort.Axis;
import org.panel2d.port.EventPort.Event;

/** A screen with a slot for each finger. A finger is the pointer if none was when it landed. */
final class MultiTouch implements EventHandler {
  private static final int NOBODY = -1;

  private final Position start;
  private final Touch touch;

  /** The kernel sends only what changed in a slot, even from one finger to the next. */
  private final Map<Integer, Position> positions = new HashMap<>();

  private int slot;
  private int followed = NOBODY;

  MultiTouch(int slot, Position start, Touch touch) {
    this.slot = slot;
    this.start = start;
    this.touch = touch;
  }

  @Override
  public void accept(Event event) {
    if (event.type() != Evdev.EV_ABS) {
      return;
    }
    int value = event.value();
    switch (event.code()) {
      case Evdev.ABS_MT_SLOT -> slot = value;
      case Evdev.ABS_MT_POSITION_X -> positions.put(slot, new Position(value, position(slot).y()));
      case Evdev.ABS_MT_POSITION_Y -> positions.put(slot, new Position(position(slot).x(), value));
      case Evdev.ABS_MT_TRACKING_ID -> track(value >= 0);
      default -> {}
    }
  }

  private void track(boolean landed) {
    if (slot == followed) {
      releaseAll();
    }
    if (landed && followed == NOBODY) {
      followed = slot;
    }
  }

  private Position position(int of) {
    return positions.getOrDefault(of, start);
  }

  @Override
  public void endReport() {
    if (followed != NOBODY) {
      touch.at(position(followed));
    }
  }

  /** Whose finger is in which slot is lost, so the gesture ends rather than jumps. */
  @Override
  public void resync(EventPort port) {
    releaseAll();
    Axis slots = port.axis(Evdev.ABS_MT_SLOT);
    slot = slots == null ? 0 : slots.value();
  }

  @Override
  public void releaseAll() {
    followed = NOBODY;
    touch.lifted();
  }
}
