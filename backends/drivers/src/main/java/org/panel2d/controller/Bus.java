package org.panel2d.controller;

import java.time.Duration;

/**
 * The way to a controller, whichever of 4-wire SPI, 3-wire SPI, 8080 and I2C it is wired by. A bus
 * may hold bytes back until the frame ends or the driver pauses. panel2d implements this; drivers
 * only call it.
 */
public interface Bus {

  /** Sends bytes with data/command low. */
  void command(byte[] bytes, int length);

  /** Sends bytes with data/command high, at a clock that is safe even if pixels are overclocked. */
  void parameters(byte[] bytes, int length);

  /** Sends bytes with data/command high, at the full clock. */
  void pixels(byte[] bytes, int length);

  /** The most bytes that go in one message. Longer runs are split. */
  int maxMessage();

  /**
   * Sends an opcode and returns the {@code count} bytes that the chip answers with.
   *
   * @throws UnsupportedOperationException if the wiring has no way back
   */
  byte[] read(int opcode, int count);

  /** Sends all that was held back, and then waits. */
  void pause(Duration time);

  /**
   * Holds the reset line low for one time and high for another.
   *
   * @return false, having done nothing, if there is no such line or a running display shares it
   */
  boolean reset(Duration low, Duration recovery);

  /** The nanoseconds that one call of {@link #command} or {@link #parameters} takes. */
  double cost(int length);

  /** The nanoseconds that each further byte of {@link #pixels} takes. */
  double pixelByteCost();
}
