package org.panel2d.cli;

import java.util.Locale;
import org.panel2d.Display;
import org.panel2d.Statistics;
import org.panel2d.settings.Setting;

/** What a display sent, against what full frames would have taken. */
final class Summary {
  private Summary() {}

  static String of(Display display) {
    Statistics sent = display.statistics();
    long fullFrames = sent.frames() * display.width() * display.height();
    boolean simulated = display.settings().get(Setting.IO).orElse("").equals("sim");
    return String.format(
        Locale.ROOT,
        "%s: %,d %s, %,d bytes in %,d %s (%.1f%% of the pixels of full frames), %.1f ms on the bus (%s)",
        display.settings().get(Setting.PANEL).orElse(""),
        sent.frames(),
        sent.frames() == 1 ? "frame" : "frames",
        sent.bytes(),
        sent.windows(),
        sent.windows() == 1 ? "window" : "windows",
        100.0 * sent.pixelsSent() / Math.max(1, fullFrames),
        sent.busTime().toNanos() / 1e6,
        simulated ? "modeled" : "measured");
  }
}
