package org.panel2d.drivers;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.panel2d.port.Clock;
import org.panel2d.port.OutputPins;
import org.panel2d.port.Ports;
import org.panel2d.port.SpiPort;

/** An SPI bus that writes down what it is sent, and takes a known time to do so. */
final class RecordingPorts implements Ports, SpiPort, Clock {
  final List<String> messages = new ArrayList<>();

  private final long nanosAMessage;
  private long now;
  private int dataCommand;

  RecordingPorts(long nanosAMessage) {
    this.nanosAMessage = nanosAMessage;
  }

  @Override
  public SpiPort spi(Path device, int mode) {
    return this;
  }

  @Override
  public OutputPins outputs(List<Integer> lines, int levels) {
    return new OutputPins() {
      @Override
      public void set(int mask, int level) {
        dataCommand = lines.equals(List.of(25)) ? level : dataCommand;
        now += 1000;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public int maxMessage() {
    return 4096;
  }

  @Override
  public void write(byte[] data, int offset, int length, int hertz) {
    messages.add(
        (dataCommand == 0 ? "command " : "data ")
            + HexFormat.of().formatHex(data, offset, offset + length));
    // Every so often the thread is preempted, which must not be taken for the bus's speed.
    now +=
        nanosAMessage
            + length * 8_000_000_000L / hertz
            + (messages.size() % 11 == 0 ? 30_000_000 : 0);
  }

  @Override
  public void exchange(byte[] data, int hertz) {
    write(data, 0, data.length, hertz);
  }

  @Override
  public Clock clock() {
    return this;
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void sleep(Duration time) {
    now += time.toNanos();
  }

  @Override
  public void close() {}
}
