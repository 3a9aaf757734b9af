package org.panel2d.simulator.internal.port;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panel2d.port.SpiPort;
import org.panel2d.simulator.internal.bus.Device;
import org.panel2d.simulator.internal.chip.ProtocolViolation;
import org.panel2d.simulator.internal.trace.TraceWriter.SpiLine;

/** A chip select. With no panel behind it, it reads as an XPT2046 that nobody touches. */
final class SimulatedSpi extends SimulatedPort implements SpiPort {
  private final String address;
  private final int mode;

  SimulatedSpi(Board board, String address, int mode) {
    super(board, List.of(address));
    this.address = address;
    this.mode = mode;
  }

  @Override
  public int maxMessage() {
    return board.maxMessage();
  }

  @Override
  public boolean hasNineBitWords() {
    return board.hasNineBitWords();
  }

  @Override
  public void write(byte[] data, int offset, int length, int hertz) {
    transfer(data, offset, length, 8, hertz, null);
  }

  @Override
  public void exchange(byte[] data, int hertz) {
    byte[] tx = data.clone();
    Arrays.fill(data, (byte) 0);
    transfer(tx, 0, tx.length, 8, hertz, data);
  }

  @Override
  public void writeNineBitWords(byte[] data, int offset, int length, int hertz) {
    if (!hasNineBitWords() || length % 2 != 0) {
      throw new ProtocolViolation(
          address + ": 9-bit words need a controller that has them, and two bytes each");
    }
    transfer(data, offset, length, 9, hertz, null);
  }

  private void transfer(
      byte[] tx, int offset, int length, int bits, int hertz, byte @Nullable [] rx) {
    Objects.checkFromIndexSize(offset, length, tx.length);
    synchronized (board) {
      requireOpen();
      board.checkLength(address, length);
      Device device = board.deviceAt(address);
      if (device == null) {
        answerUntouched(tx, rx);
        return;
      }
      int cut = board.faults().next(length);
      int arrived = cut == Faults.NONE ? length : cut - cut % device.spiUnit(bits);
      long clocks = bits == 9 ? 9L * arrived / 2 : 8L * arrived;
      long nanos = Board.MESSAGE_NANOS + clocks * 1_000_000_000 / hertz;
      board.pass(nanos);
      device.probes().message(arrived, hertz, nanos);
      if (arrived > 0) {
        deliver(device, tx, offset, arrived, bits, hertz, rx);
      }
      if (cut != Faults.NONE) {
        board.trace(trace -> trace.spiFailed(new SpiLine(address, mode, hertz, bits), length));
        device.interrupt();
        throw Faults.error("a message on " + address);
      }
    }
  }

  /** The trace needs the answer, and must also show a message that breaks a rule. */
  private void deliver(
      Device device, byte[] tx, int offset, int length, int bits, int hertz, byte @Nullable [] rx) {
    try {
      device.spi(tx, offset, length, bits, hertz, rx);
    } finally {
      if (!board.traces.isEmpty()) {
        var line = new SpiLine(address, mode, hertz, bits);
        board.trace(trace -> trace.spi(line, tx, offset, length, rx));
      }
    }
  }

  /** With no finger on it, the second pressure channel reads full scale and the others zero. */
  private static void answerUntouched(byte[] tx, byte @Nullable [] rx) {
    for (int i = 0; rx != null && i + 2 < tx.length; i++) {
      if ((tx[i] & 0xF0) == 0xC0) {
        rx[i + 1] = 0x7F;
        rx[i + 2] = (byte) 0xF8;
      }
    }
  }
}
