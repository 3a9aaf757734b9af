package org.panel2d.drivers.input;

import org.panel2d.port.EventPort;
import org.panel2d.port.EventPort.Event;

/** Follows one side of an evdev device, such as its keys, and passes over the other events. */
interface EventHandler {

  /** Takes one event of a report. */
  void accept(Event event);

  /** The report is complete. */
  default void endReport() {}

  /** Catches up with the device after the kernel dropped events. */
  void resync(EventPort port);

  /** Reports the release of all that is held. */
  void releaseAll();
}
