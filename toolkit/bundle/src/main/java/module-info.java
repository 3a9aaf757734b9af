/** All of panel2d but the Pi4J backend, for programs on the module path to require at once. */
module org.panel2d.all {
  requires transitive org.panel2d;
  requires transitive org.panel2d.awt;
  requires transitive org.panel2d.drivers;
  requires transitive org.panel2d.fonts;
  requires transitive org.panel2d.simulator;
  requires transitive org.panel2d.widgets;
  requires org.panel2d.linux;
}
