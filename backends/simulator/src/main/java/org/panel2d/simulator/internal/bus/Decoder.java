package org.panel2d.simulator.internal.bus;

import org.jspecify.annotations.Nullable;

/** Turns what happens on one kind of bus into a chip's commands and data. */
interface Decoder {

  /** A GPIO line went from one level to the other. */
  default void edge(int line, boolean high) {}

  /** One SPI transfer. The answer goes to {@code rx}, which lines up with {@code tx}. */
  default void spi(byte[] tx, int offset, int length, int bits, int hertz, byte @Nullable [] rx) {}

  /** One I2C message to the chip. */
  default void i2c(byte[] bytes, int offset, int length) {}

  /** A transfer failed. */
  default void interrupt() {}
}
