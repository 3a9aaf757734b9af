package org.panel2d.simulator.internal.port;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panel2d.panel.PanelException;
import org.panel2d.port.Clock;
import org.panel2d.simulator.internal.bus.Device;
import org.panel2d.simulator.internal.bus.Lines;
import org.panel2d.simulator.internal.chip.ProtocolViolation;
import org.panel2d.simulator.internal.chip.VirtualTime;
import org.panel2d.simulator.internal.trace.TraceWriter;

/**
 * The host's side of the wires: one clock and one set of GPIO lines, which several modules may
 * share. Its monitor guards all that is connected to it. Time passes as on the reference link.
 */
public final class Board implements Clock {
  static final long MESSAGE_NANOS = 20_000;
  static final long GPIO_NANOS = 3_000;

  final VirtualTime time = new VirtualTime();
  final Lines lines = new Lines();
  final List<Device> devices = new ArrayList<>();
  final List<TraceWriter> traces = new ArrayList<>();
  final List<SimulatedInputs> inputs = new ArrayList<>();

  private final Faults faults = new Faults();
  private final Set<String> taken = new HashSet<>();
  private int openPorts;
  private int maxMessage = 4096;
  private boolean nineBitWords;

  /** Makes one with the reference link's limits: 4096 bytes a message, and 8-bit words. */
  public Board() {}

  /** Sets the most bytes of an SPI or I2C message. */
  public synchronized Board maxMessage(int bytes) {
    maxMessage = bytes;
    return this;
  }

  synchronized int maxMessage() {
    return maxMessage;
  }

  /** Gives the SPI controller 9-bit words, or takes them away. */
  public synchronized Board nineBitWords(boolean supported) {
    nineBitWords = supported;
    return this;
  }

  synchronized boolean hasNineBitWords() {
    return nineBitWords;
  }

  /** Counts transfers, and makes them fail. */
  public Faults faults() {
    return faults;
  }

  /** How many ports are open. */
  public synchronized int openPorts() {
    return openPorts;
  }

  /** Whether a line is driven high, by the host or from outside. */
  public synchronized boolean isHigh(int line) {
    return lines.isHigh(line);
  }

  /** Drives an input line from outside, as a button does. */
  public synchronized void drive(int line, boolean high) {
    trace(trace -> trace.gpio(line, high ? "drive 1" : "drive 0"));
    lines.set(line, high);
    inputs.forEach(input -> input.driven(line, high));
  }

  @Override
  public synchronized long nanoTime() {
    return time.now();
  }

  @Override
  public synchronized void sleep(Duration wait) {
    pass(wait.toNanos());
  }

  void pass(long nanos) {
    time.advanceTo(time.now() + nanos);
  }

  void trace(Consumer<TraceWriter> event) {
    traces.forEach(event);
  }

  @Nullable Device deviceAt(String address) {
    for (int i = 0; i < devices.size(); i++) {
      if (devices.get(i).address().equals(address)) {
        return devices.get(i);
      }
    }
    return null;
  }

  void checkLength(String address, int length) {
    if (length > maxMessage) {
      throw new ProtocolViolation(
          "%s: a message of %d bytes is over the limit of %d"
              .formatted(address, length, maxMessage));
    }
  }

  /** Opens a port that has these things to itself, or refuses as the kernel does. */
  synchronized void take(Collection<String> things) {
    Set<String> wanted = new HashSet<>();
    for (String thing : things) {
      if (taken.contains(thing) || !wanted.add(thing)) {
        throw new PanelException(thing + " is in use already; check the wiring settings");
      }
    }
    taken.addAll(wanted);
    openPorts++;
  }

  synchronized void release(Collection<String> things) {
    things.forEach(taken::remove);
    openPorts--;
  }
}
