package org.panel2d.cli;

import java.util.List;
import java.util.Locale;
import org.panel2d.drivers.catalog.Setup;
import org.panel2d.panel.Size;
import org.panel2d.settings.Setting;

/** The Raspberry Pi configuration for an RGB panel, worked out from its profile's timing table. */
final class DpiOverlay {
  private DpiOverlay() {}

  /** Short lines, because config.txt drops all that is past 98 characters. */
  static List<String> lines(Setup setup) {
    Size size = setup.get(Setting.SIZE);
    String physical =
        setup
            .settings()
            .get(Setting.SIZE_MM)
            .map(
                mm ->
                    ",width-mm=" + Math.round(mm.width()) + ",height-mm=" + Math.round(mm.height()))
            .orElse("");
    return List.of(
        "dtoverlay=vc4-kms-dpi-generic",
        axis("h", size.width(), setup.sheet().list("video-horizontal")),
        axis("v", size.height(), setup.sheet().list("video-vertical")),
        "dtparam=clock-frequency=" + setup.get(Setting.CLOCK) + ",hsync-invert,vsync-invert",
        "dtparam=rgb666-padhi" + physical);
  }

  /** The sheet counts the sync pulse into the back porch, and the overlay does not. */
  private static String axis(String name, int active, List<String> timing) {
    int backPorch = Integer.parseInt(timing.get(2)) - Integer.parseInt(timing.get(1));
    return String.format(
        Locale.ROOT,
        "dtparam=%1$sactive=%2$d,%1$sfp=%3$s,%1$ssync=%4$s,%1$sbp=%5$d",
        name,
        active,
        timing.get(0),
        timing.get(1),
        backPorch);
  }
}
