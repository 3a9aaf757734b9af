package org.panel2d.fonts.internal;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import org.panel2d.panel.PanelException;

/** The font files in this module. FreeType reads only real files, so they are unpacked for it. */
public final class FontFiles {
  private FontFiles() {}

  /** Opens one by its file name. */
  public static InputStream open(String name) {
    return requireNonNull(FontFiles.class.getResourceAsStream("/org/panel2d/fonts/" + name), name);
  }

  /** The error for a font that did not reach the temporary directory. */
  public static PanelException cannotUnpack(Exception cause) {
    return new PanelException(
        "cannot unpack a font into %s; name a writable directory with -Djava.io.tmpdir=DIR"
            .formatted(System.getProperty("java.io.tmpdir")),
        cause);
  }
}
