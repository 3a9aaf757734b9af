package org.panel2d.drivers.bus;

import org.panel2d.port.I2cPort;
import org.panel2d.settings.Setting;

/** I2C, where a control byte at the start of each message tells commands from data. */
final class I2cBus extends WiredBus {
  private static final byte COMMANDS = 0x00;
  private static final byte DATA = 0x40;

  /** The address and the control byte. */
  private static final int HEADER = 2;

  private final I2cPort port;
  private final byte[] message;
  private final Meter meter;

  I2cBus(Hardware hardware) {
    super(hardware);
    this.port =
        hardware.hold(
            hardware.ports().i2c(hardware.get(Setting.I2C), hardware.get(Setting.I2C_ADDRESS)));
    this.message = new byte[port.maxMessage()];
    // The kernel chooses the clock, so the setting is only a first guess. A byte is nine cycles.
    this.meter = new Meter(Meter.MESSAGE, 9e9 / hardware.get(Setting.CLOCK), 1);
  }

  @Override
  public void command(byte[] bytes, int length) {
    send(COMMANDS, bytes, length);
  }

  @Override
  public void parameters(byte[] bytes, int length) {
    send(DATA, bytes, length);
  }

  @Override
  public void pixels(byte[] bytes, int length) {
    send(DATA, bytes, length);
  }

  private void send(byte control, byte[] bytes, int length) {
    for (int at = 0; at < length; at += maxMessage()) {
      int count = Math.min(maxMessage(), length - at);
      message[0] = control;
      System.arraycopy(bytes, at, message, 1, count);
      long start = clock.nanoTime();
      port.write(message, 0, 1 + count);
      meter.record(HEADER + count, clock.nanoTime() - start);
      bytesSent += 1 + count;
    }
  }

  @Override
  public int maxMessage() {
    return message.length - 1;
  }

  @Override
  public double cost(int length) {
    return meter.cost(HEADER + length);
  }

  @Override
  public double pixelByteCost() {
    return cost(maxMessage()) / maxMessage();
  }
}
