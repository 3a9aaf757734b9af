package org.panel2d.cli;

import org.panel2d.settings.Setting;
import picocli.CommandLine.Command;

@Command(name = "settings", description = "Lists every setting.")
final class SettingsCommand extends BaseCommand {
  @Override
  void run() {
    out()
        .println(
            "Give one as --KEY VALUE, as -Dpanel2d.KEY=VALUE, or as KEY = VALUE in panel2d.properties.");
    out().println("--config FILE, or -Dpanel2d.config=FILE, reads another file in its place.");
    out().println();
    for (Setting<?> setting : Setting.all()) {
      out().printf("  %-31s %s%n", setting.key() + " " + setting.label(), setting.description());
    }
  }
}
