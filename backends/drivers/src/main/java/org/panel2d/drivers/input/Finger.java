package org.panel2d.drivers.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panel2d.input.Input;
import org.panel2d.input.Input.Pointer;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.Position;

/** Turns a sensor's readings into pointer events: first onto the glass, then into the picture. */
final class Finger implements Touch {
  private final Calibration calibration;
  private final Orientation orientation;
  private final Consumer<Input> listener;
  private @Nullable Position down;

  Finger(Calibration calibration, Orientation orientation, Consumer<Input> listener) {
    this.calibration = calibration;
    this.orientation = orientation;
    this.listener = listener;
  }

  @Override
  public void at(Position raw) {
    Position glass = calibration.toGlass(raw);
    Position now = orientation.toPicture(glass.x(), glass.y());
    Position before = down;
    down = now;
    if (before == null) {
      listener.accept(Pointer.press(now.x(), now.y()));
    } else if (!now.equals(before)) {
      listener.accept(Pointer.drag(now.x(), now.y()));
    }
  }

  @Override
  public void lifted() {
    Position last = down;
    down = null;
    if (last != null) {
      listener.accept(Pointer.release(last.x(), last.y()));
    }
  }
}
