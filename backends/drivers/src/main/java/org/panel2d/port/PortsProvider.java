package org.panel2d.port;

import org.panel2d.settings.Settings;

/** A backend that the {@code io} setting can name. Found with {@link java.util.ServiceLoader}. */
public interface PortsProvider {

  /** The value of {@code io} that selects it. */
  String name();

  /**
   * Makes the ports for one display.
   *
   * @param settings complete: with the profile's facts, the bus, and its wiring
   */
  Ports open(Settings settings);
}
