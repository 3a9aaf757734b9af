package org.panel2d.simulator.internal.port;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.panel2d.panel.PanelException;
import org.panel2d.port.I2cPort;
import org.panel2d.simulator.internal.bus.Device;

/** An I2C address: a panel's, that of an FT6236 which nobody touches, or nobody's. */
final class SimulatedI2c extends SimulatedPort implements I2cPort {
  private static final int TOUCH_ADDRESS = 0x38;
  private static final int CHIP_ID = 0xA3;
  private static final int VENDOR_ID = 0xA8;

  private final String address;
  private final int number;
  private final int hertz;

  SimulatedI2c(Board board, String address, int number, int hertz) {
    super(board, List.of(address));
    this.address = address;
    this.number = number;
    this.hertz = hertz;
  }

  @Override
  public int maxMessage() {
    return board.maxMessage();
  }

  @Override
  public void write(byte[] data, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, data.length);
    synchronized (board) {
      requireOpen();
      board.checkLength(address, length);
      Device device = board.deviceAt(address);
      if (device == null) {
        requireTouchChip(length);
        return;
      }
      int cut = board.faults().next(length);
      int arrived = cut == Faults.NONE ? length : cut;
      // The address is a byte too, and each byte has a ninth clock for its acknowledgment.
      long nanos = Board.MESSAGE_NANOS + 9L * (arrived + 1) * 1_000_000_000 / hertz;
      board.pass(nanos);
      device.probes().message(arrived, hertz, nanos);
      if (arrived > 0) {
        board.trace(trace -> trace.i2c(address, data, offset, arrived));
        device.i2c(data, offset, arrived);
      }
      if (cut != Faults.NONE) {
        board.trace(trace -> trace.i2cFailed(address, length));
        device.interrupt();
        throw Faults.error("a message to I2C address 0x%02x".formatted(number));
      }
    }
  }

  @Override
  public void read(int register, byte[] data) {
    synchronized (board) {
      requireOpen();
      Arrays.fill(data, (byte) 0);
      if (board.deviceAt(address) == null) {
        requireTouchChip(1);
        for (int i = 0; i < data.length; i++) {
          data[i] = (byte) (register + i == CHIP_ID ? 0x36 : register + i == VENDOR_ID ? 0x11 : 0);
        }
      }
    }
  }

  private void requireTouchChip(int length) {
    if (number != TOUCH_ADDRESS) {
      board.trace(trace -> trace.i2cFailed(address, length));
      throw new PanelException(
          "nothing answers at I2C address 0x%02x; check i2c-address".formatted(number));
    }
  }
}
