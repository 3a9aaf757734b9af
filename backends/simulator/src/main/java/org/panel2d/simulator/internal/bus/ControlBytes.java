package org.panel2d.simulator.internal.bus;

/** I2C as the OLED chips use it: a control byte says what the next byte is, or all the rest. */
final class ControlBytes implements Decoder {
  private static final int ONE_BYTE = 0x80;
  private static final int DATA = 0x40;

  private final Pins pins;

  ControlBytes(Pins pins) {
    this.pins = pins;
  }

  @Override
  public void i2c(byte[] bytes, int offset, int length) {
    int end = pins.isListening() ? offset + length : offset;
    for (int at = offset; at < end; ) {
      int control = bytes[at++] & 0xFF;
      if ((control & ~(ONE_BYTE | DATA)) != 0) {
        pins.chip().broken("%02X is no control byte; its low six bits must be 0", control);
      }
      int runEnd = (control & ONE_BYTE) != 0 ? Math.min(at + 1, end) : end;
      while (at < runEnd) {
        pins.deliver((control & DATA) != 0, bytes[at++] & 0xFF, 0);
      }
    }
  }
}
