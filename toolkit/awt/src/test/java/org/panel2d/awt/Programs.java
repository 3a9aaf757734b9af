package org.panel2d.awt;

import example.Red;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.swing.JLabel;
import org.panel2d.awt.internal.Launcher;
import org.panel2d.panel.PanelException;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/** The programs that know of panel2d, among those that {@link WaysInTests} starts. */
final class Programs {
  private Programs() {}

  /** Makes the one call, and goes on as {@link Red}. */
  public static final class Calling {
    public static void main(String[] args) throws Exception {
      try {
        AwtPort.install();
      } catch (PanelException e) {
        System.err.println(e.getMessage());
        System.exit(1);
      }
      Red.main(args);
    }
  }

  /** Makes the call too late. */
  public static final class Late {
    public static void main(String[] args) throws Exception {
      System.out.println(new JLabel("Early").getText());
      Calling.main(args);
    }
  }

  /** Stands in for the command line: {@code SECONDS JAR ARGS} or {@code SECONDS PATH CLASS}. */
  public static final class Run {
    public static void main(String[] args) {
      Duration limit = args[0].equals("-") ? null : Duration.ofSeconds(Long.parseLong(args[0]));
      List<String> rest = List.of(args).subList(2, args.length);
      try {
        System.exit(
            args[1].endsWith(".jar")
                ? Launcher.runJar(Settings.system(), Path.of(args[1]), rest, limit)
                : Launcher.runClass(
                    Settings.system(), args[1], args[2], rest.subList(1, rest.size()), limit));
      } catch (SettingsException e) {
        System.err.println(e.getMessage());
        System.exit(2);
      }
    }
  }
}
