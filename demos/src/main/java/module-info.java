/** Programs worth running and reading. They use only the public API. */
@SuppressWarnings("module") // The cli is built after this module.
module org.panel2d.demos {
  requires static org.jspecify;
  requires transitive org.panel2d;
  requires org.panel2d.fonts;

  exports org.panel2d.demos to
      org.panel2d.cli;
}
