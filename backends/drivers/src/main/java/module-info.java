/** Ports, buses, controllers, and the catalogue of panels and boards. */
module org.panel2d.drivers {
  requires transitive org.panel2d;
  requires static org.jspecify;

  exports org.panel2d.port;
}
