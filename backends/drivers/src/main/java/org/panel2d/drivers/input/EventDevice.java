package org.panel2d.drivers.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.panel2d.input.Input;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.Position;
import org.panel2d.panel.Size;
import org.panel2d.port.EventPort;
import org.panel2d.port.EventPort.Axis;
import org.panel2d.port.EventPort.Event;

/** An evdev device: a touch screen, a mouse, a keyboard, or several of these in one. */
final class EventDevice implements Device {
  private final EventPort port;
  private final List<EventHandler> handlers;
  private boolean dropping;

  private EventDevice(EventPort port, List<EventHandler> handlers) {
    this.port = port;
    this.handlers = handlers;
  }

  /** Takes over the port, also if this fails. */
  static EventDevice open(
      EventPort port, Orientation orientation, Touch.Factory touches, Consumer<Input> listener) {
    try {
      EventHandler pointer =
          touchScreen(port, orientation.glass(), touches)
              .orElseGet(() -> new Mouse(orientation.picture(), listener));
      return new EventDevice(port, List.of(new Keyboard(listener), pointer));
    } catch (RuntimeException e) {
      port.close();
      throw e;
    }
  }

  private static Optional<EventHandler> touchScreen(
      EventPort port, Size glass, Touch.Factory touches) {
    Axis slots = port.axis(Evdev.ABS_MT_SLOT);
    Axis x = port.axis(slots != null ? Evdev.ABS_MT_POSITION_X : Evdev.ABS_X);
    Axis y = port.axis(slots != null ? Evdev.ABS_MT_POSITION_Y : Evdev.ABS_Y);
    if (x == null || y == null) {
      return Optional.empty();
    }
    Touch touch =
        touches.forSensor(
            Calibration.spanning(
                glass, new Position(x.min(), y.min()), new Position(x.max(), y.max())));
    var start = new Position(x.value(), y.value());
    return Optional.of(
        slots != null
            ? new MultiTouch(slots.value(), start, touch)
            : new SingleTouch(start, touch));
  }

  @Override
  public void read() {
    for (Event event = port.next(); event != null; event = port.next()) {
      if (event.type() == Evdev.EV_SYN) {
        synchronize(event.code());
      } else if (!dropping) {
        for (EventHandler handler : handlers) {
          handler.accept(event);
        }
      }
    }
  }

  /** After an overflow, the events up to the next report are the tail of one that was lost. */
  private void synchronize(int code) {
    if (code == Evdev.SYN_DROPPED) {
      dropping = true;
    } else if (code == Evdev.SYN_REPORT) {
      if (dropping) {
        dropping = false;
        handlers.forEach(handler -> handler.resync(port));
      }
      handlers.forEach(EventHandler::endReport);
    }
  }

  @Override
  public void releaseAll() {
    handlers.forEach(EventHandler::releaseAll);
  }

  @Override
  public void close() {
    port.close();
  }
}
