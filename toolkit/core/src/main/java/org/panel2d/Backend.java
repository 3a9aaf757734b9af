package org.panel2d;

import org.panel2d.settings.Settings;

/** Opens displays from settings. {@code panel2d-drivers} provides the one that is found. */
public interface Backend {
  /** Opens and starts the display that the settings describe. */
  Display open(Settings settings);
}
