package org.panel2d.drivers.bus;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.panel2d.port.OutputPins;
import org.panel2d.port.Port;
import org.panel2d.port.Ports;

/**
 * An output that several displays of one process may hold, as the two screens of a module share its
 * reset and power pins. It is high from the first request on.
 */
public final class SharedLine implements Port {
  private static final Map<List<Object>, Wire> WIRES = new HashMap<>();

  private final List<Object> key;
  private final Wire wire;

  private record Wire(OutputPins pin, Set<SharedLine> holders, Set<SharedLine> running) {}

  private SharedLine(List<Object> key, Wire wire) {
    this.key = key;
    this.wire = wire;
  }

  /** Requests the line, or joins those who hold it. */
  public static SharedLine open(Ports ports, int line) {
    List<Object> key = List.of(ports.gpioChip(), line);
    synchronized (WIRES) {
      Wire wire =
          WIRES.computeIfAbsent(
              key,
              k -> new Wire(ports.outputs(List.of(line), 1), new HashSet<>(), new HashSet<>()));
      var holder = new SharedLine(key, wire);
      wire.holders().add(holder);
      return holder;
    }
  }

  /**
   * Counts this display as running, and runs {@code action} on the pin unless another runs too.
   *
   * @return whether it ran
   */
  public boolean start(Consumer<OutputPins> action) {
    synchronized (wire.running()) {
      wire.running().add(this);
      boolean alone = wire.running().size() == 1;
      if (alone) {
        action.accept(wire.pin());
      }
      return alone;
    }
  }

  /** Counts this display as stopped, and lowers the line if it was the last one running. */
  public void lower() {
    synchronized (wire.running()) {
      wire.running().remove(this);
      if (wire.running().isEmpty()) {
        wire.pin().set(1, 0);
      }
    }
  }

  @Override
  public void close() {
    synchronized (wire.running()) {
      wire.running().remove(this);
    }
    synchronized (WIRES) {
      if (wire.holders().remove(this) && wire.holders().isEmpty()) {
        WIRES.remove(key);
        wire.pin().close();
      }
    }
  }
}
