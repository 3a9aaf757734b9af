package org.panel2d.drivers.input;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panel2d.panel.Position;
import org.panel2d.panel.Size;
import org.panel2d.port.Port;
import org.panel2d.port.Ports;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/** A touch controller that has to be asked. */
interface TouchChip extends Port {

  /** Where the finger is now, or null if there is none. */
  @Nullable Position sample();

  /** The mapping to use when nobody has calibrated the chip. */
  Calibration plain(Size glass);

  static boolean isNamed(Settings settings) {
    return !settings.get(Setting.TOUCH).orElse("off").equals("off");
  }

  static TouchChip open(Settings settings, Ports ports) {
    Optional<Path> device = settings.get(Setting.TOUCH_DEVICE);
    if (settings.get(Setting.TOUCH).orElseThrow().equals("ft6x36")) {
      return new Ft6x36(ports, device.orElse(Path.of("/dev/i2c-1")));
    }
    Path spi = device.orElse(Path.of("/dev/spidev0.1"));
    if (settings.get(Setting.SPI).equals(Optional.of(spi))) {
      throw new SettingsException(
          "the panel and the touch chip are both on "
              + spi
              + "; set touch-device to the other"
              + " chip select");
    }
    return new Xpt2046(ports, spi);
  }
}
