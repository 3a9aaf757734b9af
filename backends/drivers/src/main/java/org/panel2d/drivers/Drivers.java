package org.panel2d.drivers;

import org.panel2d.Display;
import org.panel2d.drivers.backend.CatalogBackend;
import org.panel2d.internal.service.Backend;
import org.panel2d.port.Ports;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/** The catalogue's drivers, for programs that bring their own {@link Ports}. */
public final class Drivers {
  private Drivers() {}

  /**
   * Completes settings with all that their board, profile and chip imply. Resolving the result
   * again changes nothing.
   *
   * @throws SettingsException if they are wrong, or the wiring is not whole
   */
  public static Settings resolve(Settings settings) {
    return CatalogBackend.resolve(settings);
  }

  /** Opens a display on {@code ports}, which are closed with it, or at once if this fails. */
  public static Display open(Settings settings, Ports ports) {
    Backend.Assembly assembly = CatalogBackend.assemble(settings, ports);
    return Display.open(assembly.panel(), assembly.settings());
  }
}
