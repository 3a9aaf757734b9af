package org.panel2d.drivers.input;

import org.panel2d.panel.Position;

/** Takes the readings of a touch sensor, in the sensor's own units. */
interface Touch {

  /** A finger is at this place. */
  void at(Position raw);

  /** No finger is on the glass. It may be said again and again. */
  void lifted();

  /** Makes the receiver for a sensor. */
  interface Factory {
    /** {@code plain} is the sensor's mapping to the glass when nobody has calibrated it. */
    Touch forSensor(Calibration plain);
  }
}
