package org.panel2d.internal.service;

import org.panel2d.panel.Panel;
import org.panel2d.settings.Settings;

/** Makes panels from settings. The drivers provide it. */
public interface Backend {

  /** Opens the devices that the settings name, and sends nothing yet. */
  Assembly assemble(Settings settings);

  /** A panel that is ready to start, and the settings with all that its profile implies. */
  record Assembly(Panel panel, Settings settings) {}
}
