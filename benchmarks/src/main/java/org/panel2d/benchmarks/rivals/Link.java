package org.panel2d.benchmarks.rivals;

import org.panel2d.settings.Settings;

/**
 * A bus as the reference link models it: 20 µs a message, 3 µs a GPIO call, 4096 bytes a message,
 * and the bits at the clock. Rivals are priced by these formulas, and panel2d by the simulator.
 */
public enum Link {
  SPI_62("SPI 62.5 MHz", "bus=spi4", 62_500_000),
  SPI_15("SPI 15 MHz", "bus=spi4", 15_000_000),
  SPI_10("SPI 10 MHz", "bus=spi4", 10_000_000),
  SPI3("3-wire 15 MHz", "bus=spi3", 15_000_000),
  PARALLEL("8080", "bus=8080", 15_000_000),
  I2C("I2C 400 kHz", "panel=ssd1306-128x64", 400_000);

  private static final double MESSAGE = 20_000;
  private static final double GPIO_CALL = 3_000;
  private static final int MESSAGE_BYTES = 4096;

  private final String title;
  private final String pairs;
  private final int hertz;

  Link(String title, String pairs, int hertz) {
    this.title = title;
    this.pairs = pairs;
    this.hertz = hertz;
  }

  /** The display that panel2d drives on this link. */
  public Settings settings() {
    return Settings.of("panel=st7789-240x320,clock=" + hertz + "," + pairs);
  }

  /** The nanoseconds for a run of bytes of one kind, command or data. */
  public double run(int bytes) {
    int messages = (bytes + MESSAGE_BYTES - 1) / MESSAGE_BYTES;
    return switch (this) {
      case SPI_62, SPI_15, SPI_10 -> GPIO_CALL + messages * MESSAGE + bytes * 8e9 / hertz;
      // Rivals are granted that a whole frame runs together into full messages, as ours does.
      case SPI3 -> bytes * 9 * (1e9 / hertz + MESSAGE / 8 / MESSAGE_BYTES);
      case PARALLEL -> bytes * 2 * GPIO_CALL;
      case I2C -> MESSAGE + (2 + bytes) * 9e9 / hertz;
    };
  }

  /** The nanoseconds for a window, with or without each of its addresses. */
  double window(int y, int width, int height, boolean columns, boolean rows) {
    int addresses = (columns ? 1 : 0) + (rows ? 1 : 0);
    if (this == I2C) {
      int pages = (y + height + 7) / 8 - y / 8;
      return (addresses == 0 ? 0 : run(3 * addresses)) + run(width * pages);
    }
    return addresses * (run(1) + run(4)) + run(1) + run(2 * width * height);
  }

  /** The nanoseconds for the bits of one pixel. */
  public double pixel() {
    return (run(2 * MESSAGE_BYTES) - run(MESSAGE_BYTES)) / MESSAGE_BYTES * pixelBits() / 8;
  }

  int pixelBits() {
    return this == I2C ? 1 : 16;
  }

  @Override
  public String toString() {
    return title;
  }
}
