/** The AWT toolkit port: unmodified Swing and AWT programs on a panel. */
module org.panel2d.awt {
  requires transitive org.panel2d;
  requires static java.instrument;
  requires static org.jspecify;

  exports org.panel2d.awt;

  uses org.panel2d.internal.service.OnScreenKeyboard;
}
