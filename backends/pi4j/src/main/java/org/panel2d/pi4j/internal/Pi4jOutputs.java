package org.panel2d.pi4j.internal;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import java.util.List;
import org.panel2d.panel.PanelException;
import org.panel2d.port.OutputPins;

/** Output lines on Pi4J pins, which are set one after the other. */
final class Pi4jOutputs implements OutputPins {
  private final List<DigitalOutput> pins;

  Pi4jOutputs(List<DigitalOutput> pins, int levels) {
    this.pins = pins;
    set(~0, levels);
  }

  @Override
  public void set(int mask, int levels) {
    for (int i = 0; i < pins.size(); i++) {
      if ((mask >> i & 1) != 0) {
        drive(pins.get(i), (levels >> i & 1) != 0 ? DigitalState.HIGH : DigitalState.LOW);
      }
    }
  }

  private static void drive(DigitalOutput pin, DigitalState state) {
    try {
      pin.state(state);
    } catch (RuntimeException e) {
      throw new PanelException(
          "Pi4J cannot set a pin (" + e + "); close the display before its Pi4J context", e);
    }
  }

  @Override
  public void close() {}
}
