/** Programs worth running and reading. They use only the public API, and are none themselves. */
module org.panel2d.demos {
  requires static org.jspecify;
  requires org.panel2d.fonts;
  requires org.panel2d.widgets;
}
