package org.panel2d.pi4j.internal;

import org.panel2d.port.Ports;
import org.panel2d.port.PortsProvider;
import org.panel2d.settings.Settings;

/** The backend of {@code io=pi4j}. It loads nothing of Pi4J until a port is opened. */
public final class Pi4jProvider implements PortsProvider {

  /** For {@link java.util.ServiceLoader}. */
  public Pi4jProvider() {}

  @Override
  public String name() {
    return "pi4j";
  }

  @Override
  public Ports open(Settings settings) {
    return new LinuxFsPorts(settings);
  }
}
