package org.panel2d.drivers.bus;

import org.panel2d.port.SpiPort;
import org.panel2d.settings.Setting;

/**
 * An SPI port and its two clocks. A setting garbled by overclocking would last; a pixel does not.
 */
record SpiLink(SpiPort port, int pixelHertz, int commandHertz) {
  private static final int SAFE_HERTZ = 10_000_000;

  static SpiLink open(Hardware hardware, int ratedClock) {
    int mode = hardware.settings().get(Setting.SPI_MODE).orElse(0);
    int clock = hardware.get(Setting.CLOCK);
    return new SpiLink(
        hardware.hold(hardware.ports().spi(hardware.get(Setting.SPI), mode)),
        clock,
        clock <= ratedClock ? clock : Math.min(ratedClock, SAFE_HERTZ));
  }

  /** A meter for messages, whose bytes are counted at the pixel clock. */
  Meter meter() {
    double perByte = 8e9 / pixelHertz;
    return new Meter(Meter.MESSAGE, perByte, perByte);
  }

  /** How many bytes at the pixel clock take as long as {@code bytes} at {@code hertz}. */
  double atPixelClock(double bytes, int hertz) {
    return bytes * pixelHertz / hertz;
  }
}
