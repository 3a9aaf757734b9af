package org.panel2d.linux;

import org.panel2d.port.Ports;
import org.panel2d.port.PortsProvider;
import org.panel2d.settings.Settings;

/** The backend of {@code io=linux}. It loads no native code until it is opened. */
public final class LinuxProvider implements PortsProvider {

  /** For {@link java.util.ServiceLoader}. */
  public LinuxProvider() {}

  @Override
  public String name() {
    return "linux";
  }

  @Override
  public Ports open(Settings settings) {
    return new LinuxPorts(settings);
  }
}
