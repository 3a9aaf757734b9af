package org.panel2d.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.panel2d.Display;
import org.panel2d.drivers.Drivers;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import picocli.CommandLine.Option;

/** A command that puts pictures on the glass and leaves the last one there. */
abstract class StillCommand extends PanelCommand {
  @Option(
      names = "--seconds",
      paramLabel = "N",
      converter = Seconds.class,
      description = "How long to wait after each picture")
  private @Nullable Duration seconds;

  /** The settings, checked, so that a mistake in them is found before any file is read. */
  final Settings stillSettings() {
    Settings settings = settingsWithPanel().over(Settings.of("on-close=keep"));
    Drivers.resolve(settings);
    return settings;
  }

  /** Waits until the picture is on the glass, and then as long as the user asked. */
  final void hold(Display display) throws InterruptedException {
    display.flush();
    if (seconds != null) {
      Thread.sleep(seconds.toMillis());
    }
  }

  /** The viewer ends with the display, so with no time given it stays until Ctrl-C. */
  final void finish(Display display) throws InterruptedException {
    out().println(Summary.of(display));
    out().flush();
    if (seconds == null && display.settings().isOn(Setting.VIEW)) {
      Thread.currentThread().join();
    }
  }
}
