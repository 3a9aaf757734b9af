package org.panel2d.simulator.internal.bus;

import java.util.function.BooleanSupplier;
import org.panel2d.simulator.internal.chip.Chip;
import org.panel2d.simulator.internal.chip.Probe;

/**
 * What a decoder is connected to.
 *
 * @param listening tells whether the chip has power and is out of reset; asking when it is not
 *     counts as talking to it, which breaks a rule
 */
record Pins(Chip chip, Lines lines, Probe probe, BooleanSupplier listening) {

  boolean isListening() {
    return listening.getAsBoolean();
  }

  void deliver(boolean isData, int value, int hertz) {
    if (isData) {
      chip.data(value, hertz);
    } else {
      chip.command(value, hertz);
    }
  }
}
