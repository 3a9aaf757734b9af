/** Fonts that come with panel2d, and that stand in for the system's where it has none. */
module org.panel2d.fonts {
  requires static org.jspecify;
  requires transitive java.desktop;
  requires org.panel2d;

  exports org.panel2d.fonts;

  provides org.panel2d.internal.service.FontFallback with
      org.panel2d.fonts.internal.LogicalFonts;
}
