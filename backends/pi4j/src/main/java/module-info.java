/** Ports on Pi4J: the backend {@code io=pi4j}, and displays on a program's own Pi4J objects. */
module org.panel2d.pi4j {
  requires transitive com.pi4j;
  requires transitive org.panel2d;
  requires org.panel2d.drivers;
  requires org.panel2d.linux;
  requires static com.pi4j.plugin.linuxfs; // only for io=pi4j; programs may bring another plugin
  requires static org.jspecify;

  exports org.panel2d.pi4j;

  provides org.panel2d.port.PortsProvider with
      org.panel2d.pi4j.internal.Pi4jProvider;
}
