/** Strict chip models below the bus, wire traces and the live viewer. */
module org.panel2d.simulator {
  requires transitive org.panel2d;
  requires org.panel2d.drivers;
  requires jdk.httpserver;
  requires static org.jspecify;

  exports org.panel2d.simulator;

  provides org.panel2d.port.PortsProvider with
      org.panel2d.simulator.internal.port.SimulatorProvider;
}
