package org.panel2d.drivers;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.panel2d.Display;
import org.panel2d.controller.Driver;
import org.panel2d.drivers.bus.Hardware;
import org.panel2d.drivers.bus.WiredBus;
import org.panel2d.drivers.catalog.Setup;
import org.panel2d.drivers.chip.Chips;
import org.panel2d.drivers.chip.FramebufferPanel;
import org.panel2d.panel.Panel;
import org.panel2d.port.Ports;
import org.panel2d.settings.Setting;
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
    return Setup.resolve(settings, driversFromOutside().keySet()).settings();
  }

  /** Opens a display on {@code ports}, which are closed with it, or at once if this fails. */
  public static Display open(Settings settings, Ports ports) {
    Map<String, Driver> others = driversFromOutside();
    Setup setup;
    try {
      setup = Setup.resolve(settings, others.keySet());
    } catch (RuntimeException e) {
      try (ports) {
        throw e;
      }
    }
    var hardware = new Hardware(ports, setup.settings());
    try {
      return setup.driver().equals("framebuffer")
          ? openFramebuffer(setup, hardware)
          : openOnBus(setup, hardware, others);
    } catch (RuntimeException | Error e) {
      try (hardware) {
        throw e;
      }
    }
  }

  private static Display openOnBus(Setup setup, Hardware hardware, Map<String, Driver> others) {
    WiredBus bus = WiredBus.open(hardware, setup.ratedClock(), Chips.wordBytes(setup));
    Panel chip =
        setup.driver().isEmpty()
            ? requireNonNull(others.get(setup.get(Setting.CONTROLLER))).open(bus, setup.settings())
            : Chips.open(setup, hardware, bus);
    Settings actual = setup.settings().with("pixel-format", chip.format().toString());
    return Display.open(new WiredPanel(setup, hardware, bus, chip), actual);
  }

  private static Display openFramebuffer(Setup setup, Hardware hardware) {
    var screen = new FramebufferPanel(hardware);
    Settings reported =
        screen
            .physicalSize()
            .filter(mm -> mm.width() >= 1 && mm.height() >= 1)
            .map(
                mm ->
                    Settings.of(
                        "size-mm=" + Math.round(mm.width()) + "x" + Math.round(mm.height())))
            .orElse(Settings.none());
    Settings actual =
        setup
            .settings()
            .with("size", screen.size().toString())
            .with("pixel-format", screen.format().toString())
            .over(reported);
    return Display.open(new WiredPanel(setup, hardware, null, screen), actual);
  }

  private static Map<String, Driver> driversFromOutside() {
    Map<String, Driver> drivers = new TreeMap<>();
    ServiceLoader.load(Driver.class).forEach(driver -> drivers.put(driver.controller(), driver));
    return drivers;
  }
}
