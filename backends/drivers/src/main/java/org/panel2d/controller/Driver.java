package org.panel2d.controller;

import org.panel2d.panel.Panel;
import org.panel2d.settings.Settings;

/**
 * A controller that panel2d does not know. Provide it to {@link java.util.ServiceLoader}, and name
 * it as {@code controller} in a profile that also gives the {@code size} and the {@code bus}.
 */
public interface Driver {

  /** The value of {@code controller} that selects it, in lower case. */
  String controller();

  /**
   * Makes the panel without touching it; {@link Panel#start} comes later. The backlight, the input
   * devices and the closing of ports are taken care of.
   */
  Panel open(Bus bus, Settings settings);
}
