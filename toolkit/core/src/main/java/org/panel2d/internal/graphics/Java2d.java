package org.panel2d.internal.graphics;

import java.awt.AWTError;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panel2d.internal.service.FontFallback;
import org.panel2d.panel.PanelException;

/** Gets Java2D going on a machine with no display server and perhaps no fonts. */
public final class Java2d {
  private static final String HEADLESS = "java.awt.headless";
  private static final Pattern LOCAL_DISPLAY = Pattern.compile("(?:unix)?:(\\d+)(?:\\.\\d+)?");

  private static boolean prepared;

  private Java2d() {}

  /** Must come before the first use of Java2D. Touches no AWT class itself. */
  public static synchronized void prepare() {
    if (prepared) {
      return;
    }
    prepared = true;
    if (System.getProperty(HEADLESS) == null && namesNoServer(System.getenv("DISPLAY"))) {
      System.setProperty(HEADLESS, "true");
    }
    ServiceLoader.load(FontFallback.class, Java2d.class.getClassLoader())
        .forEach(FontFallback::install);
  }

  /** Fails now, and with the cure, if drawing on {@code image} would fail later. */
  public static void check(BufferedImage image) {
    try {
      image.createGraphics().dispose();
    } catch (AWTError e) {
      throw new PanelException(
          "Java2D cannot reach the X server that DISPLAY names, and panel2d needs none;"
              + " unset DISPLAY or pass -Djava.awt.headless=true",
          e);
    }
  }

  /** A DISPLAY=:0 left in a service's environment would make Java2D fail for want of X. */
  private static boolean namesNoServer(@Nullable String display) {
    Matcher local = LOCAL_DISPLAY.matcher(display == null ? "" : display);
    return local.matches() && !Files.exists(Path.of("/tmp/.X11-unix", "X" + local.group(1)));
  }
}
