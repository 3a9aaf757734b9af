package org.panel2d.cli;

import java.util.Locale;
import org.panel2d.Display;
import org.panel2d.Statistics;
import org.panel2d.panel.PixelFormat;
import org.panel2d.settings.Setting;

/** What a display sent, against what full frames would have taken. */
final class Summary {
  private Summary() {}

  static String of(Display display) {
    Statistics sent = display.statistics();
    PixelFormat format = display.pixelFormat();
    int bits =
        switch (format) {
          case MONO -> 1;
          case RGB444 -> 12;
          case RGB565 -> 16;
          case RGB666, RGB888 -> 24;
        };
    long fullFrames = sent.frames() * display.width() * display.height() * bits / 8;
    boolean simulated = display.settings().get(Setting.IO).orElse("").equals("sim");
    return String.format(
        Locale.ROOT,
        "%s: %,d %s, %,d bytes in %,d %s (%.1f%% of full frames), %.1f ms on the bus (%s)",
        display.settings().get(Setting.PANEL).orElse(""),
        sent.frames(),
        sent.frames() == 1 ? "frame" : "frames",
        sent.bytes(),
        sent.windows(),
        sent.windows() == 1 ? "window" : "windows",
        100.0 * sent.bytes() / Math.max(1, fullFrames),
        sent.busTime().toNanos() / 1e6,
        simulated ? "modeled" : "measured");
  }
}
