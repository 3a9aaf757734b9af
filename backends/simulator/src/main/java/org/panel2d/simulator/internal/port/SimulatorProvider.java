package org.panel2d.simulator.internal.port;

import org.panel2d.port.Ports;
import org.panel2d.port.PortsProvider;
import org.panel2d.settings.Settings;

/** The backend {@code io=sim}. */
public final class SimulatorProvider implements PortsProvider {

  /** For the service loader. */
  public SimulatorProvider() {}

  @Override
  public String name() {
    return "sim";
  }

  @Override
  public Ports open(Settings settings) {
    return new Simulation(settings).ports();
  }
}
