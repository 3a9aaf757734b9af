package org.panel2d.drivers.backend;

import java.util.ServiceLoader;
import org.panel2d.Backend;
import org.panel2d.Display;
import org.panel2d.drivers.Drivers;
import org.panel2d.port.Ports;
import org.panel2d.port.PortsProvider;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/** Opens a display on the ports of the backend that {@code io} names. */
public final class CatalogBackend implements Backend {

  /** For the service loader. */
  public CatalogBackend() {}

  @Override
  public Display open(Settings given) {
    Settings settings = Drivers.resolve(given);
    String io = settings.get(Setting.IO).orElseThrow();
    Display display = Drivers.open(settings, ports(settings));
    if (io.equals("sim") && !given.has(Setting.IO)) {
      // Not through the logger, which would make two lines of it, or none.
      System.err.println(
          "panel2d: no board or device is named, so %s runs in the simulator"
              .formatted(settings.get(Setting.PANEL).orElseThrow()));
    }
    return display;
  }

  /** Makes the ports that resolved settings ask for. */
  public static Ports ports(Settings settings) {
    String io = settings.get(Setting.IO).orElseThrow();
    for (PortsProvider provider :
        ServiceLoader.load(PortsProvider.class, CatalogBackend.class.getClassLoader())) {
      if (provider.name().equals(io)) {
        return provider.open(settings);
      }
    }
    throw new SettingsException(
        "the %s backend is missing; depend on org.panel2d:panel2d-%s"
            .formatted(io, io.equals("sim") ? "simulator" : io));
  }
}
