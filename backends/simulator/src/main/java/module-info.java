/** Strict chip models below the bus, wire traces and the live viewer. */
@SuppressWarnings("module") // The command line is built after this module.
module org.panel2d.simulator {
  requires transitive org.panel2d;
  requires org.panel2d.drivers;
  requires jdk.httpserver;
  requires static org.jspecify;

  exports org.panel2d.simulator;
  exports org.panel2d.simulator.internal.replay to
      org.panel2d.cli;

  provides org.panel2d.port.PortsProvider with
      org.panel2d.simulator.internal.port.SimulatorProvider;
}
