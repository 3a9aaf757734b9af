package org.panel2d.cli;

import org.panel2d.drivers.Drivers;
import org.panel2d.drivers.backend.CatalogBackend;
import org.panel2d.drivers.input.Calibrator;
import org.panel2d.settings.Settings;
import picocli.CommandLine.Command;

@Command(name = "calibrate", description = "Calibrates the touch screen, once for every rotation.")
final class CalibrateCommand extends PanelCommand {
  @Override
  void run() {
    Settings settings = Drivers.resolve(settings());
    Calibrator.run(settings, CatalogBackend.ports(settings), Drivers::open, out()::println);
  }
}
