package org.panel2d.drivers.bus;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panel2d.port.OutputPins;
import org.panel2d.port.Port;
import org.panel2d.port.Ports;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;

/** The ports that one display holds. Closing frees them all, last first, whatever fails. */
public final class Hardware implements Port {
  private final Ports ports;
  private final Settings settings;
  private final Deque<Port> held = new ArrayDeque<>();

  /** Takes resolved settings, and the duty to close {@code ports}. */
  public Hardware(Ports ports, Settings settings) {
    this.ports = ports;
    this.settings = settings;
    held.push(ports::close);
  }

  /** Where ports come from. Pass what it opens to {@link #hold}. */
  public Ports ports() {
    return ports;
  }

  /** The resolved settings. */
  public Settings settings() {
    return settings;
  }

  /** A setting that resolving has made sure of. */
  public <T> T get(Setting<T> setting) {
    return settings.get(setting).orElseThrow();
  }

  /** Keeps a port until {@link #close}. */
  public <P extends Port> P hold(P port) {
    held.push(port);
    return port;
  }

  /** Requests outputs and holds them. */
  public OutputPins outputs(List<Integer> lines, int levels) {
    return hold(ports.outputs(lines, levels));
  }

  /** Requests a line that other displays may hold too, if it is wired. */
  public @Nullable SharedLine shared(Setting<Integer> line) {
    return settings.get(line).map(number -> hold(SharedLine.open(ports, number))).orElse(null);
  }

  @Override
  public void close() {
    Port last = held.pollLast();
    if (last != null) {
      try (last) {
        close();
      }
    }
  }
}
